package org.jelboost.stats.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.stats.Oracles.assertSameNumbers;
import static org.jelboost.stats.Oracles.expand;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class DriftTest {
  private final Drift drift = Drift.withDefaults();
  private final UniformRandomProvider random = Seeds.stream(1);

  private double[] normal(int n, double mean, double deviation) {
    return ZigguratSampler.NormalizedGaussian.of(random)
        .samples(n)
        .map(z -> mean + deviation * z)
        .toArray();
  }

  private static Table numbers(double[]... columns) {
    List<Column> schema =
        IntStream.range(0, columns.length).mapToObj(i -> Column.numeric("x" + i)).toList();
    return Table.ofColumns(Schema.of(schema), columns);
  }

  private static Table categories(List<String> levels, double[] cells) {
    return Table.ofColumns(Schema.of(List.of(Column.nominal("x0", levels))), cells);
  }

  private ColumnDrift only(Table before, Table after) {
    return drift.of(before, after).columns().get(0);
  }

  @Test
  void findsShiftsSpreadsAndGapsLargestFirst() {
    double[] gappy =
        Arrays.stream(normal(2000, 0, 1))
            .map(x -> random.nextInt(10) == 0 ? Double.NaN : x)
            .toArray();
    Table before =
        numbers(normal(3000, 0, 1), normal(3000, 0, 1), normal(3000, 0, 1e9), normal(3000, 0, 1));
    Table after = numbers(normal(2000, 0, 1), gappy, normal(2000, 0, 1.5e9), normal(2000, 1, 1));
    List<ColumnDrift> columns = drift.of(before, after).columns();
    assertThat(columns).extracting(ColumnDrift::name).containsExactly("x3", "x1", "x2", "x0");
    assertThat(columns.subList(0, 3)).allMatch(column -> column.adjustedPValue() <= 0.002);
    assertThat(columns.get(3).adjustedPValue())
        .isGreaterThan(0.05)
        .isGreaterThan(columns.get(3).pValue());
    assertThat(columns.get(0).size().value()).isCloseTo(0.194, within(0.03));
    assertThat(columns.get(0).changeInMissing()).isEmpty();
    assertThat(columns.get(1).isMostlyInMissing()).isTrue();
    assertThat(columns.get(1).missingAfter()).isCloseTo(0.1, within(0.02));
    assertThat(drift.withThreads(1).of(before, after))
        .hasToString(drift.withThreads(3).of(before, after).toString());
  }

  @Test
  void oneChangeAmongHundredsOfColumnsIsSignificant() {
    double[][] before = new double[400][];
    double[][] after = new double[400][];
    Arrays.setAll(
        before,
        column ->
            column % 2 == 0
                ? normal(60, 0, 1)
                : Vectors.of(60, i -> random.nextInt(40) == 0 ? 1 : 0));
    Arrays.setAll(
        after,
        column ->
            column % 2 == 0
                ? normal(30, column == 8 ? 1.8 : 0, 1)
                : Vectors.of(30, i -> random.nextInt(40) == 0 ? 1 : 0));
    assertThat(drift.of(numbers(before), numbers(after)).columns())
        .filteredOn(column -> column.adjustedPValue() <= 0.01)
        .extracting(ColumnDrift::name)
        .containsExactly("x8");
  }

  @Test
  void pValuesMatchEnumeratingAllAssignments() {
    double[] pooled = {0, 0, 1, 0, 2, 1, 0, 3, 2, 2, 1, 3};
    double[] x = Arrays.copyOf(pooled, 5);
    double[] y = Arrays.copyOfRange(pooled, 5, 12);
    List<String> levels = List.of("a", "b", "c", "d");
    Drift many = drift.withPermutations(40_000);
    for (boolean nominal : new boolean[] {false, true}) {
      double observed = statistic(pooled, 0b11111, nominal);
      double exact =
          IntStream.range(0, 1 << 12)
              .filter(first -> Integer.bitCount(first) == 5)
              .mapToDouble(first -> statistic(pooled, first, nominal) >= observed - 1e-9 ? 1 : 0)
              .average()
              .orElseThrow();
      DriftReport report =
          nominal
              ? many.of(categories(levels, x), categories(levels, y))
              : many.of(numbers(x), numbers(y));
      assertThat(report.columns().get(0).pValue()).isCloseTo(exact, within(0.008));
      assertThat(report.columns().get(0).adjustedPValue())
          .isEqualTo(report.columns().get(0).pValue());
    }
  }

  /** Pearson's χ² or the weighted χ² of each cut, up to a factor, for values 0 to 3. */
  private static double statistic(double[] pooled, int first, boolean nominal) {
    double sum = 0;
    for (int level = 0; level < (nominal ? 4 : 3); level++) {
      int cut = level;
      IntPredicate inside = i -> nominal ? pooled[i] == cut : pooled[i] <= cut;
      double size = IntStream.range(0, 12).filter(inside).count();
      double own = IntStream.range(0, 12).filter(inside).filter(i -> (first >> i & 1) == 1).count();
      double beside =
          Arrays.stream(pooled).filter(value -> value == cut || value == cut + 1).count();
      sum += Math.pow(own - size * 5 / 12, 2) * (nominal ? 1 / size : beside / size / (12 - size));
    }
    return sum;
  }

  @Test
  void talliesMatchCountingOneCaseAtATime() {
    long[] assignments = new Shuffles(300, 900, 127, 1, Workers.SERIAL).word(0);
    int[] bins = random.ints(1200, 0, 9).map(draw -> Math.min(draw, 2)).toArray();
    BinTallies tallies = new BinTallies(bins.clone(), 3);
    tallies.count(assignments);
    int[] fast = new int[64];
    int[] slow = new int[64];
    for (int bin = 0; bin < 3; bin++) {
      tallies.addTo(fast, bin);
      for (int i = 0; i < 1200; i++) {
        for (int lane = 0; lane < 64 && bins[i] == bin; lane++) {
          slow[lane] += (int) (assignments[i] >>> lane) & 1;
        }
      }
      assertThat(fast).isEqualTo(slow);
    }
    assertThat(fast).containsOnly(900);
  }

  @Test
  void levelsAreMatchedByNameAndNewOnesCount() {
    double[] cells = Vectors.of(300, i -> i % 3 == 0 ? 0 : 1);
    Table before = categories(List.of("a", "b"), cells);
    ColumnDrift same =
        only(before, categories(List.of("b", "a"), Vectors.of(300, i -> 1 - cells[i])));
    assertThat(same.pValue()).isEqualTo(1);
    double[] even = Vectors.of(300, i -> i % 10);
    assertThat(only(numbers(even), numbers(even)).size().upper()).isZero();
    ColumnDrift renamed = only(before, categories(List.of("c", "b"), cells));
    assertThat(renamed.isNominal()).isTrue();
    assertThat(renamed.adjustedPValue()).isEqualTo(0.001);
    // The divergence is 1/9, and two rows differ with probability 5/9.
    assertThat(renamed.size().value()).isCloseTo(0.2, within(0.005));
  }

  @Test
  void weightsCountAsRowsAndUnitsDoNotMatter() {
    double[] x = normal(40, 0, 1);
    double[] y = normal(30, 0.3, 1);
    double[] weights = scaled(tied(random, 40, 4), 4);
    ColumnDrift expected = only(numbers(expand(x, weights)), numbers(y));
    for (double unit : new double[] {1e-150, 1, 1e150}) {
      ColumnDrift found =
          only(numbers(scaled(x, unit)).withWeights(weights), numbers(scaled(y, unit)));
      assertSameNumbers(found.size(), expected.size());
      assertThat(found.pValue()).isEqualTo(expected.pValue());
    }
  }

  @Test
  void columnsThatCannotBeComparedAreNamed() {
    double[] zeros = new double[20];
    Table before = numbers(zeros, zeros, zeros).without("x2");
    Table after = categories(List.of("a"), zeros).withTarget(Column.numeric("new"), zeros);
    DriftReport report = drift.of(before, after);
    assertThat(report.columns()).isEmpty();
    assertThat(List.of(report.onlyBefore(), report.onlyAfter(), report.changedType()))
        .containsExactly(List.of("x1"), List.of("new"), List.of("x0"));
  }

  @Test
  void unusableColumnsSayWhy() {
    Table before = numbers(normal(20, 0, 1));
    ColumnDrift emptied = only(before, categories(List.of(), Vectors.filled(20, Double.NaN)));
    assertThat(emptied.changeInValues().status()).isEqualTo(Status.UNDEFINED);
    assertThat(emptied.size().value()).isEqualTo(1);
    assertThat(emptied.adjustedPValue()).isEqualTo(0.001);
    ColumnDrift constant = only(numbers(new double[9]), numbers(new double[5]));
    assertThat(constant.size().value()).isZero();
    assertThat(constant.adjustedPValue()).isEqualTo(1);
    assertThat(only(before, numbers(Vectors.of(9, i -> 1.0 / i))).size().reason())
        .contains("row 1 holds Infinity");
    assertThatThrownBy(() -> drift.of(before, numbers(new double[2])))
        .hasMessageContaining("second table");
    assertThatThrownBy(() -> drift.of(before, before.withWeights(Vectors.filled(20, 1e12))))
        .hasMessageContaining("heap");
  }
}
