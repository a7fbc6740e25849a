package org.jelboost.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.RowWeights;
import org.jelboost.stats.association.RankCorrelation;
import org.jelboost.stats.drift.ColumnDrift;
import org.jelboost.stats.drift.Drift;
import org.jelboost.stats.drift.ShapeChange;
import org.jelboost.stats.ranking.Association;
import org.jelboost.stats.ranking.FeatureRanking;
import org.junit.jupiter.api.Test;

/** Correlations, rankings and drift under sampling weights, groups and times. */
class DesignedStatisticsTest {
  private static final Schema PAIR = Schema.of(List.of(Column.numeric("x")), Column.numeric("y"));
  private static final Drift DRIFT = Drift.withDefaults().withPermutations(199).withThreads(1);
  private static final FeatureRanking RANKING = FeatureRanking.withDefaults().withThreads(1);

  /** Standard normal pairs of correlation 0.5, nine tenths of whose variance is their group's. */
  private static Table clustered(int groups, int size, String prefix, double shift, Random random) {
    double[][] columns = new double[2][groups * size];
    for (int group = 0; group < groups; group++) {
      double u = random.nextGaussian();
      double v = random.nextGaussian();
      for (int row = group * size; row < (group + 1) * size; row++) {
        double x = Math.sqrt(0.9) * u + Math.sqrt(0.1) * random.nextGaussian();
        columns[0][row] = x + shift;
        columns[1][row] =
            0.5 * x
                + Math.sqrt(0.75) * (Math.sqrt(0.9) * v + Math.sqrt(0.1) * random.nextGaussian());
      }
    }
    return Table.ofColumns(PAIR, columns)
        .withDesign(
            StudyDesign.ofGroups(
                IntStream.range(0, groups * size).mapToObj(row -> prefix + row / size).toList()));
  }

  /** The same population, of which the rows with x below 0 are sampled a fifth as often. */
  private static Table survey(int rows, Random random) {
    Table all = clustered(4 * rows, 1, "", 0, random).withDesign(StudyDesign.INDEPENDENT);
    Table kept =
        all.select(
            IntStream.range(0, 4 * rows)
                .filter(row -> all.feature(0).get(row) > 0 || random.nextInt(5) == 0)
                .limit(rows)
                .toArray());
    return kept.withSamplingWeights(kept.feature(0).map(x -> x > 0 ? 100 : 500).toArray());
  }

  private static Table weighted(Table table, double scale) {
    return table.withSamplingWeights(
        IntStream.range(0, table.rowCount()).mapToDouble(row -> scale * (1 + row % 7)).toArray());
  }

  private static double share(int trials, IntPredicate holds) {
    return IntStream.range(0, trials).filter(holds).count() / (double) trials;
  }

  private static ColumnDrift driftOfX(Table before, Table after) {
    return DRIFT.of(before.without("y"), after.without("y")).columns().get(0);
  }

