package org.jelboost.internal.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.data.StudyDesign;
import org.jelboost.internal.Workers;
import org.jelboost.internal.geometry.Clouds;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.Spread;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class NeighbourIndexTest {
  private static final int[] QUERIES = IntStream.range(0, 100).toArray();

  @Test
  void smallSetsAreSearchedExactly() {
    double[][] cells = Clouds.normal(2500, 20, 1);

    assertThat(recall(cells, search(cells, 2))).isEqualTo(1);
  }

  @Test
  @Tag("slow")
  void largeSetsFindMostTrueNeighboursOnAnyNumberOfThreads() {
    double[][] cells = Clouds.normal(NeighbourIndex.EXACT_LIMIT + 5000, 20, 1);
    int[][] found = search(cells, 2);

    assertThat(recall(cells, found)).isGreaterThan(0.9);
    assertThat(search(cells, 1)).isDeepEqualTo(found);
  }

  @Test
  void duplicatesAreSpreadOverSmallLeaves() {
    Point[] same = Clouds.points(Clouds.table(new double[5000][2]), Spread.UNIT);

    assertThat(new ProjectionTree(same, 100, 1).leaves()).allMatch(leaf -> leaf.length <= 100);
  }

  private static int[][] search(double[][] cells, int threads) {
    Point[] points = Clouds.points(Clouds.table(cells), Spread.UNIT);
    Kinship none = new Kinship(StudyDesign.INDEPENDENT, new int[0], 1, 10);
    return new NeighbourIndex(points, none, 1, Workers.of(threads))
        .nearestTo(QUERIES, new int[QUERIES.length], 10, row -> true);
  }

  private static double recall(double[][] cells, int[][] found) {
    long hits = 0;
    for (int query : QUERIES) {
      double[] distances =
          Arrays.stream(cells).mapToDouble(c -> Clouds.squaredDistance(c, cells[query])).toArray();
      double tenth = Arrays.stream(distances).sorted().toArray()[10];
      hits +=
          Arrays.stream(found[query])
              .distinct()
              .filter(row -> row != query && distances[row] <= tenth)
              .count();
    }
    return hits / (10.0 * QUERIES.length);
  }
}
