package org.jelboost.boost;

/**
 * The settings for someone who tunes nothing. They are general rules in the size of the data,
 * chosen by the accuracy study in the benchmarks module.
 */
final class Defaults {
  private Defaults() {}

  /** For ProbitBoost, whose leaf weights are sums of curvatures. */
  static Tuning newton(TrainingData data, Settings settings) {
    return trees(data, settings, 0.1).with(Knob.L2, 1).with(Knob.MIN_LEAF_WEIGHT, 0.5);
  }

  /** For Gradient ProbitBoost, whose leaf weights count rows. */
  static Tuning gradient(TrainingData data, Settings settings, StepSize step) {
    return trees(data, settings, step == StepSize.FIXED ? 0.3 : 0.05)
        .with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 5));
  }

  static Tuning votes(TrainingData data, Settings settings) {
    return trees(data, settings, 0.2)
        .with(Knob.DEPTH, 3)
        .with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 5));
  }

  static Tuning quantiles(TrainingData data, Settings settings) {
    return trees(data, settings, 0.05).with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 20));
  }

  private static Tuning trees(TrainingData data, Settings settings, double usualShrinkage) {
    double shrinkage = settings.chosen.getOr(Knob.SHRINKAGE, usualShrinkage);
    double slowdown = Math.min(100, usualShrinkage / shrinkage);
    boolean stops = settings.earlyStopping && data.rows() >= Boosting.LEAST_ROWS_TO_HOLD_OUT;
    boolean samples = settings.growsTrees() && data.rows() >= 50;
    return Tuning.PLAIN_STUMPS
        .with(Knob.SHRINKAGE, shrinkage)
        .with(Knob.ROUNDS, Math.ceil((stops ? 2000 : 100) * slowdown))
        .with(Knob.PATIENCE, Math.ceil(Math.max(10, 30 * slowdown)))
        .with(Knob.DEPTH, data.rows() < 10_000 ? 3 : 6)
        .with(Knob.ROW_SHARE, samples ? 0.7 : 1)
        .with(Knob.COLUMN_SHARE, data.features() > 4 ? 0.5 : 1);
  }

  private static double leafRows(TrainingData data, int most) {
    return Math.max(1, Math.min(most, data.rows() / 25));
  }
}
