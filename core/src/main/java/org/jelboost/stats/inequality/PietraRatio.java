package org.jelboost.stats.inequality;

import java.util.Arrays;
import java.util.function.Function;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.stats.internal.Jackknifed;
import org.jelboost.stats.internal.Vectors;

/**
 * The Pietra ratio E|X − μ| / (2μ), after Zhao, Su and Yang (2020): the share of the total that
 * must move to make all values equal. It takes O(n log n) time.
 *
 * <p>The mean must be positive. Negative values bring a warning, as the ratio can then pass 1. The
 * paper's adjusted, extended and balanced intervals are chosen by {@link #withVariant}.
 */
public final class PietraRatio extends LikelihoodMethod<PietraRatio> {
  private static final int FEW = 30;

  /** How the interval is found. */
  public enum Method {
    /** Jackknife empirical likelihood, whose centre is not quite the estimate. */
    JEL,
    /**
     * The estimate ± z standard errors from its influence function. The paper's variance prints 1 −
     * p² for (1 − p)², which is corrected here.
     */
    NORMAL,
    /** The mean of the ratio's pseudo-values ± z of its standard errors. */
    JACKKNIFE_NORMAL,
    /** The percentile bootstrap. It tests nothing. */
    PERCENTILE_BOOTSTRAP,
    /** The bias-corrected and accelerated bootstrap. It tests nothing. */
    BCA_BOOTSTRAP
  }

  private final Method method;

  private PietraRatio(EmpiricalLikelihood likelihood, Method method) {
    super(likelihood, other -> new PietraRatio(other, method));
    this.method = method;
  }

  /** Jackknife empirical likelihood. */
  public static PietraRatio withDefaults() {
    return new PietraRatio(EmpiricalLikelihood.withDefaults(), Method.JEL);
  }

  /** Sets how the interval is found. */
  public PietraRatio withMethod(Method other) {
    return new PietraRatio(likelihood(), other);
  }

  /** The ratio. */
  public Estimate of(double[] values) {
    PietraSample sample = new PietraSample(values);
    EstimateBuilder result = interval(sample);
    if (sample.size() < FEW) {
      result.warning("with fewer than 30 values a 95% interval may cover only about 90%");
    }
    return sample.finish(result);
  }

  private EstimateBuilder interval(PietraSample sample) {
    Jackknifed ratio = sample.jackknifed();
    return switch (method) {
      case JEL -> ratio.likelihood(likelihood());
      case NORMAL -> ratio.normal(likelihood(), "normal", sample::standardError);
      case JACKKNIFE_NORMAL -> fromPseudoValues(ratio, sample.pseudoValues(), this::aboutTheMean);
      case PERCENTILE_BOOTSTRAP -> ratio.result(likelihood(), () -> resamples(sample).percentile());
      case BCA_BOOTSTRAP ->
          fromPseudoValues(
              ratio,
              sample.pseudoValues(),
              pseudoValues -> resamples(sample).corrected(sample.ratio(), pseudoValues));
    };
  }

  private Estimate aboutTheMean(double[] pseudoValues) {
    double centre = Arrays.stream(pseudoValues).average().orElseThrow();
    double error = Vectors.deviation(pseudoValues) / Math.sqrt(pseudoValues.length);
    return likelihood().normal("jackknife normal", centre, error).toBuilder()
        .centre(centre)
        .build();
  }

  private Resamples resamples(PietraSample sample) {
    return new Resamples(likelihood(), sample::resampledRatio);
  }

  private EstimateBuilder fromPseudoValues(
      Jackknifed ratio, double[] pseudoValues, Function<double[], Estimate> interval) {
    boolean usable =
        !ratio.refusal().isEmpty() || Arrays.stream(pseudoValues).allMatch(Double::isFinite);
    return (usable
            ? ratio
            : ratio.withoutInterval("the mean is not positive without one of the values"))
        .result(likelihood(), () -> interval.apply(pseudoValues));
  }
}
