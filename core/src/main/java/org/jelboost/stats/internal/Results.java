package org.jelboost.stats.internal;

import java.util.Objects;
import java.util.function.Supplier;
import org.jelboost.InvalidInputException;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.Sample;

/** Ways to start a result, and to keep many of them in little memory. */
public final class Results {
  private static final int FEW = 100;

  /** The coverage error grows as skewness² / n, and is a few percent from here on. */
  private static final double SKEWED = 0.05;

  private Results() {}

  /**
   * One column's result, which keeps no per-row arrays: a test computes it again. A column that the
   * computation refuses, as for an infinite cell, is undefined, so that the other columns go on.
   */
  public static Estimate recomputed(EmpiricalLikelihood engine, Supplier<Estimate> computation) {
    try {
      return computation.get().toBuilder()
          .jointStatistic(hypothesis -> computation.get().statistic(hypothesis))
          .region(hypothesis -> computation.get().contains(hypothesis))
          .build();
    } catch (InvalidInputException refusal) {
      return undefined(engine, Objects.requireNonNull(refusal.getMessage())).build();
    }
  }

  /** Sets the profile's centre, statistic and χ²₁ interval. */
  public static EstimateBuilder inverted(EstimateBuilder result, Profile profile, double level) {
    double z = Profile.normalQuantile(level);
    return result
        .value(profile.centre())
        .statistic(profile.statistic())
        .interval(profile.lower(z), profile.upper(z));
  }

  /** Warns where a likelihood of these influences, each with a count, covers too rarely. */
  public static EstimateBuilder warnIfSmallOrSkewed(
      EstimateBuilder result, double[] influences, double[] counts) {
    Sample.Moments moments = Sample.of(influences, counts).moments();
    // With the spread as the unit, the sum of the cubes is skewness / √n.
    double cubes =
        Vectors.sum(
            counts.length,
            k -> counts[k] * Math.pow((influences[k] - moments.mean()) / moments.spread(), 3));
    return moments.weight() < FEW || cubes * cubes > SKEWED
        ? result.warning(
            "the sample is small or very skewed: a 95% interval may then cover as little as 85%")
        : result;
  }

  /** A result without numbers. */
  public static EstimateBuilder undefined(EmpiricalLikelihood engine, String reason) {
    return jel(engine).status(Status.UNDEFINED, reason);
  }

  /** Starts a result by jackknife empirical likelihood, at the engine's level. */
  public static EstimateBuilder jel(EmpiricalLikelihood engine) {
    return Estimate.builder("jel", engine.level());
  }
}
