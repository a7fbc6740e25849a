package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Workers;
import org.jelboost.internal.shard.Remote;
import org.jelboost.internal.shard.Shards.Task;

/**
 * Grows the trees of {@link TreeGrower} from rows on shards. Histograms are exact sums of whole
 * numbers, so those of the shards add up to that of one table however the rows are divided.
 */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
public final class ShardedGrower {
  /** A level whose histograms take more is asked for in several parts. */
  private static final long BYTES_PER_ANSWER = 16 << 20;

  private record Root(GradientTotals totals, List<Histogram> histogram) implements Serializable {
    Root plus(Root other) {
      return new Root(totals.plus(other.totals), added(histogram, other.histogram));
    }
  }

  private final BinnedTable layout;
  private final LevelSearch search;
  private final int nodesPerAnswer;

  /** {@code layout} has the shards' columns, and no rows. */
  public ShardedGrower(BinnedTable layout, int maxDepth, long allRows) {
    this.layout = layout;
    this.search = new LevelSearch(layout, new int[0], new long[0], Workers.SERIAL);
    long bytes = Long.BYTES * layout.groups.stream().mapToLong(ColumnGroup::histogramLength).sum();
    this.nodesPerAnswer = (int) Math.max(1, BYTES_PER_ANSWER / Math.max(1, bytes));
    long lastLevel = bytes * Math.min(allRows, 1L << (maxDepth - 1));
    if (lastLevel > Runtime.getRuntime().maxMemory() / 2) {
      throw new InvalidInputException(
          "depth %d on %d columns needs %d MB of histograms, which is over half the driver's memory"
              .formatted(maxDepth, layout.columnCount(), lastLevel >> 20));
    }
  }

  /** Fits the problem that is posed in each shard's {@code part}. */
  public <S> Tree grow(Remote<S> shards, Task<S, TreeShard> part, TreeShape shape, long seed) {
    PackedGradients.Extent extent =
        shards.reduce(shard -> part.apply(shard).extent(), PackedGradients.Extent::span);
    shards.tell(shard -> part.apply(shard).start(extent));
    Root root =
        shards.reduce(
            shard -> new Root(part.apply(shard).totals(), part.apply(shard).histograms(List.of(0))),
            Root::plus);
    return new Growth(layout, shape, root.totals, seed)
        .grow(new Levels<>(shards, part, root.histogram.get(0)));
  }

  private static List<Histogram> added(List<Histogram> sums, List<Histogram> more) {
    for (int node = 0; node < sums.size(); node++) {
      sums.get(node).add(more.get(node));
    }
    return sums;
  }

  private final class Levels<S> implements Growth.Rows {
    private final Remote<S> shards;
    private final Task<S, TreeShard> part;
    private final Histogram ofRoot;

    Levels(Remote<S> shards, Task<S, TreeShard> part, Histogram ofRoot) {
      this.shards = shards;
      this.part = part;
      this.ofRoot = ofRoot;
    }

    @Override
    public void start(Node root) {
      root.histogram = ofRoot;
    }

    /** Asks for the lighter of two siblings; the other follows from their parent. */
    @Override
    public void search(List<Node> level, SplitRules rules) {
      List<Integer> lighter = new ArrayList<>();
      for (int left = 0; left + 1 < level.size(); left += 2) {
        if (rules.canSplit(level.get(left)) || rules.canSplit(level.get(left + 1))) {
          lighter.add(level.get(left).weight <= level.get(left + 1).weight ? left : left + 1);
        }
      }
      for (int from = 0; from < lighter.size(); from += nodesPerAnswer) {
        fill(level, lighter.subList(from, Math.min(lighter.size(), from + nodesPerAnswer)));
      }
      search.choose(level, rules);
    }

    private void fill(List<Node> level, List<Integer> places) {
      Task<S, TreeShard> trees = part;
      List<Integer> asked = List.copyOf(places);
      List<Histogram> summed =
          shards.reduce(shard -> trees.apply(shard).histograms(asked), ShardedGrower::added);
      for (int i = 0; i < asked.size(); i++) {
        int place = asked.get(i);
        Histogram parent = Objects.requireNonNull(level.get(place & ~1).histogram);
        for (int group = 0; group < layout.groups.size(); group++) {
          parent.subtract(group, summed.get(i));
        }
        level.get(place).histogram = summed.get(i);
        level.get(place ^ 1).histogram = parent;
      }
    }

    @Override
    public void descend(List<Node> level, List<Node> children, boolean lastLevel) {
      Task<S, TreeShard> trees = part;
      Map<Integer, Split> splits = new HashMap<>();
      for (Node node : level) {
        node.histogram = null;
        if (node.split != null) {
          splits.put(node.id, node.split);
        }
      }
      shards.tell(shard -> trees.apply(shard).descend(splits, lastLevel));
    }
  }
}