  /** The weighted mean of a kernel over the pairs of rows of different groups; NaN skips a pair. */
  private static double overStrangers(
      Table one, Table other, ToDoubleBiFunction<Integer, Integer> kernel) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < one.rowCount(); i++) {
      for (int j = 0; j < other.rowCount(); j++) {
        double value = kernel.applyAsDouble(i, j);
        if (!groupOf(one, i).equals(groupOf(other, j)) && !Double.isNaN(value)) {
          sum += one.weight(i) * other.weight(j) * value;
          total += one.weight(i) * other.weight(j);
        }
      }
    }
    return sum / total;
  }

  private static String groupOf(Table table, int row) {
    return table.design().groupNames().get(table.design().groups()[row]);
  }

  private static double distance(Table one, Table other) {
    return overStrangers(
        one, other, (i, j) -> Math.abs(one.feature(0).get(i) - other.feature(0).get(j)));
  }

  @Test
  void estimatesAreMeansOverPairsOfDifferentGroups() {
    Table table = weighted(clustered(12, 4, "", 0, new Random(1)), 0.3);
    double[] x = table.feature(0).toArray();
    double[] y = table.target().toArray();
    assertThat(RankCorrelation.kendall().of(table, "x", "y").value())
        .isCloseTo(
            overStrangers(table, table, (i, j) -> Math.signum((x[i] - x[j]) * (y[i] - y[j]))),
            within(1e-12));
    assertThat(
            RANKING
                .withCorrelation(Association.GINI_CORRELATION)
                .of(table)
                .get(0)
                .estimate()
                .value())
        .isCloseTo(
            overStrangers(table, table, (i, j) -> (y[i] - y[j]) * Math.signum(x[i] - x[j]))
                / overStrangers(table, table, (i, j) -> Math.abs(y[i] - y[j])),
            within(1e-12));

    Table classes =
        table.withTarget(
            Column.nominal("y", List.of("low", "high")),
            table.target().map(value -> value > 0 ? 1 : 0).toArray());
    Table low = table.select(IntStream.range(0, 48).filter(row -> y[row] <= 0).toArray());
    Table high = table.select(IntStream.range(0, 48).filter(row -> y[row] > 0).toArray());
    double shareOfLow =
        IntStream.range(0, low.rowCount()).mapToDouble(low::weight).sum()
            / IntStream.range(0, 48).mapToDouble(table::weight).sum();
    assertThat(RANKING.of(classes).get(0).estimate().value())
        .isCloseTo(
            1
                - (shareOfLow * distance(low, low) + (1 - shareOfLow) * distance(high, high))
                    / distance(table, table),
            within(1e-12));

    Table later = weighted(clustered(9, 5, "", 1, new Random(2)), 40);
    assertThat(driftOfX(table, later).size().value())
        .isCloseTo(
            1 - (distance(table, table) + distance(later, later)) / 2 / distance(table, later),
            within(1e-12));
  }

  @Test
  void fractionalWeightsAreSamplingWeightsOfAnyScale() {
    Table table = clustered(60, 1, "", 0, new Random(1)).withDesign(StudyDesign.INDEPENDENT);
    double[] x = table.feature(0).toArray();
    double[] y = table.target().toArray();
    Estimate fractional = RankCorrelation.spearman().of(x, y, weighted(table, 0.01).weights());
    assertThat(fractional.warnings()).contains(RowWeights.FRACTIONAL);
    assertThat(fractional.value())
        .isCloseTo(
            RankCorrelation.spearman().of(x, y, weighted(table, 1).weights()).value(),
            within(1e-12));
    Estimate declared = RANKING.of(weighted(table, 1000)).get(0).estimate();
    assertThat(declared.method()).isEqualTo("jel with sampling weights");
    assertThat(declared.lower()).isCloseTo(fractional.lower(), within(1e-6));
    Table other = clustered(50, 1, "", 0.3, new Random(2)).withDesign(StudyDesign.INDEPENDENT);
    ColumnDrift light = driftOfX(weighted(table, 0.01), other);
    ColumnDrift heavy = driftOfX(weighted(table, 1e9), other);
    assertThat(heavy.pValue()).isEqualTo(light.pValue());
    assertThat(heavy.size().upper()).isCloseTo(light.size().upper(), within(1e-6));
  }

  @Test
  void intervalsCoverUnderGroupsAndUnderWeights() {
    Random random = new Random(1);
    double rho = 6 / Math.PI * Math.asin(0.25);
    assertThat(
            share(
                200,
                trial ->
                    RankCorrelation.spearman()
                        .of(clustered(40, 6, "", 0, random), "x", "y")
                        .contains(rho)))
        .isBetween(0.91, 0.995);
    assertThat(
            share(
                200,
                trial ->
                    RankCorrelation.kendall().of(survey(120, random), "x", "y").contains(1.0 / 3)))
        .isBetween(0.91, 0.995);
  }

  @Test
  void driftKeepsItsLevelAndFindsAShift() {
    Random random = new Random(1);
    assertThat(
            share(
                150,
                trial ->
                    driftOfX(clustered(25, 6, "a", 0, random), clustered(25, 6, "b", 0, random))
                        .hasChanged()))
        .isLessThan(0.1);
    assertThat(
            share(
                150,
                trial ->
                    driftOfX(
                            survey(150, random),
                            clustered(100, 1, "", 0, random).withDesign(StudyDesign.INDEPENDENT))
                        .hasChanged()))
        .isLessThan(0.1);
    // The same patients, twice: a shift that is small beside their differences still shows.
    ColumnDrift paired =
        driftOfX(clustered(25, 6, "", 0, new Random(2)), clustered(25, 6, "", 0.2, new Random(2)));
    assertThat(paired.hasChanged()).isTrue();
    assertThat(paired.shape().orElseThrow().verdict()).isEqualTo(ShapeChange.Verdict.UNCLEAR);
    assertThat(paired.shape().orElseThrow().test().reason()).contains("cannot allow for");
  }

  @Test
  void tooFewGroupsAreNamedAsTheCause() {
    for (int groups = 1; groups <= 2; groups++) {
      Table few = clustered(groups, 20, "", 0, new Random(1));
      ColumnDrift drift = driftOfX(few, clustered(groups, 20, "", 5, new Random(2)));
      for (Estimate estimate :
          List.of(
              RANKING.of(few).get(0).estimate(),
              RankCorrelation.kendall().of(few, "x", "y"),
              drift.size())) {
        assertThat(estimate.status()).isEqualTo(Status.UNDEFINED);
        assertThat(estimate.reason()).contains("at least 3 groups");
      }
      assertThat(drift.hasChanged()).isFalse();
    }
  }
}
