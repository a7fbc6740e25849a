package org.jelboost.roc;

import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;

/**
 * The true positive rate at a fixed false positive rate p: one point of the ROC curve (Yang 2012,
 * chapter 3).
 *
 * <p>The jackknife fails on a step function, so the curve is averaged over p ± h with the
 * Epanechnikov kernel. The smoothing acts on ranks, and the scale of the scores plays no part.
 */
public final class Sensitivity extends RocMeasure<Sensitivity> {
  private final double fpr;

  /** The bandwidth h for a number of negatives. */
  private final Credit.Curve bandwidth;

  private Sensitivity(Inference inference, double fpr, Credit.Curve bandwidth) {
    super(inference);
    this.fpr = Checks.insideUnit("fpr", fpr);
    this.bandwidth = bandwidth;
  }

  /**
   * The sensitivity at {@code fpr}, in (0, 1), with h = min(1/∛n, p/2, (1 − p)/2) for n negatives.
   */
  public static Sensitivity at(double fpr) {
    double widest = Math.min(fpr, 1 - fpr) / 2;
    return new Sensitivity(Inference.DEFAULTS, fpr, n -> Math.min(1 / Math.cbrt(n), widest));
  }

  /**
   * The paper's set-up: {@link IntervalMethod#YANG} with h = 1/∛n. Where p &lt; h the kernel
   * reaches past the end of the curve, and the estimate is far too low.
   */
  public static Sensitivity asPublished(double fpr) {
    return new Sensitivity(Inference.DEFAULTS, fpr, n -> 1 / Math.cbrt(n))
        .withMethod(IntervalMethod.YANG);
  }

  /**
   * Fills in each missing (NaN) score with a random observed one of its class, and widens the
   * {@link IntervalMethod#YANG} interval to match (Yang 2012, chapter 2). Scores must be missing
   * completely at random. Imputing only adds noise, so prefer {@link #of}, which leaves them out.
   */
  public Estimate ofImputed(double[] negatives, double[] positives, long seed) {
    double[][] classes = {negatives, positives};
    return Imputation.estimate(estimator(), classes, inference().level(), seed);
  }

  @Override
  Sensitivity with(Inference changed) {
    return new Sensitivity(changed, fpr, bandwidth);
  }

  @Override
  RankEstimator estimator() {
    return estimator(fpr, bandwidth);
  }

  private static RankEstimator estimator(double fpr, Credit.Curve bandwidth) {
    return new CreditEstimator(
        negatives -> credit(fpr, bandwidth.applyAsDouble(negatives)),
        Range.UNIT,
        Math.min(fpr, 1 - fpr));
  }

  private static Credit credit(double fpr, double h) {
    return new Credit(
        new Range(fpr - h, fpr + h),
        share -> {
          double z = (fpr - share) / h;
          return 0.5 + z * (0.75 - 0.25 * z * z);
        });
  }

  @Override
  public String toString() {
    return "sensitivity (FPR " + Checks.plain(fpr) + ")";
  }
}
