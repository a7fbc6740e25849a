package org.jelboost.internal.neighbours;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.PointBlock;

/**
 * Finds nearest points: exactly among up to {@value #EXACT_LIMIT}, and beyond that among those that
 * share a leaf with the query in any of several random projection trees.
 */
final class NeighbourIndex {
  static final int EXACT_LIMIT = 20_000;

  private static final int TREES = 16;
  private static final int BLOCK_SIZE = 1024;
  private static final int QUERIES_PER_TASK = 64;

  private final Point[] points;
  private final ProjectionTree[] trees;
  private final Kinship kinship;
  private final Workers workers;

  NeighbourIndex(Point[] points, Kinship kinship, long seed, Workers workers) {
    this.kinship = kinship;
    this.points = points;
    this.workers = workers;
    ProjectionTree[] grown = new ProjectionTree[points.length <= EXACT_LIMIT ? 0 : TREES];
    workers.forEach(
        grown.length,
        (tree, worker) ->
            grown[tree] = new ProjectionTree(points, BLOCK_SIZE, Seeds.derive(seed, tree)));
    this.trees = grown;
  }

  /**
   * For each of the index's own points at {@code members}, the nearest eligible others outside its
   * {@code barred} group.
   */
  int[][] nearestTo(int[] members, int[] barred, int count, IntPredicate eligible) {
    return new Search(Point.select(points, members), members, barred, count, eligible).run();
  }

  /** For each new point, the nearest eligible ones outside its {@code barred} group. */
  int[][] nearestTo(Point[] queries, int[] barred, int count, IntPredicate eligible) {
    int[] notMembers = new int[queries.length];
    Arrays.fill(notMembers, -1);
    return new Search(queries, notMembers, barred, count, eligible).run();
  }

  private final class Search {
    private final Point[] queries;
    private final int[] selves;
    private final IntPredicate eligible;
    private final Nearest[] found;

    Search(Point[] queries, int[] selves, int[] barred, int count, IntPredicate eligible) {
      this.queries = queries;
      this.selves = selves;
      this.eligible = eligible;
      this.found = new Nearest[queries.length];
      Arrays.setAll(
          found, query -> new Nearest(Math.min(count, points.length), kinship, barred[query]));
    }

    int[][] run() {
      if (trees.length == 0 && queries.length > 0) {
        scanEverything();
      }
      for (ProjectionTree tree : trees) {
        scanLeaves(tree);
      }
      return Arrays.stream(found).map(Nearest::toArray).toArray(int[][]::new);
    }

    private void scanEverything() {
      for (int from = 0; from < points.length; from += BLOCK_SIZE) {
        int[] candidates = part(from, BLOCK_SIZE, points.length).filter(eligible).toArray();
        PointBlock block = new PointBlock(Point.select(points, candidates));
        workers.forEach(
            (queries.length - 1) / QUERIES_PER_TASK + 1,
            (task, worker) ->
                scan(
                    part(task * QUERIES_PER_TASK, QUERIES_PER_TASK, queries.length).toArray(),
                    candidates,
                    block));
      }
    }

    private void scanLeaves(ProjectionTree tree) {
      List<int[]> leaves = tree.leaves();
      int[][] visitors = visitorsByLeaf(tree);
      workers.forEach(
          leaves.size(),
          (leaf, worker) -> {
            if (visitors[leaf].length > 0) {
              int[] candidates = Arrays.stream(leaves.get(leaf)).filter(eligible).toArray();
              scan(visitors[leaf], candidates, new PointBlock(Point.select(points, candidates)));
            }
          });
    }

    private int[][] visitorsByLeaf(ProjectionTree tree) {
      int[] leafOfQuery = new int[queries.length];
      workers.forBlocks(
          queries.length,
          (from, to) -> {
            for (int query = from; query < to; query++) {
              leafOfQuery[query] = tree.leafOf(queries[query], selves[query]);
            }
          });
      IntStream.Builder[] visitors = new IntStream.Builder[tree.leaves().size()];
      Arrays.setAll(visitors, leaf -> IntStream.builder());
      for (int query = 0; query < queries.length; query++) {
        visitors[leafOfQuery[query]].add(query);
      }
      return Arrays.stream(visitors).map(leaf -> leaf.build().toArray()).toArray(int[][]::new);
    }

    private void scan(int[] visitors, int[] candidates, PointBlock block) {
      double[] distances = new double[candidates.length];
      for (int query : visitors) {
        block.squaredDistances(queries[query], distances);
        found[query].offer(candidates, distances, selves[query]);
      }
    }
  }

  private static IntStream part(int from, int length, int end) {
    return IntStream.range(from, Math.min(end, from + length));
  }
}
