package org.jelboost.benchmarks.coverage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.stats.quantile.BlockQuantile;

/**
 * Chen and Wong's studies of block likelihood for quantiles. Their tables fit independent draws of
 * the same variance rather than the stated autoregressions, so both are run.
 */
final class BlockTargets {
  private static final int BURN_IN = 100;
  private static final Autoregression FIRST = new Autoregression(0.5, 0, 4 / 3.0);
  private static final Autoregression SECOND = new Autoregression(5 / 6.0, -1 / 6.0, 2.1);

  private record Autoregression(double first, double second, double variance) {
    double[] sample(UniformRandomProvider random, int size) {
      double[] series = Law.STANDARD.sample(random, BURN_IN + size);
      for (int t = 2; t < series.length; t++) {
        series[t] += first * series[t - 1] + second * series[t - 2];
      }
      return Arrays.copyOfRange(series, BURN_IN, series.length);
    }

    double quantile(double level) {
      return Math.sqrt(variance) * Law.PHI.inverseCumulativeProbability(level);
    }
  }

  private final Simulation simulation;
  private final MarkdownTable table;

  private BlockTargets(Simulation simulation) {
    this.simulation = simulation;
    table =
        MarkdownTable.start(
            "Chen and Wong (2006): coverage in percent (mean length), "
                + simulation.runs()
                + " runs",
            "Set-up",
            "Paper",
            "Independent draws",
            "Stated model",
            "Stated model, our defaults");
  }

  static void print(Simulation simulation) {
    BlockTargets study = new BlockTargets(simulation);
    BlockQuantile twelve = BlockQuantile.asPublished(12);
    study.row("Table 1a: AR(1)", FIRST, 300, 0.5, twelve, "94.7 (0.314)");
    study.row(
        "Table 1a, unsmoothed: AR(1)", FIRST, 300, 0.5, twelve.withBandwidth(0), "95.2 (0.337)");
    study.row("Table 1a: AR(1)", FIRST, 300, 0.05, twelve, "94.2 (0.518)");
    study.row("Table 1b: AR(1)", FIRST, 500, 0.5, BlockQuantile.asPublished(16), "94.9 (0.244)");
    study.row("Table 2a: AR(2)", SECOND, 300, 0.5, twelve, "94.7 (0.397)");
  }

  private void row(
      String source,
      Autoregression model,
      int size,
      double level,
      BlockQuantile method,
      String paper) {
    String name = source + ", N = " + size + ", q = " + level;
    double truth = model.quantile(level);
    Law marginal = Law.normal(0, Math.sqrt(model.variance()));
    List<Tally> tallies =
        simulation.tally(
            name,
            random -> {
              double[] series = model.sample(random, size);
              return List.of(
                  Trial.of(method.of(marginal.sample(random, size), level), truth),
                  Trial.of(method.of(series, level), truth),
                  Trial.of(BlockQuantile.withDefaults().of(series, level), truth));
            });
    table.row(
        name,
        paper,
        tallies.get(0).coverageAndWidth(),
        tallies.get(1).coverageAndWidth(),
        tallies.get(2).coverageAndWidth());
  }
}
