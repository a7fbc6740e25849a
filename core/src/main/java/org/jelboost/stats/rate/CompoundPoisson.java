package org.jelboost.stats.rate;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * The expected total per unit of time, θ = λ E[x], of events that arrive as a Poisson process and
 * have independent sizes x, after Wang (2010, chapter 4).
 *
 * <p>With n events in time t the statistic is ω times the likelihood of x − θt/n having mean 0,
 * where ω = Σ(x − x̄)²/Σx². A size that is NaN or infinite is refused, since leaving it out would
 * change the count.
 */
public final class CompoundPoisson extends LikelihoodMethod<CompoundPoisson> {
  private static final int FEW_EVENTS = 30;

  /** How the interval is found, where S = Σx. */
  public enum Method {
    /**
     * Our rule. The likelihood interval cannot leave n/t times the range of the sizes, so it misses
     * the noise of the count when they are nearly equal. Where the normal limits leave that range,
     * {@link #KEGLER} takes over, or {@link #NORMAL} if a size is negative. Equal sizes get the
     * exact Poisson interval. {@link Estimate#method()} tells which was used.
     */
    GUARDED,
    /** The likelihood interval whatever the sizes, with a warning where it is too short. */
    EL,
    /** S/t ± z √(Σx²)/t. */
    NORMAL,
    /** Kegler's interval, which is the normal one for log θ. S must be positive. */
    KEGLER
  }

  private final Method method;

  private CompoundPoisson(EmpiricalLikelihood likelihood, Method method) {
    super(likelihood, other -> new CompoundPoisson(other, method));
    this.method = method;
  }

  /** The likelihood, guarded against nearly equal sizes. */
  public static CompoundPoisson withDefaults() {
    return new CompoundPoisson(EmpiricalLikelihood.withDefaults(), Method.GUARDED);
  }

  /** The likelihood alone. */
  public static CompoundPoisson asPublished() {
    return withDefaults().withMethod(Method.EL);
  }

  /** Sets how the interval is found. */
  public CompoundPoisson withMethod(Method other) {
    return new CompoundPoisson(likelihood(), other);
  }

  /** The rate, from the sizes of all events that were seen in {@code time}. */
  public Estimate of(double[] sizes, double time) {
    Estimate normal = normal(sizes, time);
    if (normal.status() != Status.OK) {
      return normal;
    }
    return switch (method) {
      case GUARDED, EL -> byLikelihood(sizes, time, normal);
      case NORMAL -> normal;
      case KEGLER -> kegler(normal);
    };
  }

  private Estimate byLikelihood(double[] sizes, double time, Estimate normal) {
    boolean guarded = method == Method.GUARDED;
    int n = sizes.length;
    double[] rates = Vectors.of(n, i -> sizes[i] * (n / time));
    Sample.Moments moments = Sample.of(rates, null).moments();
    boolean tooShort = normal.lower() < moments.min() || normal.upper() > moments.max();
    if (guarded && moments.min() == moments.max()) {
      return exact(n, sizes[0] / time);
    }
    double omega = Math.pow(moments.spread() / (n * normal.standardError()), 2);
    if (guarded && (tooShort || omega * n < 2)) {
      return moments.min() >= 0 ? kegler(normal) : normal;
    }
    Equation equation = Equation.ofMean(rates).withFrequencies(Vectors.filled(n, omega));
    EstimateBuilder result =
        likelihood().of(equation.withEstimate(normal.value())).toBuilder()
            .standardError(normal.standardError());
    if (omega * n < 2) {
      result.status(Status.UNDEFINED, "the sizes vary too little for a likelihood interval");
    } else if (tooShort) {
      result.warning("the sizes vary so little that the interval misses the noise of the count");
    }
    return counted(result, n);
  }

  private Estimate normal(double[] sizes, double time) {
    Checks.positive("the time", time);
    double[] x = Values.finiteCopy("a size", sizes);
    double value = Arrays.stream(x).sum() / time;
    if (x.length < 2) {
      return Estimate.builder("normal", likelihood().level())
          .value(value)
          .count(x.length)
          .status(Status.UNDEFINED, "an interval needs at least 2 events")
          .build();
    }
    double error = Arrays.stream(x).reduce(0, Math::hypot) / time;
    return counted(likelihood().normal("normal", value, error).toBuilder(), x.length);
  }

  private Estimate kegler(Estimate normal) {
    double value = Checks.positive("the total per unit of time", normal.value());
    Estimate log = likelihood().normal("kegler", Math.log(value), normal.standardError() / value);
    return normal.toBuilder()
        .method(log.method())
        .interval(Math.exp(log.lower()), Math.exp(log.upper()))
        .statistic(theta -> theta > 0 ? log.statistic(Math.log(theta)) : Double.POSITIVE_INFINITY)
        .build();
  }

  /** Garwood's interval for the count, in units of what one event adds to the rate. */
  private Estimate exact(int events, double unit) {
    double tail = (1 - likelihood().level()) / 2;
    double few = unit * GammaDistribution.of(events, 1).inverseCumulativeProbability(tail);
    double many = unit * GammaDistribution.of(events + 1, 1).inverseSurvivalProbability(tail);
    return Estimate.builder("exact poisson", likelihood().level())
        .value(events * unit)
        .standardError(Math.sqrt(events) * Math.abs(unit))
        .count(events)
        .interval(Math.min(few, many), Math.max(few, many))
        .statistic(theta -> exactStatistic(events, Math.max(0, theta / unit)))
        .build();
  }

  /** The χ²₁ value whose tail is the two-sided p-value of the count. */
  private static double exactStatistic(int events, double mean) {
    double tail =
        Math.min(
            RegularizedGamma.P.value(events, mean), RegularizedGamma.Q.value(events + 1, mean));
    return 2 * Math.pow(InverseErfc.value(Math.min(1, 2 * tail)), 2);
  }

  private static Estimate counted(EstimateBuilder result, int events) {
    if (events < FEW_EVENTS) {
      result.warning("with fewer than 30 events a 95% interval may cover only about 91%");
    }
    return result.count(events).build();
  }
}
