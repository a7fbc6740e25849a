package org.jelboost.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jelboost.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Finds the splits of one level of a tree.
 *
 * <p>A large node keeps a histogram, so that only its smaller child must be summed and the other
 * follows by subtraction. A small node is cheaper to sum and scan within the cache, keeping none.
 */
final class LevelSearch {
  private static final int SCAN_NANOS_PER_COLUMN = 300;

  private record Summing(Histogram histogram, int group, RowRange rows) {}

  private record Subtraction(Histogram parent, Histogram smaller) {}

  private final BinnedTable table;
  private final int[] rows;
  private final long[] packed;
  private final Workers workers;
  private final int groups;
  private final Scratch[] scratch;
  private final Deque<Histogram> spare = new ArrayDeque<>();

  LevelSearch(BinnedTable table, int[] rows, long[] packed, Workers workers) {
    this.table = table;
    this.rows = rows;
    this.packed = packed;
    this.workers = workers;
    this.groups = table.groups.size();
    this.scratch = new Scratch[workers.threads()];
    Arrays.setAll(scratch, worker -> new Scratch(table.rowCount));
  }

  /** Gives each node its best split, if it has one. A level is the root, or pairs of siblings. */
  void search(List<Node> level, SplitRules rules) {
    fillHistograms(level);
    choose(level, rules);
  }

  /** A new histogram of a node's rows, which the node does not keep. */
  Histogram histogramOf(Node node) {
    List<Summing> summings = new ArrayList<>();
    Histogram histogram = planSumming(node, summings);
    node.histogram = null;
    summings.forEach(summing -> sum(summing, scratch[0]));
    return histogram;
  }

  /** As {@link #search}, once the nodes that need a histogram have theirs. */
  void choose(List<Node> level, SplitRules rules) {
    List<Node> open = level.stream().filter(rules::canSplit).toList();
    @Nullable Split[] found = new Split[open.size() * groups];
    workers
        .forWork((long) SCAN_NANOS_PER_COLUMN * open.size() * table.columnCount())
        .forEach(
            found.length,
            (task, worker) ->
                found[task] = scan(open.get(task / groups), task % groups, rules, worker));
    for (int task = 0; task < found.length; task++) {
      open.get(task / groups).consider(found[task]);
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
    long summedRows = 0;
    if (level.size() == 1 && isLarge(level.get(0))) {
      planSumming(level.get(0), summings);
      summedRows = level.get(0).active.size();
    }
    for (int first = 0; first + 1 < level.size(); first += 2) {
      Node left = level.get(first);
      Node right = level.get(first + 1);
      Histogram parent = left.histogram;
      boolean leftIsLarger = left.active.size() > right.active.size();
      Node larger = leftIsLarger ? left : right;
      Node smaller = leftIsLarger ? right : left;
      if (parent != null && isLarge(larger)) {
        subtractions.add(new Subtraction(parent, planSumming(smaller, summings)));
        larger.histogram = parent;
        summedRows += smaller.active.size();
      } else {
        release(left);
      }
    }
    // Tasks on nearby rows then run together, and find those rows in the cache.
    summings.sort(Comparator.comparingInt(summing -> rows[summing.rows.from]));
    workers
        .forWork(summedRows * table.cellsPerRow / 2)
        .forEach(summings.size(), (task, worker) -> sum(summings.get(task), scratch[worker]));
    workers
        .forWork(300L * subtractions.size() * table.columnCount())
        .forEach(
            subtractions.size() * groups,
            (task, worker) -> {
              Subtraction subtraction = subtractions.get(task / groups);
              subtraction.parent.subtract(task % groups, subtraction.smaller);
            });
  }

  private boolean isLarge(Node node) {
    return node.active.size() > table.largestSmallNode;
  }

  private Histogram planSumming(Node node, List<Summing> summings) {
    Histogram histogram = spare.isEmpty() ? new Histogram(table.groups) : spare.pop();
    histogram.clear();
    RowRange all = rowsOf(node);
    for (int group = 0; group < groups; group++) {
      int parts = all.partsOfAtMost(table.groups.get(group).rowsPerTask());
      for (int part = 0; part < parts; part++) {
        summings.add(new Summing(histogram, group, all.part(part, parts)));
      }
    }
    node.histogram = histogram;
    return histogram;
  }

  private void sum(Summing summing, Scratch buffers) {
    table
        .groups
        .get(summing.group)
        .addRows(summing.histogram.of(summing.group), summing.rows, buffers);
  }

  private @Nullable Split scan(Node node, int group, SplitRules rules, int worker) {
    SplitFinder finder = new SplitFinder(rules, node);
    Histogram histogram = node.histogram;
    if (histogram == null) {
      table.groups.get(group).offer(rowsOf(node), finder, scratch[worker]);
    } else {
      table.groups.get(group).offer(histogram.of(group), finder, scratch[worker]);
    }
    return finder.best();
  }

  private RowRange rowsOf(Node node) {
    return new RowRange(rows, node.active.from(), node.active.to(), packed);
  }
}
