package org.jelboost.benchmarks.coverage;

import java.util.List;
import org.jelboost.el.Variant;
import org.jelboost.stats.GiniMethod;
import org.jelboost.stats.inequality.GiniIndex;
import org.jelboost.stats.inequality.PietraRatio;

/** The tables of the Gini index and the Pietra ratio. */
final class InequalityTargets {
  private static final double NORMAL_PIETRA = 1 / (4 * Math.sqrt(2 * Math.PI));

  private InequalityTargets() {}

  static void print(Simulation simulation) {
    GiniIndex gini = GiniIndex.withDefaults();
    Law pareto = random -> 4 * Math.pow(1 - random.nextDouble(), -0.2);
    new TargetTable("Gini index (Sang, Dang and Zhao 2020)")
        .intervals(
            simulation,
            "Pareto, shape 5, n = 100",
            "JEL, depth-weighted",
            "90.7 (0.051), 91.4 (0.062)",
            random -> {
              double[] x = pareto.sample(random, 100);
              return TargetTable.unclipped(
                  1.0 / 9, gini.of(x), gini.withMethod(GiniMethod.DEPTH_WEIGHTED).of(x));
            });
    pietra(simulation);
  }

  private static void pietra(Simulation simulation) {
    TargetTable table = new TargetTable("Pietra ratio (Zhao, Su and Yang 2020)");
    record Row(String name, Law law, int n, double truth, String printed) {}
    PietraRatio pietra = PietraRatio.withDefaults();
    for (Row row :
        List.of(
            new Row(
                "N(4, 1)",
                Law.normal(4, 1),
                20,
                NORMAL_PIETRA,
                "91.9 (0.068), 93.4 (0.072), 94.1 (0.076), 88.5 (0.070), 92.0 (0.070), 90.8 (0.062)"),
            new Row(
                "N(4, 1)",
                Law.normal(4, 1),
                100,
                NORMAL_PIETRA,
                "94.5 (0.031), 94.7 (0.031), 94.9 (0.032), 93.8 (0.037), 93.9 (0.031), 93.7 (0.031)"),
            new Row(
                "exponential",
                Law.exponential(1),
                30,
                1 / Math.E,
                "92.7 (0.173), 93.8 (0.180), 94.6 (0.184), 91.9 (0.207), 94.3 (0.179), 90.9 (0.155)"))) {
      table.intervals(
          simulation,
          row.name() + ", n = " + row.n(),
          "JEL, adjusted, extended, balanced, jackknife normal, normal",
          row.printed(),
          random -> {
            double[] x = row.law().sample(random, row.n());
            return TargetTable.unclipped(
                row.truth(),
                pietra.of(x),
                pietra.withVariant(Variant.ADJUSTED).of(x),
                pietra.withVariant(Variant.EXTENDED).of(x),
                pietra.withVariant(Variant.BALANCED).of(x),
                pietra.withMethod(PietraRatio.Method.JACKKNIFE_NORMAL).of(x),
                pietra.withMethod(PietraRatio.Method.NORMAL).of(x));
          });
    }
    table.intervals(
        simulation.withRuns(simulation.runs() / 2),
        "N(4, 1), n = 20",
        "percentile bootstrap, BCa",
        "90.4 (0.069), 93.3 (0.074)",
        random -> {
          double[] x = Law.normal(4, 1).sample(random, 20);
          PietraRatio seeded = pietra.withSeed(random.nextLong());
          return TargetTable.unclipped(
              NORMAL_PIETRA,
              seeded.withMethod(PietraRatio.Method.PERCENTILE_BOOTSTRAP).of(x),
              seeded.withMethod(PietraRatio.Method.BCA_BOOTSTRAP).of(x));
        });
  }
}
