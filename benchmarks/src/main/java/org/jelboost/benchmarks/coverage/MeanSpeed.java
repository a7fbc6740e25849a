package org.jelboost.benchmarks.coverage;

import java.util.List;
import java.util.Map;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.internal.Seeds;

/** Times the interval for the mean of heavy-tailed values, as their number grows. */
final class MeanSpeed {

  private static final Law PARETO = random -> Math.pow(1 - random.nextDouble(), -1 / 2.1);

  private MeanSpeed() {}

  static void print() {
    GrowthTable.print(
        "The mean of Pareto(2.1) values",
        List.of(100_000, 1_000_000, 10_000_000),
        count -> {
          double[] values = PARETO.sample(Seeds.stream(Seeds.DEFAULT), count);
          return Map.of(
              "a mean with its interval", () -> EmpiricalLikelihood.withDefaults().mean(values));
        });
  }
}
