package org.jelboost.internal.geometry;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.calendar.DateView;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  @Test
  void blockAgreesWithPlainSumsOnDenseAndSparseAxes() {
    double[][] cells = Clouds.normal(200, 15, 1);
    Random random = new Random(2);
    for (double[] row : cells) {
      Arrays.setAll(row, c -> c < 3 || random.nextInt(c * 3) == 0 ? row[c] : 0);
    }
    Point[] points = Clouds.points(Clouds.table(cells), Spread.UNIT);
    PointBlock block = new PointBlock(Arrays.copyOf(points, 50));
    double[] distances = new double[50];
    double[] dots = new double[50];
    for (int query = 0; query < cells.length; query++) {
      block.squaredDistances(points[query], distances);
      block.dots(points[query], dots);
      for (int i = 0; i < 50; i++) {
        double[] a = cells[query];
        double[] b = cells[i];
        assertThat(distances[i]).isCloseTo(Clouds.squaredDistance(a, b), within(1e-12));
        assertThat(dots[i])
            .isCloseTo(IntStream.range(0, 15).mapToDouble(c -> a[c] * b[c]).sum(), within(1e-12));
      }
    }
  }

  @Test
  void nominalColumnAndItsIndicatorsGiveTheSameDistances() {
    Table nominal =
        Table.ofColumns(
            Schema.of(List.of(Column.nominal("c", List.of("a", "b", "c", "unused")))),
            new double[] {1, 1, 1, 0, 2, NaN});
    Table indicators =
        Table.ofColumns(
            Schema.of(List.of(Column.numeric("a"), Column.numeric("b"), Column.numeric("c"))),
            new double[] {0, 0, 0, 1, 0, 0},
            new double[] {1, 1, 1, 0, 0, 0},
            new double[] {0, 0, 0, 0, 1, 0});

    assertThat(distancesFromFirst(nominal)).containsExactly(0, 0, 0, 2, 2, 1);
    assertThat(distancesFromFirst(indicators)).containsExactly(0, 0, 0, 2, 2, 1);
  }

  @Test
  void missingNumberLiesAtTheMeanWhateverTheUnit() {
    for (double unit : new double[] {1, 1e200, 1e-200}) {
      Table table =
          Table.ofColumns(
              Schema.of(List.of(Column.numeric("x"))),
              new double[] {NaN, unit, 2 * unit, 3 * unit});

      assertThat(distancesFromFirst(table))
          .containsExactly(new double[] {0, 1.5, 0, 1.5}, within(1e-12));
    }
  }

  @Test
  void standardisedColumnsHaveVarianceOneEach() {
    Point[] points = Clouds.points(Clouds.table(Clouds.normal(3, 4, 1)), Spread.STANDARD_DEVIATION);

    assertThat(Point.variance(points, new double[] {2, 2, 2}, 4)).isCloseTo(4, within(1e-12));
  }

  @Test
  void infiniteCellIsRefusedWithItsRowInTheWholeTable() {
    Table table = Clouds.table(new double[][] {{1}, {2}, {Double.POSITIVE_INFINITY}});

    assertThatThrownBy(() -> Embedding.fit(table, new int[] {1, 2}, Spread.UNIT, DateView.INSTANT))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("row 3 of column 'x100' holds Infinity");
  }

  private static double[] distancesFromFirst(Table table) {
    Point[] points = Clouds.points(table, Spread.TYPICAL_DEPARTURE);
    double[] distances = new double[points.length];
    new PointBlock(points).squaredDistances(points[0], distances);
    return distances;
  }
}
