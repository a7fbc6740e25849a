package org.jelboost.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.junit.jupiter.api.Test;

class BinningTest {
  @Test
  void manyValuesGetBinsOfAboutEqualCounts() {
    Random random = new Random(9);
    double[] values = random.doubles(9_000).map(u -> u < 0.5 ? 0 : Math.exp(40 * u)).toArray();
    ColumnBins bins = binsOf(values, 101);
    int[] counts = new int[bins.count()];
    for (double value : values) {
      int bin = bins.binOf(value);
      counts[bin]++;
      assertThat(value <= bins.upperEdge(bin) && (bin == 0 || value > bins.upperEdge(bin - 1)))
          .isTrue();
    }
    assertThat(counts).hasSize(101);
    assertThat(Arrays.stream(counts).skip(1)).allMatch(count -> count >= 43 && count <= 47);
  }

  @Test
  void aSampleOfALongColumnGivesNearlyEqualCountsWhateverItsPeriod() {
    double[] values = IntStream.range(0, 200_000).mapToDouble(row -> row % 1000).toArray();
    ColumnBins bins = binsOf(values, 20);
    int[] counts = new int[bins.count()];
    Arrays.stream(values).forEach(value -> counts[bins.binOf(value)]++);
    assertThat(Arrays.stream(counts)).hasSize(20).allMatch(count -> count > 8000 && count < 12_000);
  }

  @Test
  void theGridFindsTheSameBinsAsTheSearch() {
    Random random = new Random(13);
    List<DoubleUnaryOperator> shapes =
        List.of(
            z -> z,
            z -> 1e9 + z,
            z -> -Math.exp(30 * z),
            Math::rint,
            Math::signum,
            z -> z < 0 ? 0 : 1000 + z);
    for (DoubleUnaryOperator form : shapes) {
      double[] values = DoubleStream.generate(random::nextGaussian).limit(3000).map(form).toArray();
      ColumnBins bins = binsOf(values, 255);
      BinLookup lookup = new BinLookup(bins, values.length);
      DoubleStream edges = IntStream.range(0, bins.count()).mapToDouble(bins::upperEdge);
      double[] probes =
          DoubleStream.concat(
                  DoubleStream.concat(edges, Arrays.stream(values)), DoubleStream.of(0, Double.NaN))
              .flatMap(
                  value -> DoubleStream.of(value, -value, Math.nextUp(value), Math.nextDown(value)))
              .toArray();
      assertThat(Arrays.stream(probes).mapToInt(lookup::binOf).toArray())
          .isEqualTo(Arrays.stream(probes).mapToInt(bins::binOf).toArray());
    }
  }

  private static ColumnBins binsOf(double[] values, int maxBins) {
    Column column = Column.numeric("x");
    return ColumnBins.of(
        0, column, Table.ofColumns(Schema.of(List.of(column)), values).feature(0), maxBins);
  }

  @Test
  void valuesThatDifferInTheLastBitOrAreRareGetTheirOwnBins() {
    double[] values = new double[300_000];
    Arrays.fill(values, 1);
    values[123_456] = Math.nextUp(1.0);
    values[7] = -0.0;
    ColumnBins bins = binsOf(values, 255);
    assertThat(Arrays.stream(new double[] {-0.0, 0, 1, Math.nextUp(1.0)}).mapToInt(bins::binOf))
        .containsExactly(0, 0, 1, 2);
  }
}
