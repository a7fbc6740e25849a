package org.jelboost.internal.ensemble;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.holdout.Worth;
import org.jelboost.internal.loss.Residuals;

/**
 * Stretches the band between a model's outer quantiles to any coverage, by conformal prediction.
 *
 * <p>A row's conformity score is its distance from the middle of its band, divided by the band's
 * half-width plus a floor. An interval takes the matching quantile of the calibration rows' scores.
 */
public final class IntervalWidths {
  private static final int MOST_SCORES = 999;

  private final double floor;

  /** Score i, from 0, is the (i + 1) / (length + 1) quantile. */
  private final double[] scores;

  private IntervalWidths(double floor, double[] scores) {
    this.floor = floor;
    this.scores = scores;
  }

  /**
   * Calibrates on the rows of positive weight, given the two ends of each row's band and, unless
   * there are none, its group.
   */
  public static IntervalWidths of(
      double[] targets, double[] lows, double[] highs, double[] weights, int... groups) {
    double[] halfWidths = new double[targets.length];
    Arrays.setAll(halfWidths, row -> (highs[row] - lows[row]) / 2);
    double typical = Residuals.quantile(halfWidths, weights, 0.5);
    double widest = Residuals.quantile(halfWidths, weights, 1);
    double floor = typical > 0 ? typical / 4 : widest > 0 ? widest : 1;
    double[] distances = new double[targets.length];
    Arrays.setAll(
        distances,
        row -> Math.abs(targets[row] - lows[row] - halfWidths[row]) / (halfWidths[row] + floor));
    long rows = Arrays.stream(weights).filter(weight -> weight > 0).count();
    int kept = (int) Math.min(MOST_SCORES, rows);
    double[] levels = IntStream.range(0, kept).mapToDouble(i -> (i + 1.0) / (kept + 1)).toArray();
    double worth = Worth.of(distances, groups);
    if (worth < distances.length) {
      Arrays.setAll(levels, i -> Worth.shareCovering(levels[i], worth));
    }
    return new IntervalWidths(floor, Residuals.quantiles(distances, weights, levels));
  }

  /**
   * Half the width of the interval around the middle of a band from {@code low} to {@code high}.
   */
  public double halfWidth(double low, double high, double coverage) {
    int rank = (int) Math.ceil(coverage * (scores.length + 1) - 1e-9);
    return scores[Math.max(1, Math.min(scores.length, rank)) - 1] * ((high - low) / 2 + floor);
  }

  void write(ModelWriter out) {
    out.writeDouble(floor);
    out.writeDoubles(scores);
  }

  static IntervalWidths read(ModelReader in) {
    double floor = in.readFinite();
    double[] scores = in.readDoubles();
    in.check(
        floor > 0 && scores.length > 0 && Arrays.stream(scores).allMatch(score -> score >= 0),
        "its interval widths are invalid");
    return new IntervalWidths(floor, scores);
  }
}
