package org.jelboost.benchmarks.coverage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.el.Estimate;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.stats.densityratio.DensityRatioModel;
import org.jelboost.stats.densityratio.LocalCoefficients;
import org.jelboost.stats.internal.Vectors;

/**
 * Liu, Jiang and Zhou's studies of the varying-coefficient density ratio, with 200 rows a class.
 */
final class DensityRatioTargets {
  private static final int EACH = 200;
  private static final Column TARGET = Column.nominal("y", List.of("no", "yes"));
  private static final DensityRatio PUBLISHED =
      DensityRatio.asPublished().withIndex("w").withThreads(1);

  /** Section 3.2's coefficients. α is the logit's intercept less the population's log odds. */
  private static final Map<String, Double> TRUE_CURVES =
      Map.of(DensityRatioModel.INTERCEPT, 0.8556 - populationLogOdds(), "z", -1.0);

  private DensityRatioTargets() {}

  private static double populationLogOdds() {
    double share =
        Vectors.sum(
            1601,
            k -> Law.PHI.density(k / 100.0 - 8) / 100 / (1 + Math.exp(k / 100.0 - 8 - 0.8556)));
    return Math.log(share / (1 - share));
  }

  static void print(Simulation simulation) {
    TargetTable table = new TargetTable("Liu, Jiang and Zhou: the density-ratio model");
    String quantities = "coverage of α, β₁, β₂ at w = 1 and of α′ at 1.6";
    String printed = "94.3, 92.7, 93.2, 78.6";
    table.means(
        simulation,
        "Table 1: h = 5, κ known",
        quantities,
        printed,
        1,
        random -> covers(PUBLISHED.withBandwidth(5).withIndexRatio(w -> 1), random));
    table.means(
        simulation.withRuns(simulation.runs() / 2),
        "The same with h chosen and κ estimated",
        quantities,
        "not studied",
        1,
        random -> covers(DensityRatio.withDefaults().withIndex("w").withThreads(1), random));
    table.means(
        simulation,
        "Additive risk 1 + (0.4 + 0.2w)z, h = 0.8",
        "coverage of α, β at w = 0",
        "not studied",
        1,
        DensityRatioTargets::additive);
    DensityRatio test = PUBLISHED.withBandwidth(0.4754).withResamples(19);
    table.means(
        simulation.withRuns(simulation.runs() / 4),
        "Section 3.2: constant coefficients, 19 resamples",
        "% rejected: default, scaled χ², known κ, the true curves",
        "5.1",
        1,
        random -> {
          Table rows = drawn(random, Law.STANDARD, (w, z) -> Math.exp(0.8556 - z));
          DensityRatio seeded = test.withSeed(random.nextLong());
          return Stream.of(
                  seeded.testConstancy(rows),
                  seeded.withMethod(DensityRatio.Method.SCALED_CHI_SQUARED).testConstancy(rows),
                  seeded.withIndexRatio(w -> 1).testConstancy(rows),
                  seeded.testCurves(rows, w -> TRUE_CURVES))
              .mapToDouble(result -> TargetTable.rejects(result.pValue()))
              .toArray();
        });
  }

  /** The paper's two normal laws, as w ~ N(1, 6) and then each z given w. */
  private static double[] covers(DensityRatio learner, UniformRandomProvider random) {
    TableBuilder table =
        Table.builder(Schema.of(Stream.of("w", "z1", "z2").map(Column::numeric).toList(), TARGET));
    for (int row = 0; row < 2 * EACH; row++) {
      int y = row % 2;
      double u = Math.sqrt(6) * Law.STANDARD.draw(random);
      table.addRow(
          1 + u,
          Law.normal(y == 0 ? u / 3 : u / 6, Math.sqrt(0.5)).draw(random),
          Law.normal(y == 0 ? -u / 3 : 1 + 2 * u / 3, 1).draw(random),
          y);
    }
    List<LocalCoefficients> local = learner.coefficients(table.build(), 1, 1.6);
    return Vectors.join(
        percentCovered(local.get(0).values(), -0.5, 0, 1),
        percentCovered(local.get(1).slopes(), -0.1 - 2.0 / 3));
  }

  private static double[] additive(UniformRandomProvider random) {
    Table rows =
        drawn(random, source -> source.nextDouble(-1, 1), (w, z) -> 1 + (0.4 + 0.2 * w) * z);
    return percentCovered(
        PUBLISHED.withPower(1).withBandwidth(0.8).coefficients(rows, 0).get(0).values(), 0, 0.4);
  }

  private static double[] percentCovered(Map<String, Estimate> estimates, double... truths) {
    List<Estimate> ordered = List.copyOf(estimates.values());
    return Vectors.of(truths.length, j -> ordered.get(j).contains(truths[j]) ? 100 : 0);
  }

  /** The first rows of each class from a population with w ~ U(−1, 1) and the given odds. */
  private static Table drawn(
      UniformRandomProvider random, Law covariate, DoubleBinaryOperator odds) {
    TableBuilder table =
        Table.builder(Schema.of(List.of(Column.numeric("w"), Column.numeric("z")), TARGET));
    int[] counts = new int[2];
    while (Math.min(counts[0], counts[1]) < EACH) {
      double w = random.nextDouble(-1, 1);
      double z = covariate.draw(random);
      int y = random.nextDouble() * (1 + odds.applyAsDouble(w, z)) < 1 ? 0 : 1;
      if (counts[y]++ < EACH) {
        table.addRow(w, z, y);
      }
    }
    return table.build();
  }
}
