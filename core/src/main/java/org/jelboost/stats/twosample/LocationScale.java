package org.jelboost.stats.twosample;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.InvalidInputException;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Replicates;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.SortedSample;
import org.jelboost.stats.internal.Vectors;

/**
 * Whether a first sample differs from a second by a shift and a rescaling alone, X ~ σY + μ, and by
 * how much (Pahirko 2024, chapter 3). {@link StructuralModel} has the intervals for μ and σ.
 *
 * <p>The test aligns the samples and takes the greatest two-sample statistic over a grid of
 * quantiles. Aligning shrinks that statistic, so the χ² cut-off of the thesis's (3.40) would hardly
 * ever reject. The p-value comes from resamples instead, both drawn from the larger sample and
 * aligned anew. Instances are immutable.
 */
public final class LocationScale extends StatisticalMethod<LocationScale> {
  private static final int LEAST_TO_FIT = 2;
  private static final int LEAST_TO_TEST = 10;
  private static final String FLAT = "a sample is constant apart from its extremes";

  /** How μ and σ are estimated. */
  public enum Estimator {
    /** Matches the means and the standard deviations. Nothing is trimmed by default. */
    MOMENTS,
    /**
     * Minimises ∫(F⁻¹ − σG⁻¹ − μ)², which suits heavy tails better. By default 2% is trimmed from
     * each end, as it must be to reproduce the thesis's Table 3.1.
     */
    MALLOWS
  }

  /** The statistic of the {@linkplain #test test}. */
  public enum Method {
    /**
     * The greatest likelihood ratio for equal distribution functions at the quantiles. It is
     * conservative on small or rounded samples. Under heavy tails it needs {@link
     * Estimator#MALLOWS}, as moments make it liberal.
     */
    EL,
    /**
     * The greatest for the smoothed {@link PpCurve} being the diagonal there. That takes several
     * hundred times as long.
     */
    SMOOTHED_EL,
    /**
     * The distance between the characteristic functions of the standardised samples, weighted by
     * exp(−bt²), which the thesis compares with. Each resample takes quadratic time, so at most
     * 2,000 values in all are taken.
     */
    CHARACTERISTIC,
    /**
     * That distance between the functions' real parts, for distributions that are known to be
     * symmetric. It is blind to the direction of a skew.
     */
    SYMMETRIC_CHARACTERISTIC
  }

  private final Aligner aligner;
  private final Misfit misfit;

  private LocationScale(EmpiricalLikelihood likelihood, Aligner aligner, Misfit misfit) {
    super(likelihood, other -> new LocationScale(other, aligner, misfit));
    this.aligner = aligner;
    this.misfit = misfit;
  }

  /** Moments, and {@link Method#EL} at the nine deciles. */
  public static LocationScale withDefaults() {
    return new LocationScale(
        EmpiricalLikelihood.withDefaults(), new Aligner(Estimator.MOMENTS), Misfit.DEFAULT);
  }

  /** Sets how μ and σ are estimated. */
  public LocationScale withEstimator(Estimator estimator) {
    return new LocationScale(likelihood(), new Aligner(estimator, aligner.givenTrim()), misfit);
  }

  /** Sets the share to trim from each end, from 0 to 0.25, in place of the estimator's own. */
  public LocationScale withTrim(double trim) {
    Checks.require(trim >= 0 && trim <= 0.25, "the trim", trim, "from 0 to 0.25");
    return new LocationScale(likelihood(), new Aligner(aligner.estimator(), trim), misfit);
  }

  /** Sets the statistic of the test. */
  public LocationScale withMethod(Method method) {
    return testing(new Misfit(method, misfit.quantiles(), misfit.bandwidth(), misfit.decay()));
  }

  /** Sets the quantiles, each in (0, 1), at which the likelihood tests compare the samples. */
  public LocationScale withQuantiles(double... quantiles) {
    double[] grid = Likelihoods.quantiles(quantiles);
    return testing(new Misfit(misfit.method(), grid, misfit.bandwidth(), misfit.decay()));
  }

  /** Sets the rule for {@link Method#SMOOTHED_EL}. The default is {@link Bandwidth#NARROW}. */
  public LocationScale withBandwidth(Bandwidth rule) {
    return testing(new Misfit(misfit.method(), misfit.quantiles(), rule, misfit.decay()));
  }

  /** Sets b, by which the weight of the characteristic functions decays. The default is 0.5. */
  public LocationScale withDecay(double decay) {
    Checks.positive("the decay", decay);
    return testing(new Misfit(misfit.method(), misfit.quantiles(), misfit.bandwidth(), decay));
  }

  /**
   * The shift and rescaling that take the second sample to the first.
   *
   * @throws InvalidInputException if a sample is constant or has fewer than 2 values
   */
  public Alignment fit(double[] first, double[] second) {
    Pair pair = Pair.of(first, second);
    Optional<String> obstacle = pair.obstacleToRescaling(LEAST_TO_FIT);
    if (obstacle.isPresent()) {
      throw new InvalidInputException(obstacle.get());
    }
    return aligner.fit(pair).orElseThrow(() -> new InvalidInputException(FLAT));
  }

  /**
   * Tests that the samples have one shape: a small {@link Estimate#pValue()} says that they do not.
   * The result's values are μ and σ. Each sample needs 10 values.
   */
  public Estimate test(double[] first, double[] second) {
    Pair pair = Pair.of(first, second);
    EstimateBuilder result =
        misfit.start(pair, likelihood().level()).values(Vectors.filled(2, Double.NaN));
    Optional<String> obstacle = pair.obstacleToRescaling(LEAST_TO_TEST);
    Optional<Alignment> fit = obstacle.isPresent() ? Optional.empty() : aligner.fit(pair);
    if (fit.isEmpty()) {
      return result.status(Status.UNDEFINED, obstacle.orElse(FLAT)).build();
    }
    SortedSample source = pair.y().size() > pair.x().size() ? pair.y() : pair.x();
    Function<UniformRandomProvider, Pair> draw =
        random ->
            new Pair(
                source.resampled(pair.x().size(), random),
                source.resampled(pair.y().size(), random));
    Replicates replicates =
        new Replicates(
            likelihood().resamples(),
            likelihood().seed(),
            random -> misfit.of(draw.apply(random), aligner));
    double statistic = misfit.of(pair, aligner);
    return misfit
        .warn(result, pair)
        .values(new double[] {fit.get().location(), fit.get().scale()})
        .test(statistic, replicates.pValue(statistic))
        .build();
  }

  private LocationScale testing(Misfit other) {
    return new LocationScale(likelihood(), aligner, other);
  }
}
