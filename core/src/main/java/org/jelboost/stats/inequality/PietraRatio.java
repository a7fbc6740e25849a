package org.jelboost.stats.inequality;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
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
  private PietraRatio(EmpiricalLikelihood likelihood) {
    super(likelihood);
  }

  public static PietraRatio withDefaults() {
    return new PietraRatio(EmpiricalLikelihood.withDefaults());
  }

  @Override
  public PietraRatio withLikelihood(EmpiricalLikelihood likelihood) {
    return new PietraRatio(likelihood);
  }

  /** The ratio by jackknife empirical likelihood, whose centre is not quite the estimate. */
  public Estimate of(double[] values) {
    PietraSample sample = new PietraSample(values);
    return sample.finish(sample.jackknifed().likelihood(likelihood()));
  }

  /**
   * The estimate ± z standard errors from its influence function. The paper's variance prints 1 −
   * p² for (1 − p)², which is corrected here.
   */
  public Estimate normal(double[] values) {
    PietraSample sample = new PietraSample(values);
    return sample.finish(sample.jackknifed().normal(likelihood(), "normal", sample::standardError));
  }

  /** The mean of the ratio's pseudo-values ± z of its standard errors. */
  public Estimate jackknifeNormal(double[] values) {
    return fromPseudoValues(
        values,
        (sample, pseudoValues) -> {
          double centre = Arrays.stream(pseudoValues).average().orElseThrow();
          double error = Vectors.deviation(pseudoValues) / Math.sqrt(pseudoValues.length);
          return likelihood().normal("jackknife normal", centre, error).toBuilder()
              .centre(centre)
              .build();
        });
  }

  /** The percentile bootstrap, with the engine's seed and number of resamples. It tests nothing. */
  public Estimate percentileBootstrap(double[] values) {
    PietraSample sample = new PietraSample(values);
    return sample.finish(
        sample.jackknifed().result(likelihood(), () -> resamples(sample).percentile()));
  }

  /** The bias-corrected and accelerated bootstrap, set up as {@link #percentileBootstrap}. */
  public Estimate bcaBootstrap(double[] values) {
    return fromPseudoValues(
        values,
        (sample, pseudoValues) -> resamples(sample).corrected(sample.ratio(), pseudoValues));
  }

  private Resamples resamples(PietraSample sample) {
    return new Resamples(likelihood(), sample::resampledRatio);
  }

  private Estimate fromPseudoValues(
      double[] values, BiFunction<PietraSample, double[], Estimate> interval) {
    PietraSample sample = new PietraSample(values);
    Jackknifed jackknifed = sample.jackknifed();
    double[] pseudoValues = sample.pseudoValues();
    if (jackknifed.refusal().isEmpty() && !Arrays.stream(pseudoValues).allMatch(Double::isFinite)) {
      jackknifed = jackknifed.withoutInterval("the mean is not positive without one of the values");
    }
    return sample.finish(
        jackknifed.result(likelihood(), () -> interval.apply(sample, pseudoValues)));
  }
}
