package org.jelboost.benchmarks.coverage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jelboost.stats.copula.TCopula;

/** The coverage of the t-copula's regions. The test at the truth says whether one covers it. */
final class CopulaTargets {
  private record Row(int n, double rho, int nu, String printed) {
    String name() {
      return "n = " + n + ", ρ = " + rho + ", ν = " + nu;
    }

    double[][] draw(UniformRandomProvider random) {
      double[][] pair = Law.pairs(random, n, new double[2], 1, rho);
      for (int i = 0; i < n; i++) {
        double radius =
            Math.sqrt(Arrays.stream(Law.STANDARD.sample(random, nu)).map(z -> z * z).sum() / nu);
        pair[0][i] /= radius;
        pair[1][i] /= radius;
      }
      return pair;
    }
  }

  private CopulaTargets() {}

  static void print(Simulation simulation) {
    TargetTable table = new TargetTable("t-copula (Peng and Wang)");
    TCopula copula = TCopula.withDefaults();
    for (Row row :
        List.of(
            new Row(200, 0.1, 3, "88.6, 93.5"),
            new Row(200, 0.5, 3, "84.9, 90.8"),
            new Row(200, 0.5, 8, "81.5, 88.6"),
            new Row(500, 0.9, 8, "89.2, 94.2"))) {
      table.means(
          simulation.withRuns(simulation.runs() * 50 / row.n()),
          row.name(),
          "% covered: ν at 90%, ν at 95%, (ρ, ν) at 95%",
          row.printed(),
          1,
          random -> {
            double[][] pair = row.draw(random);
            double alone = copula.testDegreesOfFreedom(pair[0], pair[1], row.nu()).pValue();
            double joint =
                copula.testWithCorrelation(pair[0], pair[1], row.nu(), row.rho()).pValue();
            return new double[] {
              alone > 0.1 ? 100 : 0, alone > 0.05 ? 100 : 0, joint > 0.05 ? 100 : 0
            };
          });
    }
    Row row = new Row(200, 0.5, 3, "none");
    double truth = 2 * TDistribution.of(4).survivalProbability(Math.sqrt(4.0 / 3));
    table.intervals(
        simulation.withRuns(simulation.runs() / 40),
        row.name(),
        "tail dependence",
        row.printed(),
        random -> {
          double[][] pair = row.draw(random);
          return TargetTable.unclipped(truth, copula.tailDependence(pair[0], pair[1]));
        });
  }
}
