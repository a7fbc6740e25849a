package org.jelboost.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jelboost.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Searches the dense columns for the splits of one level.
 *
 * <p>A large node keeps a histogram, so that only its smaller child must be summed and the other
 * follows by subtraction. A small node is cheaper to sum and scan within the cache, keeping none.
 */
final class DenseSearch {
  private static final int LARGEST_SMALL_NODE = 1024;
  private static final int GROUPS_PER_TASK = 4;
  private static final int ROWS_PER_TASK = 4 * PackedGradients.BLOCK_ROWS;
  private static final int SCAN_NANOS_PER_COLUMN = 300;

  private record Summing(Histogram histogram, int from, int to) {}

  private record Subtraction(Histogram parent, Histogram smaller) {}

  private final BinnedTable table;
  private final int[] rows;
  private final long[] packed;
  private final Workers workers;
  private final int slices;
  private final BlockSums[] blockSums;
  private final OccupiedBins[] occupied;
  private final Deque<Histogram> spare = new ArrayDeque<>();

  DenseSearch(BinnedTable table, int[] rows, long[] packed, Workers workers) {
    this.table = table;
    this.rows = rows;
    this.packed = packed;
    this.workers = workers;
    this.slices = (table.words.length + GROUPS_PER_TASK - 1) / GROUPS_PER_TASK;
    this.blockSums = new BlockSums[workers.threads()];
    this.occupied = new OccupiedBins[workers.threads()];
    for (int worker = 0; worker < workers.threads(); worker++) {
      blockSums[worker] = new BlockSums(table.rowCount);
      occupied[worker] = new OccupiedBins();
    }
  }

  /** Offers each node its best split. A level is the root, or pairs of siblings. */
  void search(List<Node> level, SplitRules rules) {
    fillHistograms(level);
    List<Node> open = level.stream().filter(rules::canSplit).toList();
    @Nullable Split[] found = new Split[open.size() * slices];
    workers
        .forWork((long) SCAN_NANOS_PER_COLUMN * open.size() * table.dense.size())
        .forEach(
            found.length,
            (task, worker) ->
                found[task] = scan(open.get(task / slices), task % slices, rules, worker));
    for (int task = 0; task < found.length; task++) {
      open.get(task / slices).consider(found[task]);
    }
  }

  /** Takes back a node's histogram for later use. */
  void release(Node node) {
    if (node.histogram != null) {
      spare.push(node.histogram);
      node.histogram = null;
    }
  }

  private void fillHistograms(List<Node> level) {
    List<Summing> summings = new ArrayList<>();
    List<Subtraction> subtractions = new ArrayList<>();
    if (level.size() == 1 && isLarge(level.get(0))) {
      planSumming(level.get(0), summings);
    }
    for (int first = 0; first + 1 < level.size(); first += 2) {
      Node left = level.get(first);
      Node right = level.get(first + 1);
      Histogram parent = left.histogram;
      Node larger = left.active.size() > right.active.size() ? left : right;
      if (parent != null && isLarge(larger)) {
        Histogram smaller = planSumming(larger.id == left.id ? right : left, summings);
        larger.histogram = parent;
        subtractions.add(new Subtraction(parent, smaller));
      } else {
        release(left);
      }
    }
    long cells =
        summings.stream().mapToLong(part -> part.to - part.from).sum() * table.dense.size();
    workers
        .forWork(cells / 2)
        .forEach(
            summings.size() * slices,
            (task, worker) -> sum(summings.get(task / slices), task % slices, blockSums[worker]));
    workers
        .forWork(100L * subtractions.size() * table.dense.size())
        .forEach(
            subtractions.size() * slices,
            (task, worker) -> subtract(subtractions.get(task / slices), task % slices));
  }

  private static boolean isLarge(Node node) {
    return node.active.size() > LARGEST_SMALL_NODE;
  }

  private Histogram planSumming(Node node, List<Summing> summings) {
    Histogram histogram = spare.isEmpty() ? new Histogram(table.words.length) : spare.pop();
    for (int group = 0; group < table.words.length; group++) {
      histogram.clear(group);
    }
    int size = node.active.size();
    int rowsPerTask = size > 8 * ROWS_PER_TASK ? ROWS_PER_TASK : PackedGradients.BLOCK_ROWS;
    int parts = (size + rowsPerTask - 1) / rowsPerTask;
    for (long part = 0; part < parts; part++) {
      int from = node.active.from() + (int) (size * part / parts);
      int to = node.active.from() + (int) (size * (part + 1) / parts);
      summings.add(new Summing(histogram, from, to));
    }
    node.histogram = histogram;
    return histogram;
  }

  private void sum(Summing summing, int slice, BlockSums block) {
    for (int from = summing.from; from < summing.to; from += PackedGradients.BLOCK_ROWS) {
      block.select(rows, from, Math.min(summing.to, from + PackedGradients.BLOCK_ROWS), packed);
      for (int group = slice * GROUPS_PER_TASK; group < endOf(slice); group++) {
        summing.histogram.add(group, block.sum(table.words[group], table.columnsInGroup(group)));
      }
    }
  }

  private void subtract(Subtraction subtraction, int slice) {
    for (int group = slice * GROUPS_PER_TASK; group < endOf(slice); group++) {
      subtraction.parent.subtract(group, subtraction.smaller);
    }
  }

  private @Nullable Split scan(Node node, int slice, SplitRules rules, int worker) {
    Histogram histogram = node.histogram;
    if (histogram == null) {
      blockSums[worker].select(rows, node.active.from(), node.active.to(), packed);
    }
    SplitFinder finder = new SplitFinder(rules, node);
    int window = rules.windowOf(node);
    for (int group = slice * GROUPS_PER_TASK; group < endOf(slice); group++) {
      long[] sums = null;
      for (int lane = 0; lane < table.columnsInGroup(group); lane++) {
        int column = group * BinnedTable.GROUP_SIZE + lane;
        if (!rules.isOpen(column, window)) {
          continue;
        }
        ColumnBins bins = table.dense.get(column);
        if (histogram != null) {
          histogram.loadColumn(group, lane, bins.count(), occupied[worker]);
        } else {
          if (sums == null) {
            sums = blockSums[worker].sum(table.words[group], table.columnsInGroup(group));
          }
          occupied[worker].loadPacked(sums, lane * ColumnBins.SLOTS, bins.count());
        }
        finder.offer(column, bins, occupied[worker]);
      }
    }
    return finder.best();
  }

  private int endOf(int slice) {
    return Math.min(table.words.length, (slice + 1) * GROUPS_PER_TASK);
  }
}
