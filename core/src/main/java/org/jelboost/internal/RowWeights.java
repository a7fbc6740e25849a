package org.jelboost.internal;

import java.io.Serializable;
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

  /**
   * What must be known of all the weights to rescale any of them. Those of parts add up.
   *
   * @param least the least that is not 0
   * @param shares the sum in units of the largest, which cannot overflow
   */
  public record Extent(
      boolean areWhole, boolean hasZero, double least, double largest, double shares)
      implements Serializable {
    /** Refuses a weight that is negative or not finite. */
    public static Extent of(double[] weights) {
      boolean whole = RowWeights.areWhole(weights);
      double largest = Arrays.stream(weights).max().orElse(0);
      return new Extent(
          whole,
          Arrays.stream(weights).anyMatch(weight -> weight == 0),
          Arrays.stream(weights).filter(weight -> weight > 0).min().orElse(Double.MAX_VALUE),
          largest,
          largest == 0 ? 0 : Arrays.stream(weights).map(weight -> weight / largest).sum());
    }

    public Extent plus(Extent other) {
      double top = Math.max(largest, other.largest);
      return new Extent(
          areWhole && other.areWhole,
          hasZero || other.hasZero,
          Math.min(least, other.least),
          top,
          top == 0 ? 0 : largest / top * shares + other.largest / top * other.shares);
    }

    /** Whether rescaling makes every weight 1. */
    public boolean areEqual() {
      return !hasZero && least >= largest;
    }

    /**
     * Some of the weights, rescaled so that the least of all is 1, which a jackknife can leave out.
     */
    public double[] fromOne(double[] weights) {
      double unit = Math.max(least, largest * (LEAST_SHARE * shares));
      return Arrays.stream(weights)
          .map(weight -> weight > 0 ? Math.max(1, weight / unit) : 0)
          .toArray();
    }
  }

  /** Sampling weights rescaled as by {@link Extent#fromOne}. */
  public static double[] fromOne(double[] weights) {
    return Extent.of(weights).fromOne(weights);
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
