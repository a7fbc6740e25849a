package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.internal.Checks;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.Sensitivity;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.SortedSample;
import org.jelboost.stats.internal.Vectors;

/**
 * Differences and ratios of quantiles, between two samples or within one, by smoothed jackknife
 * empirical likelihood (Yang 2012, chapter 5). No density is estimated. Ranks are smoothed by the
 * integrated Epanechnikov kernel K, so the data's units play no part. Instances are immutable.
 */
public final class QuantileGaps extends StatisticalMethod<QuantileGaps> {
  private static final String METHOD = "smoothed jel";
  private static final int LEAST_SIZE = 4;

  /** With 20 values beyond a quantile, a 95% interval can cover 90%. */
  private static final int LEAST_IN_TAIL = 30;

  private final boolean published;

  private QuantileGaps(EmpiricalLikelihood likelihood, boolean published) {
    super(likelihood, other -> new QuantileGaps(other, published));
    this.published = published;
  }

  /** A bandwidth of 1/∛n, narrowed where the kernel would reach past the end of the ranks. */
  public static QuantileGaps withDefaults() {
    return new QuantileGaps(EmpiricalLikelihood.withDefaults(), false);
  }

  /** The paper's bandwidth, 1/∛n for every quantile. It is biased in the tails. */
  public static QuantileGaps asPublished() {
    return new QuantileGaps(EmpiricalLikelihood.withDefaults(), true);
  }

  /**
   * The first sample's quantile p minus the second's: the θ at which the {@link Sensitivity} of θ −
   * X against −Y, at the false positive rate p, is p. Between laws of unlike shape it can cover too
   * little: the paper finds about 90% at every size for an exponential against a normal one at p =
   * 0.2.
   */
  public Estimate difference(double[] first, double[] second, double p) {
    Sensitivity point = rocPoint(p);
    Pair pair = Pair.of(first, second);
    double[] negatives = pair.y().negated().values();
    return between(pair, p, theta -> point.of(negatives, subtracted(theta, pair.x().values())));
  }

  /**
   * As {@link #difference}, with missing values {@linkplain Sensitivity#ofImputed imputed} rather
   * than left out. That only adds noise.
   */
  public Estimate imputedDifference(double[] first, double[] second, double p) {
    long seed = likelihood().seed();
    Sensitivity point = rocPoint(p);
    double[] x = first.clone();
    double[] negatives = subtracted(0, second);
    Pair observed = Pair.of(withoutMissing(first), withoutMissing(second));
    return between(observed, p, theta -> point.ofImputed(negatives, subtracted(theta, x), seed));
  }

  /** The first sample's quantile p over the second's, for positive values. */
  public Estimate ratio(double[] first, double[] second, double p) {
    return Likelihoods.exponentiated(difference(logarithms(first), logarithms(second), p));
  }

  /**
   * The quantile {@code high} minus the quantile {@code low} of one sample; 0.25 and 0.75 give the
   * interquartile range. It is the η at which K((low − F(x − η))/h) has the mean {@code high}.
   */
  public Estimate spread(double[] values, double low, double high) {
    Checks.insideUnit("the lower quantile", low);
    Checks.require(
        high > low && high < 1, "the upper quantile", high, "in (" + Checks.plain(low) + ", 1)");
    SortedSample sample = SortedSample.of(values);
    EstimateBuilder result =
        start(
                Estimate.builder(METHOD, likelihood().level()),
                sample.size(),
                Math.min(low, 1 - high))
            .range(0, Double.POSITIVE_INFINITY);
    sample.describe(result);
    if (sample.size() < LEAST_SIZE || sample.range() == 0) {
      return result.status(Status.UNDEFINED, "it takes 4 values that are not all equal").build();
    }

    if (sample.isHeavilyTied()) {
      result.warning(Likelihoods.TIED);
    }
    RankShare share = rankShare(sample, low);
    return new Steps(
            eta -> share.value(x -> x - eta) - high,
            eta -> ScalarSolver.ofZeroMean(Matrices.minus(share.pseudoValues(x -> x - eta), high)),
            0,
            2 * sample.range(),
            sample.deviation() / Math.sqrt(sample.size()))
        .fill(result, likelihood().level())
        .build();
  }

