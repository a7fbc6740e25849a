package org.jelboost.internal.boost;

import java.util.Arrays;
import org.jelboost.internal.holdout.Worth;
import org.jelboost.internal.loss.Residuals;
import org.jelboost.internal.loss.SmoothQuantileLoss;
import org.jelboost.internal.loss.TargetScale;

/**
 * The line factor · score + shift that makes one level's scores cover their share of held-out rows.
 * The shift does so on average. The factor does so at both ends of the range, which a fit that
 * stops early has not quite reached.
 */
record Recalibration(double factor, double shift) {
  static final Recalibration NONE = new Recalibration(1, 0);

  private static final double LEAST_FACTOR = 0.8;
  private static final double LARGEST_FACTOR = 1.6;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int NARROWINGS = 10;
  private static final int MOST_PASSES = 20;

  /** The factor is pulled towards 1 by this over its likelihood ratio statistic, as by Stein. */
  private static final double DOUBT = 4;

  /** Held-out rows, with their scores at one level. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rows(double[] targets, double[] scores, double[] weights, int[] groups, double level) {
    private double[] residuals(double factor) {
      double[] residuals = new double[targets.length];
      Arrays.setAll(residuals, i -> targets[i] - factor * scores[i]);
      return residuals;
    }

    /** The total pinball loss with this factor and its best shift. */
    private double loss(double factor) {
      double[] residuals = residuals(factor);
      double shift = Residuals.quantile(residuals, weights, level);
      double sum = 0;
      for (int i = 0; i < residuals.length; i++) {
        sum += weights[i] * SmoothQuantileLoss.pinball(residuals[i] - shift, level);
      }
      return sum;
    }
  }

  static Recalibration of(Rows rows, TargetScale scale) {
    double best = bestFactor(rows);
    double statistic =
        2 * Worth.of(rows.residuals(1), rows.groups) * (1 - rows.loss(best) / rows.loss(1));
    double factor = statistic > DOUBT ? 1 + (best - 1) * (1 - DOUBT / statistic) : 1;
    return new Recalibration(factor, shift(rows, factor, scale));
  }

  /**
   * A row whose quantile lies at a bound of the scale, such as a cost of 0, has no say: no shift
   * would move it. Counting it as missed would push the other rows' quantiles too far.
   */
  private static double shift(Rows rows, double factor, TargetScale scale) {
    double[] residuals = rows.residuals(factor);
    double worth = Worth.of(residuals, rows.groups);
    double[] weights = rows.weights.clone();
    double shift = 0;
    int free = weights.length;
    for (int pass = 0, before = -1; pass < MOST_PASSES && free != before && free > 0; pass++) {
      double share = Worth.shareCovering(rows.level, worth * free / weights.length);
      shift = Residuals.quantile(residuals, weights, share);
      before = free;
      for (int i = 0; i < weights.length; i++) {
        if (weights[i] > 0 && scale.isAtBound(factor * rows.scores[i] + shift)) {
          weights[i] = 0;
          free--;
        }
      }
    }
    return shift;
  }

  double apply(double score) {
    return factor * score + shift;
  }

  /** By golden section, since the loss is convex. */
  private static double bestFactor(Rows rows) {
    double near = LEAST_FACTOR;
    double far = LARGEST_FACTOR;
    double best = near + GOLDEN * (far - near);
    double least = rows.loss(best);
    for (int step = 0; step < NARROWINGS; step++) {
      double mirrored = near + far - best;
      double loss = rows.loss(mirrored);
      if (loss < least) {
        far = best;
        best = mirrored;
        least = loss;
      } else {
        near = far;
        far = mirrored;
      }
    }
    return best;
  }
}
