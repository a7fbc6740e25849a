package org.jelboost.boost;

import org.jelboost.internal.boost.InnerSplits;
import org.jelboost.internal.boost.Knob;
import org.jelboost.internal.boost.KnobValues;
import org.jelboost.internal.boost.TrainingData;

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

  private Defaults() {}

  /** For ProbitBoost, whose leaf weights are sums of curvatures. */
  static KnobValues newton(TrainingData data, BoosterSettings settings) {
    KnobValues knobs = trees(data, settings, 1).with(Knob.L2, isSmall(data) ? 2 : 1);
    // So few rows can reveal a few strong columns among many, but hardly an interaction.
    return data.rows() < 200 && data.features() > data.rows()
        ? knobs.with(Knob.DEPTH, 2).with(Knob.COLUMN_SHARE, 1).with(Knob.L2, 5)
        : knobs;
  }

  /** For Gradient ProbitBoost, whose leaf weights count rows. Gradients are smaller than steps. */
  static KnobValues gradient(TrainingData data, BoosterSettings settings, StepSize step) {
    return trees(data, settings, step == StepSize.FIXED ? 4 : 0.5)
        .with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 5));
  }

  /** For CB-AdaBoost, whose confidences leave little that deep trees should learn. */
  static KnobValues votes(TrainingData data, BoosterSettings settings) {
    return trees(data, settings, 2)
        .with(Knob.DEPTH, 4)
        .with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 5));
  }

  static KnobValues quantiles(TrainingData data, BoosterSettings settings) {
    return trees(data, settings, 1)
        .with(Knob.DEPTH, 6)
        .with(Knob.MIN_LEAF_WEIGHT, leafRows(data, 20));
  }

  /** {@code pace} is the learner's shrinkage relative to a Newton step's. */
  private static KnobValues trees(TrainingData data, BoosterSettings settings, double pace) {
    boolean stops = settings.earlyStopping && data.rows() >= InnerSplits.LEAST_ROWS_TO_HOLD_OUT;
    double shrinkage = settings.chosen.getOr(Knob.SHRINKAGE, pace * shrinkageFor(data));
    double slowdown = Math.min(100, pace * USUAL_SHRINKAGE / shrinkage);

    KnobValues knobs =
        KnobValues.PLAIN_STUMPS
            .with(Knob.SHRINKAGE, shrinkage)
            .with(
                Knob.ROUNDS, Math.rint((stops ? MOST_ROUNDS : ROUNDS_WITHOUT_STOPPING) * slowdown))
            .with(Knob.PATIENCE, Math.rint(Math.max(10, PATIENCE * slowdown)))
            .with(Knob.DEPTH, 7)
            .with(Knob.MIN_GAIN, 2.5);
    // A stump that looks at only a few columns or cuts wastes its one split.
    boolean randomises = settings.growsTrees() && settings.chosen.getOr(Knob.DEPTH, 2) > 1;
    return randomises ? randomised(knobs, data) : knobs;
  }

  /** A small table gains more from averaging many different trees than from sharp ones. */
  private static KnobValues randomised(KnobValues knobs, TrainingData data) {
    boolean small = isSmall(data);
    return knobs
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