  /**
   * The quantile {@code high} over the quantile {@code low}, for positive values. It is the {@link
   * #spread} of their logarithms, whose skew biases the smoothing at any sample size.
   */
  public Estimate spreadRatio(double[] values, double low, double high) {
    return Likelihoods.exponentiated(spread(logarithms(values), low, high)).toBuilder()
        .warning(
            "where the logarithms are skewed, a 95% interval for this ratio may cover only 85%")
        .build();
  }

  /**
   * The share of positive values below {@code fraction} times their quantile p. With 0.6 and 0.5 it
   * is a common measure of poverty.
   */
  public Estimate lowShare(double[] values, double fraction, double p) {
    Checks.insideUnit("the fraction", fraction);
    Checks.insideUnit("a quantile", p);
    SortedSample logs = SortedSample.of(logarithms(values));
    EstimateBuilder result =
        Estimate.builder(METHOD, likelihood().level())
            .status(Status.UNDEFINED, "it takes at least 4 values");
    if (logs.size() >= LEAST_SIZE) {
      RankShare share = rankShare(logs, p);
      DoubleUnaryOperator threshold = x -> x - Math.log(fraction);
      Equation equation =
          Equation.ofPseudoValues(share.pseudoValues(threshold))
              .withEstimate(share.value(threshold))
              .withRange(0, 1);
      result = likelihood().of(equation).toBuilder();
    }
    return logs.describe(start(result, logs.size(), p).method(METHOD)).build();
  }

  private Estimate between(Pair pair, double p, DoubleFunction<Estimate> pointAt) {
    EstimateBuilder result = start(pair.start(METHOD, likelihood().level()), pair.smallerSize(), p);
    Optional<String> obstacle = pair.obstacle(LEAST_SIZE);
    if (obstacle.isPresent()) {
      double gap =
          pair.smallerSize() == 0 ? Double.NaN : pair.x().quantile(p) - pair.y().quantile(p);
      return result.value(gap).status(Status.UNDEFINED, obstacle.get()).build();
    }
    if (pair.isHeavilyTied()) {
      result.warning(Likelihoods.TIED);
    }
    double spread = pair.x().deviation() + pair.y().deviation();
    return new Steps(
            theta -> pointAt.apply(theta).value() - p,
            theta -> pointAt.apply(theta).statistic(p),
            pair.x().min() - pair.y().max() - spread,
            pair.x().max() - pair.y().min() + spread,
            spread / Math.sqrt(pair.size()))
        .fill(result, likelihood().level())
        .build();
  }

  private static EstimateBuilder start(EstimateBuilder result, int size, double p) {
    return size * Math.min(p, 1 - p) < LEAST_IN_TAIL
        ? result.warning(
            "fewer than 30 values lie beyond a quantile, so the interval may undercover")
        : result;
  }

  private Sensitivity rocPoint(double p) {
    Checks.insideUnit("a quantile", p);
    return published
        ? Sensitivity.asPublished(p)
        : Sensitivity.at(p).withMethod(IntervalMethod.YANG);
  }

  private RankShare rankShare(SortedSample sample, double p) {
    double widest = published ? 1 : Math.min(p, 1 - p);
    return new RankShare(sample, p, Math.min(1 / Math.cbrt(sample.size()), widest));
  }

  private static double[] subtracted(double from, double[] values) {
    return Vectors.of(values.length, i -> from - values[i]);
  }

  private static double[] withoutMissing(double[] values) {
    return CompleteRows.of(values).column(0);
  }

  private static double[] logarithms(double[] values) {
    return Arrays.stream(values)
        .map(value -> Double.isNaN(value) ? value : Math.log(Checks.positive("a value", value)))
        .toArray();
  }
}
