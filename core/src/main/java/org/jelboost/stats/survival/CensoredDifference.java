package org.jelboost.stats.survival;

import java.util.Optional;
import java.util.function.Function;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * Differences between two independent groups of lifetimes (Pahirko 2024, chapter 2).
 *
 * <p>Each Kaplan–Meier integral is written as the mean of a term for each row. The statistic is
 * that for a difference of those means, times the ratio of the terms' variance to the jackknife's,
 * since the terms are not independent. Instances are immutable.
 */
public final class CensoredDifference extends StatisticalMethod<CensoredDifference> {
  private static final String METHOD = "scaled el";

  /** A standard error below this share of the estimate is rounding error. */
  private static final double NEGLIGIBLE = 1e-11;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final boolean published;

  private CensoredDifference(EmpiricalLikelihood likelihood, boolean published) {
    super(likelihood, other -> new CensoredDifference(other, published));
    this.published = published;
  }

  /**
   * For survival and the restricted mean, times past the one asked about count as events. That is
   * our change: it keeps the estimate and does away with the large weights of late events.
   */
  public static CensoredDifference withDefaults() {
    return new CensoredDifference(EmpiricalLikelihood.withDefaults(), false);
  }

  /** The thesis's form, in which only the last time is turned into an event. */
  public static CensoredDifference asPublished() {
    return new CensoredDifference(EmpiricalLikelihood.withDefaults(), true);
  }

  /** The difference in the chance of outliving {@code time}. */
  public Estimate survival(Lifetimes first, Lifetimes second, double time) {
    return difference(first, second, justAfter(time), each -> survivors(each, time, cut(time)))
        .range(-1, 1)
        .build();
  }

  /** The difference in the mean of min(lifetime, {@code time}). */
  public Estimate restrictedMean(Lifetimes first, Lifetimes second, double time) {
    return difference(
            first,
            second,
            Checks.positive("the time", time),
            each -> KaplanMeierSum.overDistribution(each, t -> Math.min(t, time), cut(time)))
        .range(-time, time)
        .build();
  }

  /** The difference in the Nelson–Aalen cumulative hazard at {@code time}. */
  public Estimate cumulativeHazard(Lifetimes first, Lifetimes second, double time) {
    Checks.nonNegative("the time", time);
    return difference(first, second, time, each -> KaplanMeierSum.ofHazard(each, time)).build();
  }

  /** The difference in the mean of the lifetime to a positive power; 1 gives the mean. */
  public Estimate moment(Lifetimes first, Lifetimes second, double power) {
    Checks.positive("the power", power);
    Function<Lifetimes, KaplanMeierSum> moment =
        each -> KaplanMeierSum.overDistribution(each, t -> Math.pow(t, power), NEVER);
    return unrestricted(difference(first, second, NEVER, moment), first, second);
  }

  /** The difference in the mean time left to those who outlive {@code time}. */
  public Estimate meanResidualLife(Lifetimes first, Lifetimes second, double time) {
    Function<Lifetimes, KaplanMeierSum> left =
        each ->
            KaplanMeierSum.overDistribution(each, t -> Math.max(0, t - time), NEVER)
                .over(survivors(each, time, NEVER));
    return unrestricted(difference(first, second, justAfter(time), left), first, second);
  }

  private EstimateBuilder difference(
      Lifetimes first, Lifetimes second, double horizon, Function<Lifetimes, KaplanMeierSum> sum) {
    int count = first.size() + second.size();
    EstimateBuilder undefined = Estimate.builder(METHOD, likelihood().level()).count(count);
    Optional<String> obstacle = first.obstacle(horizon).or(() -> second.obstacle(horizon));
    if (obstacle.isPresent()) {
      return undefined.status(Status.UNDEFINED, obstacle.get());
    }
    KaplanMeierSum one = sum.apply(first);
    KaplanMeierSum other = sum.apply(second);
    undefined.value(one.value() - other.value());
    if (!varies(one) || !varies(other)) {
      return undefined.status(
          Status.UNDEFINED, "a sample has too few events or survivors to show its variance");
    }
    double error = Math.hypot(one.jackknifeError(), other.jackknifeError());
    double ratio = Math.pow(Math.hypot(one.naiveError(), other.naiveError()) / error, 2);
    EstimateBuilder result =
        likelihood().difference(scaled(one, ratio), scaled(other, ratio)).toBuilder()
            .method(METHOD)
            .count(count)
            .standardError(error);
    return first.warn(second.warn(result, horizon), horizon);
  }

  /** The statistic is linear in the frequencies, so they carry the factor. */
  private static Equation scaled(KaplanMeierSum sum, double factor) {
    return Equation.ofMean(sum.terms()).withFrequencies(Vectors.filled(sum.terms().length, factor));
  }

  private static boolean varies(KaplanMeierSum sum) {
    return sum.isFinite() && sum.jackknifeError() > NEGLIGIBLE * sum.value();
  }

  private static Estimate unrestricted(EstimateBuilder result, Lifetimes first, Lifetimes second) {
    if (Math.min(first.followUp(), second.followUp()) < NEVER) {
      result.warning(
          "the last time is censored and counts as an event, which biases the result; prefer the"
              + " restricted mean");
    }
    return result.build();
  }

  private static KaplanMeierSum survivors(Lifetimes sample, double time, double cut) {
    return KaplanMeierSum.overDistribution(sample, t -> t > time ? 1 : 0, cut);
  }

  private double cut(double time) {
    return published ? NEVER : time;
  }

  /** Outliving a time shows only if follow-up goes past it. */
  private static double justAfter(double time) {
    return Math.nextUp(Checks.nonNegative("the time", time));
  }
}
