package org.jelboost.roc;

import java.util.Arrays;
import java.util.List;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.internal.Checks;
import org.jelboost.roc.PseudoValues.Centre;
import org.jelboost.roc.PseudoValues.OfClass;

/**
 * Yang's (2012, chapter 4) smoothed area for false positive rates up to p. Prefer {@link
 * PartialAuc}: this one depends on the scale of the scores, and takes O(mn) time.
 *
 * <p>With σ the logistic function, a positive x is outscored by the share u = mean σ((y − x)/h) of
 * the negatives y, and earns p − h·log((1 + e^(p/h))/(1 + e^((p − u)/h))). The paper's h = m^(−1/4)
 * for m positives biases the area badly, so there is no default. Instances are immutable.
 */
public final class SmoothedPartialAuc {
  /** A bias of this many standard errors takes a 95% interval's coverage to 92%. */
  private static final double HARMFUL_BIAS = 0.5;

  private final double maxFpr;
  private final double bandwidth;
  private final double level;

  private SmoothedPartialAuc(double maxFpr, double bandwidth, double level) {
    this.maxFpr = Checks.share("maxFpr", maxFpr);
    this.bandwidth = Checks.positive("the bandwidth", bandwidth);
    this.level = Checks.insideUnit("level", level);
  }

  /**
   * The area up to {@code maxFpr}, in (0, 1]. Try a bandwidth of 0.02 for scores near 1 in size.
   */
  public static SmoothedPartialAuc upTo(double maxFpr, double bandwidth) {
    return new SmoothedPartialAuc(maxFpr, bandwidth, Estimate.DEFAULT_LEVEL);
  }

  /** Sets the confidence level, in (0, 1). The default is 0.95. */
  public SmoothedPartialAuc withLevel(double newLevel) {
    return new SmoothedPartialAuc(maxFpr, bandwidth, newLevel);
  }

  /**
   * The area with its {@link IntervalMethod#YANG} interval. Missing (NaN) scores are left out. A
   * warning says if smoothing has moved the area by enough to spoil the interval.
   */
  public Estimate of(double[] negatives, double[] positives) {
    Estimate exact =
        PartialAuc.upTo(maxFpr)
            .withMethod(IntervalMethod.YANG)
            .withLevel(level)
            .of(negatives, positives);
    if (exact.status() == Status.UNDEFINED) {
      return exact.toBuilder().value(Double.NaN).build();
    }
    Range range = new Range(Math.min(0, credit(1)), maxFpr);
    PseudoValues values =
        pseudoValues(Imputation.observed(negatives), Imputation.observed(positives), range);
    Jel jel = Jel.of(new ClassLikelihood(values.samples(), range), range, 1);
    EstimateBuilder result =
        Analysis.invert(jel.profile(IntervalMethod.YANG), IntervalMethod.YANG, level)
            .method("smoothed " + IntervalMethod.YANG)
            .value(jel.estimate())
            .range(0, maxFpr)
            .standardError(jel.standardError())
            .warnings(exact.warnings());
    if (Math.abs(jel.estimate() - exact.value()) > HARMFUL_BIAS * jel.standardError()) {
      result.warning(
          "smoothing moved the area from %s, so the interval undercovers; use a smaller bandwidth"
              .formatted(Checks.rounded(exact.value())));
    }
    return result.build();
  }

  private PseudoValues pseudoValues(double[] negatives, double[] positives, Range range) {
    int n = negatives.length;
    double[] credits = new double[positives.length];
    double[] losses = new double[n];
    double[] above = new double[n];
    for (int i = 0; i < positives.length; i++) {
      Checks.notInterrupted();
      double score = positives[i];
      Arrays.setAll(above, j -> outscoring(negatives[j], score));
      double sum = Arrays.stream(above).sum();
      credits[i] = credit(sum / n);
      for (int j = 0; j < n; j++) {
        losses[j] += (credits[i] - credit((sum - above[j]) / (n - 1))) / positives.length;
      }
    }
    double estimate = Arrays.stream(credits).sum() / positives.length;
    double[] ofNegatives = Arrays.stream(losses).map(loss -> estimate + (n - 1) * loss).toArray();
    return new PseudoValues(
        estimate,
        List.of(new OfClass(ofNegatives, null, range), new OfClass(credits, null, range)),
        Centre.BY_METHOD,
        List.of());
  }

  /** Equal scores are tied even if they are infinite. */
  private double outscoring(double negative, double positive) {
    return negative == positive ? 0.5 : 1 / (1 + Math.exp((positive - negative) / bandwidth));
  }

  private double credit(double share) {
    return maxFpr - softened(maxFpr) + softened(maxFpr - share);
  }

  /** h·log(1 + e^(x/h)), without overflow. */
  private double softened(double x) {
    return Math.max(x, 0) + bandwidth * Math.log1p(Math.exp(-Math.abs(x) / bandwidth));
  }
}
