package org.jelboost.stats.inequality;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.internal.Profile;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.internal.Vectors;

/** A statistic's values on bootstrap resamples, and the intervals that their quantiles give. */
final class Resamples {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final double level;
  private final double[] sorted;
  private final int undefined;

  /** The statistic draws its own resample, and is NaN where it is undefined. */
  Resamples(EmpiricalLikelihood settings, ToDoubleFunction<UniformRandomProvider> statistic) {
    UniformRandomProvider random = Seeds.stream(settings.seed());
    double[] values = new double[settings.resamples()];
    for (int resample = 0; resample < values.length; resample++) {
      Checks.notInterrupted();
      values[resample] = statistic.applyAsDouble(random);
    }
    level = settings.level();
    sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    undefined = values.length - sorted.length;
  }

  Estimate percentile() {
    return between("percentile bootstrap", (1 - level) / 2, (1 + level) / 2);
  }

  /** Efron's BCa interval, whose acceleration comes from the pseudo-values. */
  Estimate corrected(double estimate, double[] pseudoValues) {
    double below = Vectors.sum(sorted.length, i -> (1 + Math.signum(estimate - sorted[i])) / 2);
    double bias = NORMAL.inverseCumulativeProbability((below + 0.5) / (sorted.length + 1));
    double mean = Arrays.stream(pseudoValues).average().orElseThrow();
    double squares = Arrays.stream(pseudoValues).map(v -> Math.pow(v - mean, 2)).sum();
    double cubes = Arrays.stream(pseudoValues).map(v -> Math.pow(v - mean, 3)).sum();
    double acceleration = squares == 0 ? 0 : cubes / (6 * Math.pow(squares, 1.5));
    DoubleUnaryOperator share =
        z ->
            NORMAL.cumulativeProbability(
                bias + (bias + z) / Math.max(0, 1 - acceleration * (bias + z)));
    double z = Profile.normalQuantile(level);
    return between("bca bootstrap", share.applyAsDouble(-z), share.applyAsDouble(z));
  }

  private Estimate between(String method, double low, double high) {
    EstimateBuilder result =
        Estimate.builder(method, level).interval(quantile(low), quantile(high));
    if (undefined > 0) {
      result.warning("left out " + undefined + " resamples on which the statistic is undefined");
    }
    return result.build();
  }

  /** Of 999 values, the 25th and the 975th stand at 0.025 and 0.975. */
  private double quantile(double share) {
    long rank = Math.max(1, Math.min(sorted.length, Math.round(share * (sorted.length + 1))));
    return sorted.length == 0 ? Double.NaN : sorted[(int) rank - 1];
  }
}
