package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.Replicates;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.SortedSample;

/**
 * The P-P curve F(G⁻¹(t)) of a first sample X with distribution F against a second Y with G, and
 * the ROC curve, by smoothed empirical likelihood (Pahirko 2024). Equal distributions give the
 * diagonal.
 *
 * <p>The statistic for a height Δ is the least over θ of ℓ(H((θ − X)/b₁) − Δ) + ℓ(H((θ − Y)/b₂) −
 * t), where H is the normal distribution function. It takes about a hundred passes over the data.
 * Instances are immutable.
 */
public final class PpCurve extends StatisticalMethod<PpCurve> {
  static final String METHOD = "smoothed el";
  static final String NO_CUT_OFF =
      "the resamples set no cut-off; use more of them, or quantiles nearer the middle";
  static final int LEAST_SIZE = 3;

  private static final int LEAST_IN_TAIL = 5;

  /** With less than this many values of X on one side of the quantile, the samples are apart. */
  private static final double APART = 1e-3;

  private static final int PLOTTED = 100;

  /** The shares of the first and of the second sample at or below one value. */
  public record Point(double first, double second) {}

  private final Bandwidth bandwidth;

  private PpCurve(EmpiricalLikelihood likelihood, Bandwidth bandwidth) {
    super(likelihood, other -> new PpCurve(other, bandwidth));
    this.bandwidth = bandwidth;
  }

  /** Level 0.95, {@link Bandwidth#NARROW}, and 999 resamples for a band. */
  public static PpCurve withDefaults() {
    return new PpCurve(EmpiricalLikelihood.withDefaults(), Bandwidth.NARROW);
  }

  /** Sets the rule for the bandwidths b₁ and b₂. */
  public PpCurve withBandwidth(Bandwidth rule) {
    return new PpCurve(likelihood(), rule);
  }

  /** The unsmoothed curve, for a plot: about 200 points at most, from (0, 0) to (1, 1). */
  public static List<Point> points(double[] first, double[] second) {
    Pair pair = Pair.of(first, second);
    if (pair.smallerSize() == 0) {
      return List.of();
    }
    return IntStream.rangeClosed(0, PLOTTED)
        .mapToDouble(k -> (double) k / PLOTTED)
        .flatMap(
            t ->
                DoubleStream.of(
                    pair.x().quantile(t), pair.y().quantile(t), Double.NEGATIVE_INFINITY))
        .sorted()
        .mapToObj(
            value ->
                new Point(
                    (double) pair.x().countUpTo(value) / pair.x().size(),
                    (double) pair.y().countUpTo(value) / pair.y().size()))
        .distinct()
        .toList();
  }

  /** The share of the first distribution that lies below the second's quantile t, in (0, 1). */
  public Estimate at(double[] first, double[] second, double t) {
    return point(Pair.of(first, second), Checks.insideUnit("a quantile", t), Optional.empty());
  }

  /**
   * Intervals that hold at all the {@code quantiles} together. Their cut-off, and each p-value,
   * come from the greatest statistic over the quantiles in bootstrap resamples.
   */
  public List<Estimate> band(double[] first, double[] second, double... quantiles) {
    return bandOf(Pair.of(first, second), Likelihoods.quantiles(quantiles));
  }

  /** The true positive rate at a false positive rate in (0, 1). Positives score higher. */
  public Estimate rocAt(double[] negatives, double[] positives, double fpr) {
    return point(mirrored(negatives, positives), Checks.insideUnit("fpr", fpr), Optional.empty());
  }

  /** A {@linkplain #band simultaneous band} for the ROC curve at these false positive rates. */
  public List<Estimate> rocBand(double[] negatives, double[] positives, double... fprs) {
    return bandOf(mirrored(negatives, positives), Likelihoods.quantiles(fprs));
  }

  /** Starts a result that rests on the quantile t of the second sample. */
  static EstimateBuilder start(Pair pair, double t, double level) {
    EstimateBuilder result = pair.start(METHOD, level);
    if (pair.y().size() * Math.min(t, 1 - t) < LEAST_IN_TAIL) {
      result.warning("fewer than 5 values lie beyond the quantile, so the interval undercovers");
    }
    return pair.isHeavilyTied() ? result.warning(Likelihoods.TIED) : result;
  }

  /** The ROC curve is the P-P curve of the negated scores. */
  private static Pair mirrored(double[] negatives, double[] positives) {
    return new Pair(
        SortedSample.of(positives, "positive").negated(),
        SortedSample.of(negatives, "negative").negated());
  }

  private List<Estimate> bandOf(Pair pair, double[] quantiles) {
    Optional<Replicates> replicates =
        pair.obstacle(LEAST_SIZE).isPresent()
            ? Optional.empty()
            : Optional.of(new SmoothedPair(pair, bandwidth).replicates(quantiles, likelihood()));
    return Arrays.stream(quantiles).mapToObj(t -> point(pair, t, replicates)).toList();
  }

  private Estimate point(Pair pair, double t, Optional<Replicates> band) {
    EstimateBuilder result = bandwidth.warn(start(pair, t, likelihood().level())).range(0, 1);
    Optional<String> obstacle = pair.obstacle(LEAST_SIZE);
    if (obstacle.isPresent()) {
      return result.status(Status.UNDEFINED, obstacle.get()).build();
    }
    SmoothedPair smoothed = new SmoothedPair(pair, bandwidth);
    double height = smoothed.curveAt(t);
    double inTail = pair.x().size() * Math.min(height, 1 - height);
    if (inTail < APART) {
      return result
          .value(height)
          .interval(height, height)
          .status(Status.DEGENERATE, "one sample lies wholly on one side of the other's quantile")
          .build();
    }
    if (inTail < LEAST_IN_TAIL) {
      result.warning("the curve is within 5 values of 0 or 1, so the interval undercovers");
    }
    double error = Math.sqrt(height * (1 - height) / pair.smallerSize());
    Profile profile = new Profile(other -> smoothed.statistic(t, other), height, error, 0, 1);
    return band.map(replicates -> banded(result, profile, replicates))
        .orElseGet(() -> Results.inverted(result, profile, likelihood().level()))
        .build();
  }

  private EstimateBuilder banded(EstimateBuilder result, Profile profile, Replicates band) {
    double z = Math.sqrt(band.critical(likelihood().level()));
    result
        .method(METHOD + " band")
        .value(profile.centre())
        .statistic(profile.statistic())
        .tail(band::pValue);
    return Double.isFinite(z)
        ? result.interval(profile.lower(z), profile.upper(z))
        : result.interval(0, 1).warning(NO_CUT_OFF);
  }
}
