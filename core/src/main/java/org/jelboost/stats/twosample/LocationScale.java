package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Whether a first sample differs from a second by a shift and a rescaling alone, X ~ σY + μ, and by
 * how much (Pahirko 2024, chapter 3). {@link StructuralModel} has the intervals for μ and σ.
 *
 * <p>The test aligns the samples and takes the greatest two-sample statistic over a grid of levels.
 * Aligning shrinks that statistic, so the χ² cut-off of the thesis's (3.40) would hardly ever
 * reject. The p-value comes from resamples instead, both drawn from the larger sample and aligned
 * anew. Instances are immutable.
 */
public final class LocationScale {
  private static final int LEAST_TO_FIT = 2;
  private static final int LEAST_TO_TEST = 10;
  private static final int MOST_FOR_PAIRS = 2000;
  private static final double[] DECILES = Vectors.of(9, k -> (k + 1) / 10.0);
  private static final String FLAT = "a sample is constant apart from its extremes";

  /** How μ and σ are estimated. */
  public enum Estimator {
    /** Matches the means and the standard deviations. Nothing is trimmed by default. */
    MOMENTS(0),
    /**
     * Minimises ∫(F⁻¹ − σG⁻¹ − μ)², which suits heavy tails better. By default 2% is trimmed from
     * each end, as it must be to reproduce the thesis's Table 3.1.
     */
    MALLOWS(0.02);

    private final double trim;

    Estimator(double trim) {
      this.trim = trim;
    }
  }

  private final EmpiricalLikelihood settings;
  private final Aligner aligner;
  private final double[] levels;
  private final @Nullable Bandwidth smoothing;

  private LocationScale(
      EmpiricalLikelihood settings,
      Aligner aligner,
      double[] levels,
      @Nullable Bandwidth smoothing) {
    this.settings = settings;
    this.aligner = aligner;
    this.levels = levels;
    this.smoothing = smoothing;
  }

  /** Moments, and an unsmoothed test at the nine deciles with 999 resamples. */
  public static LocationScale withDefaults() {
    return new LocationScale(
        EmpiricalLikelihood.withDefaults(), new Aligner(Estimator.MOMENTS, 0), DECILES, null);
  }

  /** Sets the estimator, with its default trim. */
  public LocationScale withEstimator(Estimator estimator) {
    return withEstimator(estimator, estimator.trim);
  }

  /** Sets the estimator and the share to trim from each end, from 0 to 0.25. */
  public LocationScale withEstimator(Estimator estimator, double trim) {
    return new LocationScale(settings, new Aligner(estimator, trim), levels, smoothing);
  }

  /** Sets the levels, each in (0, 1), of the quantiles at which the test compares the samples. */
  public LocationScale withGrid(double... quantiles) {
    return new LocationScale(settings, aligner, Likelihoods.levels(quantiles), smoothing);
  }

  /**
   * Tests that the smoothed {@link PpCurve} is the diagonal, rather than that the distribution
   * functions are equal. That takes several hundred times as long.
   */
  public LocationScale withSmoothing(Bandwidth rule) {
    return new LocationScale(settings, aligner, levels, rule);
  }

  public LocationScale withResamples(int resamples) {
    return new LocationScale(settings.withResamples(resamples), aligner, levels, smoothing);
  }

  public LocationScale withSeed(long seed) {
    return new LocationScale(settings.withSeed(seed), aligner, levels, smoothing);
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
    return test(Pair.of(first, second), smoothing == null ? "el" : PpCurve.METHOD, this::misfit);
  }

  /**
   * The {@linkplain #test test} by another statistic, which the thesis compares with: the distance
   * between the characteristic functions of the standardised samples, weighted by exp(−bt²). Each
   * resample takes quadratic time, so at most 2,000 values in all are taken.
   */
  public Estimate characteristicTest(double[] first, double[] second, double b) {
    CharacteristicDistance distance = new CharacteristicDistance(Checks.positive("b", b));
    Pair pair = Pair.of(first, second);
    Checks.between("the number of values", pair.size(), 0, MOST_FOR_PAIRS);
    return test(pair, "characteristic function", distance::of);
  }

  private Estimate test(Pair pair, String method, ToDoubleFunction<Pair> misfit) {
    EstimateBuilder result =
        pair.start(method + ", bootstrap", settings.level()).values(Vectors.filled(2, Double.NaN));
    Optional<String> obstacle = pair.obstacleToRescaling(LEAST_TO_TEST);
    Optional<Alignment> fit = obstacle.isPresent() ? Optional.empty() : aligner.fit(pair);
    if (fit.isEmpty()) {
      return result.status(Status.UNDEFINED, obstacle.orElse(FLAT)).build();
    }
    if (pair.isHeavilyTied()) {
      result.warning("many values are tied, so the test can miss a change of shape");
    }
    SortedSample source = pair.y().size() > pair.x().size() ? pair.y() : pair.x();
    Replicates replicates =
        new Replicates(
            settings,
            random ->
                misfit.applyAsDouble(
                    new Pair(
                        source.resampled(pair.x().size(), random),
                        source.resampled(pair.y().size(), random))));
    double statistic = misfit.applyAsDouble(pair);
    return result
        .values(new double[] {fit.get().location(), fit.get().scale()})
        .test(statistic, replicates.pValue(statistic))
        .build();
  }

  private double misfit(Pair pair) {
    return aligner
        .fit(pair)
        .map(fit -> greatestStatistic(pair.mappingY(fit::apply)))
        .orElse(Double.NaN);
  }

  private double greatestStatistic(Pair aligned) {
    return smoothing == null
        ? Arrays.stream(levels).map(t -> tableStatistic(aligned, t)).max().orElseThrow()
        : new SmoothedPair(aligned, smoothing).greatestStatistic(levels, levels);
  }

  /**
   * The statistic for equal shares below a point midway between the two quantiles. It is the
   * likelihood ratio of a 2 × 2 table, which needs no search.
   */
  private static double tableStatistic(Pair pair, double t) {
    double point = (pair.x().quantile(t) + pair.y().quantile(t)) / 2;
    int x = pair.x().countUpTo(point);
    int y = pair.y().countUpTo(point);
    double apart = logLikelihood(x, pair.x().size()) + logLikelihood(y, pair.y().size());
    return Math.max(0, 2 * (apart - logLikelihood(x + y, pair.size())));
  }

  private static double logLikelihood(int below, int size) {
    double share = (double) below / size;
    return below == 0 || below == size
        ? 0
        : below * Math.log(share) + (size - below) * Math.log1p(-share);
  }
}
