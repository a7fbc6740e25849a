package org.jelboost.roc;

import org.jelboost.internal.Checks;

/**
 * The area under the ROC curve over a band of false positive rates (Yang 2012, chapter 4). With
 * ties it is the exact area under the straight segments, so the full band gives the {@link Auc}.
 */
public final class PartialAuc extends RocMeasure<PartialAuc> {
  /** The false positive rate at which a partial AUC ends unless another is named. */
  public static final double DEFAULT_MAX_FPR = 0.1;

  /** The scale of the estimate and its limits, for the band from a to b. */
  public enum Scale {
    /** The area itself: at most b − a, and (b² − a²)/2 by chance. */
    RAW,
    /** McClish's ½(1 + (area − chance)/(most − chance)): at most 1, and 0.5 by chance. */
    STANDARDIZED
  }

  private final Range band;
  private final Scale scale;

  private PartialAuc(Inference inference, Range band, Scale scale) {
    super(inference);
    this.band = band;
    this.scale = scale;
  }

  /** The raw area for false positive rates from 0 to 0.1. */
  public static PartialAuc withDefaults() {
    return upTo(DEFAULT_MAX_FPR);
  }

  /** The raw area for false positive rates from 0 to {@code maxFpr}, which is in (0, 1]. */
  public static PartialAuc upTo(double maxFpr) {
    return between(0, maxFpr);
  }

  /** The raw area for false positive rates with 0 ≤ {@code minFpr} &lt; {@code maxFpr} ≤ 1. */
  public static PartialAuc between(double minFpr, double maxFpr) {
    Checks.share("maxFpr", maxFpr);
    Checks.require(
        minFpr >= 0 && minFpr < maxFpr, "minFpr", minFpr, "in [0, " + Checks.plain(maxFpr) + ")");
    return new PartialAuc(Inference.DEFAULTS, new Range(minFpr, maxFpr), Scale.RAW);
  }

  /** Sets the scale. The default is {@link Scale#RAW}. */
  public PartialAuc withScale(Scale newScale) {
    return new PartialAuc(inference(), band, newScale);
  }

  @Override
  PartialAuc with(Inference changed) {
    return new PartialAuc(changed, band, scale);
  }

  @Override
  Estimator estimator() {
    return estimator(band, scale);
  }

  private static Estimator estimator(Range band, Scale scale) {
    Credit credit = new Credit(band, share -> scaled(band.high() - share, band, scale));
    return new CreditEstimator(
        negatives -> credit,
        new Range(scaled(0, band, scale), scaled(band.width(), band, scale)),
        Math.min(band.high(), 1 - band.low()));
  }

  private static double scaled(double area, Range band, Scale scale) {
    if (scale == Scale.RAW) {
      return area;
    }
    double chance = band.width() * (band.low() + band.high()) / 2;
    return (1 + (area - chance) / (band.width() - chance)) / 2;
  }

  @Override
  public String toString() {
    return "%s partial AUC (FPR %s to %s)"
        .formatted(
            scale == Scale.RAW ? "raw" : "standardized",
            Checks.plain(band.low()),
            Checks.plain(band.high()));
  }
}
