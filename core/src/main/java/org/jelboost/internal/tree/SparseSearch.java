package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Searches the sparse columns for the splits of one level. One walk over a column's non-zero cells
 * serves all nodes, and each node's zero bin follows from its totals, so zeros cost nothing.
 */
final class SparseSearch {
  private static final int COLUMNS_PER_TASK = 128;
  private static final int NANOS_PER_CELL = 5;

  private final BinnedTable table;
  private final char[] nodeOfRow;
  private final long[] packed;
  private final Workers workers;

  /** By worker, a histogram for each node of the level. */
  private final List<List<OccupiedBins>> scratch;

  SparseSearch(BinnedTable table, char[] nodeOfRow, long[] packed, Workers workers) {
    this.table = table;
    this.nodeOfRow = nodeOfRow;
    this.packed = packed;
    long cells = table.sparse.stream().mapToLong(column -> column.rows.length).sum();
    this.workers = workers.forWork(NANOS_PER_CELL * cells);
    this.scratch =
        Stream.<List<OccupiedBins>>generate(ArrayList::new).limit(workers.threads()).toList();
  }

  /** Offers each node its best split. The nodes must be numbered consecutively. */
  void search(List<Node> level, SplitRules rules) {
    int tasks = (table.sparse.size() + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK;
    @Nullable Split[] found = new Split[tasks * level.size()];
    workers.forEach(
        tasks,
        (task, worker) -> {
          Walk walk = new Walk(level, rules, scratch.get(worker));
          int end = Math.min(table.sparse.size(), (task + 1) * COLUMNS_PER_TASK);
          for (int index = task * COLUMNS_PER_TASK; index < end; index++) {
            walk.offer(table.dense.size() + index, table.sparse.get(index));
          }
          for (int place = 0; place < level.size(); place++) {
            found[task * level.size() + place] = walk.finders[place].best();
          }
        });
    for (int i = 0; i < found.length; i++) {
      level.get(i % level.size()).consider(found[i]);
    }
  }

  private final class Walk {
    private final List<Node> level;
    private final SplitRules rules;
    private final OccupiedBins[] histograms;
    private final SplitFinder[] finders;
    private final int[] windows;

    Walk(List<Node> level, SplitRules rules, List<OccupiedBins> reused) {
      while (reused.size() < level.size()) {
        reused.add(new OccupiedBins());
      }
      this.level = level;
      this.rules = rules;
      this.histograms = reused.toArray(OccupiedBins[]::new);
      this.finders =
          level.stream().map(node -> new SplitFinder(rules, node)).toArray(SplitFinder[]::new);
      this.windows = level.stream().mapToInt(rules::windowOf).toArray();
    }

    void offer(int column, SparseColumn cells) {
      distribute(cells);
      for (int place = 0; place < finders.length; place++) {
        OccupiedBins histogram = histograms[place];
        boolean reached = histogram.size > 0 || histogram.missingWeight > 0;
        if (reached && rules.isOpen(column, windows[place])) {
          histogram.addRemainder(cells.zeroBin, level.get(place).gradient, level.get(place).weight);
          finders[place].offer(column, cells.bins, histogram);
        }
        histogram.clear();
      }
    }

    private void distribute(SparseColumn cells) {
      int firstId = level.get(0).id;
      for (int used = 0; used < cells.usedBins.length; used++) {
        int bin = Byte.toUnsignedInt(cells.usedBins[used]);
        for (int i = cells.starts[used]; i < cells.starts[used + 1]; i++) {
          int row = cells.rows[i];
          int place = nodeOfRow[row] - firstId;
          if (place >= 0 && packed[row] != 0) {
            histograms[place].addRow(bin, packed[row]);
          }
        }
      }
    }
  }
}
