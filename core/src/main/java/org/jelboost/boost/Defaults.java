package org.jelboost.boost;

/**
 * The settings for someone who tunes nothing: general rules in the size of the data, chosen on the
 * bundled sets and on simulations.
 */
final class Defaults {
  private static final int ROUNDS_WITHOUT_STOPPING = 100;
  private static final int MOST_ROUNDS = 2000;
  private static final int PATIENCE = 30;

  /** The shrinkage that those counts are meant for. */
  private static final double USUAL_SHRINKAGE = 0.1;

  private static final double L2_STEP = 0.9;
  private static final double LEAST_SHARE_OF_L2 = 0.001;

  private Defaults() {}

  /** For ProbitBoost, whose leaf weights are sums of curvatures. */
  static Tuning newton(TrainingData data, Settings settings) {
    Tuning tuning = trees(data, settings, 1).with(Knob.L2, isSmall(data) ? 2 : 1);
    // So few rows can reveal a few strong columns among many, but hardly an interaction.
    return data.rows() < 200 && data.features() > data.rows()
        ? tuning.with(Knob.DEPTH, 2).with(Knob.COLUMN_SHARE, 1).with(Knob.L2, 5)
        : tuning;
  }

  /** For Gradient ProbitBoost, whose leaf weights count rows. Gradients are smaller than steps. */
  static Tuning gradient(TrainingData data, Settings settings, StepSize step) {
    return trees(data, settings, step == StepSize.FIXED ? 4 : 0.5)
        .with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 5));
  }

  /** For CB-AdaBoost, whose confidences leave little that deep trees should learn. */
  static Tuning votes(TrainingData data, Settings settings) {
    return trees(data, settings, 2)
        .with(Knob.DEPTH, 4)
        .with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 5));
  }

  static Tuning quantiles(TrainingData data, Settings settings) {
    return trees(data, settings, 1)
        .with(Knob.DEPTH, 6)
        .with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 20));
  }

  /**
   * The leaves' penalty falls with the square root of the held-out loss that is left. A fixed one
   * would outweigh the small curvatures of clean data, and bring their fit to a crawl.
   */
  static double shareOfL2(double shareOfLoss) {
    // Coarse steps keep the rounding errors of a sum, which follow the shards, out of the model.
    double steps = Math.rint(Math.log(Math.sqrt(shareOfLoss)) / Math.log(L2_STEP));
    return Math.max(LEAST_SHARE_OF_L2, Math.pow(L2_STEP, steps));
  }

  /** {@code pace} is the learner's shrinkage relative to a Newton step's. */
  private static Tuning trees(TrainingData data, Settings settings, double pace) {
    boolean stops = settings.earlyStopping && data.rows() >= Boosting.LEAST_ROWS_TO_HOLD_OUT;
    double shrinkage = settings.chosen.getOr(Knob.SHRINKAGE, pace * shrinkageFor(data));
    double slowdown = Math.min(100, pace * USUAL_SHRINKAGE / shrinkage);

    Tuning tuning =
        Tuning.PLAIN_STUMPS
            .with(Knob.SHRINKAGE, shrinkage)
            .with(
                Knob.ROUNDS, Math.rint((stops ? MOST_ROUNDS : ROUNDS_WITHOUT_STOPPING) * slowdown))
            .with(Knob.PATIENCE, Math.rint(Math.max(10, PATIENCE * slowdown)))
            .with(Knob.DEPTH, 7)
            .with(Knob.MIN_GAIN, 2.5);
    // A stump that looks at only a few columns or cuts wastes its one split.
    boolean randomises = settings.growsTrees() && settings.chosen.getOr(Knob.DEPTH, 2) > 1;
    return randomises ? randomised(tuning, data) : tuning;
  }

  /** A small table gains more from averaging many different trees than from sharp ones. */
  private static Tuning randomised(Tuning tuning, TrainingData data) {
    boolean small = isSmall(data);
    return tuning
        .with(Knob.RANDOM_CUTS, small ? 0.8 : 0.7)
        .with(Knob.ROW_SHARE, data.rows() < 30 ? 1 : small ? 0.75 : 0.85)
        .with(
            Knob.COLUMN_SHARE, small && data.features() > 6 ? 0.4 : data.features() > 3 ? 0.5 : 1);
  }

  private static boolean isSmall(TrainingData data) {
    return data.rows() < 1000;
  }

  /** Small steps fit a little better, and a small table can afford them. */
  private static double shrinkageFor(TrainingData data) {
    if (data.rows() >= 100_000) {
      return 0.2;
    }
    return (long) data.rows() * data.features() < 20_000 ? 0.05 : USUAL_SHRINKAGE;
  }

  private static double leafRows(TrainingData data, int most) {
    return Math.max(1, Math.min(most, data.rows() / 25));
  }
}
