package org.jelboost.benchmarks.coverage;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.internal.Checks;
import org.jelboost.stats.divergence.ExtropyDivergence;
import org.jelboost.stats.divergence.PointDivergence;

/** The tables of the survival-extropy divergence, on exponential samples. */
final class DivergenceTargets {
  private record Rates(double first, double second, int firstSize, int secondSize) {
    double[][] draw(UniformRandomProvider random) {
      return new double[][] {
        Law.exponential(first).sample(random, firstSize),
        Law.exponential(second).sample(random, secondSize)
      };
    }

    double truth() {
      return 1 / (2 * first) + 1 / (2 * second) - 2 / (first + second);
    }

    String name() {
      return "rates %s, %s; sizes %d, %d"
          .formatted(Checks.plain(first), Checks.plain(second), firstSize, secondSize);
    }
  }

  private static final ExtropyDivergence DIVERGENCE = ExtropyDivergence.withDefaults();

  private final TargetTable table =
      new TargetTable("Survival-extropy divergence (Garg, Dewan and Kattumannil)");
  private final Simulation simulation;

  private DivergenceTargets(Simulation simulation) {
    this.simulation = simulation;
  }

  static void print(Simulation simulation) {
    DivergenceTargets targets = new DivergenceTargets(simulation);
    targets.errors(new Rates(0.5, 0.1, 50, 50), "0.621, 0.599, 0.549", 3);
    targets.errors(new Rates(2, 5, 10, 10), "0.0062, 0.0074, 0.0048", 4);
    targets.comparators();
    targets.intervals(new Rates(1, 2, 30, 40), "95.2 (0.200), 97.0 (0.197)");
    targets.intervals(new Rates(0.1, 0.5, 100, 100), "96.0 (0.112), 97.5 (0.121)");
  }

  private void errors(Rates rates, String printed, int decimals) {
    table.means(
        simulation,
        rates.name(),
        "mean squared error: kernel, empirical, unbiased",
        printed,
        decimals,
        random -> {
          double[][] x = rates.draw(random);
          return DoubleStream.of(
                  PointDivergence.KERNEL.of(x[0], x[1]),
                  PointDivergence.EMPIRICAL.of(x[0], x[1]),
                  DIVERGENCE.withMethod(ExtropyDivergence.Method.NORMAL).of(x[0], x[1]).value())
              .map(estimate -> Math.pow(estimate - rates.truth(), 2))
              .toArray();
        });
  }

  private void comparators() {
    Rates rates = new Rates(2, 1, 50, 40);
    table.means(
        simulation.withRuns(simulation.runs() / 4),
        rates.name(),
        "mean squared error: kernel, crossed hazards, Kullback–Leibler",
        "0.0038, 0.0096, 0.0351",
        4,
        random -> {
          double[][] x = rates.draw(random);
          return DoubleStream.of(
                  PointDivergence.KERNEL.of(x[0], x[1]) - rates.truth(),
                  PointDivergence.CROSSED_HAZARDS.of(x[0], x[1]) - 1.0 / 3,
                  PointDivergence.KULLBACK_LEIBLER.of(x[0], x[1]) - (Math.log(2) - 0.5))
              .map(error -> error * error)
              .toArray();
        });
  }

  private void intervals(Rates rates, String printed) {
    table.intervals(
        simulation,
        rates.name(),
        "JEL, normal",
        printed,
        random -> {
          double[][] x = rates.draw(random);
          return TargetTable.unclipped(
              rates.truth(),
              DIVERGENCE.of(x[0], x[1]),
              DIVERGENCE.withMethod(ExtropyDivergence.Method.NORMAL).of(x[0], x[1]));
        });
  }
}
