package org.jelboost.internal;

import java.util.Arrays;
import java.util.List;

/** What row weights mean, and what to say of them. */
public final class RowWeights {
  public static final String FRACTIONAL =
      "the weights are not whole numbers, so they are taken as sampling weights: only their ratios matter, and each row is one observation";

  /**
   * Counts that average more than this are more often a survey's weights than a table of counts.
   */
  private static final int SUSPICIOUS_MEAN_COUNT = 5;

  /** A weight below this share of the sum would drown in the rounding of a jackknife. */
  private static final double LEAST_SHARE = 1e-11;

  private RowWeights() {}

  /** Whether weights, which must be finite and not negative, can be counts. */
  public static boolean areWhole(double[] weights) {
    boolean whole = true;
    for (int i = 0; i < weights.length; i++) {
      if (!(weights[i] >= 0 && Double.isFinite(weights[i]))) {
        Checks.nonNegative("the weight of case " + (i + 1), weights[i]);
      }
      whole &= weights[i] == Math.rint(weights[i]);
    }
    return whole;
  }

  /** Sampling weights rescaled so that the least is 1, which a jackknife can then leave out. */
  public static double[] fromOne(double[] weights) {
    double largest = Arrays.stream(weights).max().orElse(1);
    double floor =
        largest * (LEAST_SHARE * Arrays.stream(weights).map(weight -> weight / largest).sum());
    double unit =
        Math.max(floor, Arrays.stream(weights).filter(weight -> weight > 0).min().orElse(1));
    return Arrays.stream(weights)
        .map(weight -> weight > 0 ? Math.max(1, weight / unit) : 0)
        .toArray();
  }

  /** Kish's number of equal units that are worth as much as these: (Σw)² / Σw². */
  public static double effectiveSize(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return total == 0
        ? 0
        : 1
            / Arrays.stream(weights)
                .map(weight -> weight / total)
                .map(share -> share * share)
                .sum();
  }

  /** A warning if counts that add up to {@code total} look like sampling weights. */
  public static List<String> doubts(double total, long rows) {
    return total <= (double) SUSPICIOUS_MEAN_COUNT * rows
        ? List.of()
        : List.of(
            "the weights are taken as counts, and add up to %s cases in only %d rows; if they are a survey's, the interval is far too short, so %s"
                .formatted(Checks.plain(total), rows, Remedies.SAMPLING_WEIGHTS));
  }
}
