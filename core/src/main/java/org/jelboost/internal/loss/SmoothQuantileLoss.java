package org.jelboost.internal.loss;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * τr + α·log(1 + e^(−r/α)) of the residual r = y − q, one output for each level τ. The negative
 * gradient is τ − 1 / (1 + e^(r/α)). Held-out rows are judged by the pinball loss, its limit as α
 * goes to 0. The fit is on a {@link TargetScale}, but they are judged in the target's own units.
 */
public final class SmoothQuantileLoss implements Loss {
  /**
   * The width α of the smoothing.
   *
   * @param relative whether {@code size} is a multiple of the spread of each round's residuals,
   *     rather than in the target's units
   */
  public record Smoothing(double size, boolean relative) implements Serializable {}

  private static final double LEAST_ALPHA = 1e-290;
  private static final double TABLE_LIMIT = 20;
  private static final int TABLE_STEPS_PER_UNIT = 128;
  private static final double[] TAIL_TABLE =
      IntStream.rangeClosed(0, (int) (2 * TABLE_LIMIT * TABLE_STEPS_PER_UNIT) + 1)
          .mapToDouble(step -> exactTail((double) step / TABLE_STEPS_PER_UNIT - TABLE_LIMIT))
          .toArray();

  private final double[] given;
  private final double[] targets;
  private final double[] levels;
  private final Smoothing smoothing;
  private final TargetScale scale;

  public SmoothQuantileLoss(
      double[] given, double[] levels, Smoothing smoothing, TargetScale scale) {
    this.given = given;
    this.targets = scale.scores(given);
    this.levels = levels;
    this.smoothing = smoothing;
    this.scale = scale;
  }

  /** The pinball loss of a residual: τr if r ≥ 0, else (τ − 1)r. */
  public static double pinball(double residual, double level) {
    return residual * level - Math.min(residual, 0);
  }

  @Override
  public int outputs() {
    return levels.length;
  }

  @Override
  public double target(int row) {
    return targets[row];
  }

  @Override
  public double bestConstant(int output, Targets all) {
    return all.quantile(levels[output]);
  }

  @Override
  public boolean followsSpread() {
    return smoothing.relative;
  }

  @Override
  public Slopes slopes(double[][] scores, double[] weights) {
    return (output, unit) -> new AtLevel(levels[output], unit);
  }

  @Override
  public double heldOutLoss(int row, double[] scores) {
    double sum = 0;
    for (int output = 0; output < levels.length; output++) {
      sum += pinball(given[row] - scale.target(scores[output]), levels[output]);
    }
    return sum / levels.length;
  }

  private static double exactTail(double x) {
    return 1 / (1 + Math.exp(x));
  }

  /** 1 / (1 + e^x) by linear interpolation, within 1e-6. */
  static double tail(double x) {
    if (!(Math.abs(x) < TABLE_LIMIT)) {
      return x < 0 ? 1 : 0;
    }
    double position = (x + TABLE_LIMIT) * TABLE_STEPS_PER_UNIT;
    int step = (int) position;
    return TAIL_TABLE[step] + (position - step) * (TAIL_TABLE[step + 1] - TAIL_TABLE[step]);
  }

  private final class AtLevel implements Slope {
    private final double level;
    private final double alpha;

    AtLevel(double level, double unit) {
      this.level = level;
      this.alpha = Math.max(LEAST_ALPHA, smoothing.size * unit);
    }

    @Override
    public void derivatives(
        int from, int to, double[] scores, double[] gradients, double[] curvatures) {
      double inverseAlpha = 1 / alpha;
      for (int row = from; row < to; row++) {
        double below = tail((targets[row] - scores[row]) * inverseAlpha);
        gradients[row] = level - below;
        curvatures[row] = below * (1 - below) * inverseAlpha;
      }
    }

    @Override
    public double value(int row, double score) {
      double residual = targets[row] - score;
      return level * residual + alpha * Link.softplus(-residual / alpha);
    }
  }
}
