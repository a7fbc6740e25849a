package org.jelboost.boost;

import static org.jelboost.internal.setting.BoostSettings.COLUMN_SHARE;
import static org.jelboost.internal.setting.BoostSettings.DEPTH;
import static org.jelboost.internal.setting.BoostSettings.L2;

import org.jelboost.internal.boost.InnerSplits;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.SettingValues;

/**
 * The rules behind those defaults of {@link BoostSettings} that adapt to the size of the data. They
 * were chosen on the bundled sets, on simulations and on the training rows of business tables.
 */
final class Defaults {
  private static final int ROUNDS_WITHOUT_STOPPING = 100;
  private static final int MOST_ROUNDS = 2000;
  private static final int PATIENCE = 30;

  /** The shrinkage that those counts are meant for. */
  private static final double USUAL_SHRINKAGE = 0.1;

  private static final int HUGE = 100_000;

  private Defaults() {}

  /** For ProbitBoost, whose leaf weights are sums of curvatures. */
  static SettingValues newton(TrainingData data, BoosterSetup setup) {
    SettingValues values = trees(data, setup, 1).with(L2, isSmall(data) ? 2.0 : 1.0);
    // So few rows can reveal a few strong columns among many, but hardly an interaction.
    return data.rows() < 200 && data.features() > data.rows()
        ? values.with(DEPTH, 2).with(COLUMN_SHARE, 1.0).with(L2, 5.0)
        : values;
  }

  /** For Gradient ProbitBoost, whose leaf weights count rows. Gradients are smaller than steps. */
  static SettingValues gradient(TrainingData data, BoosterSetup setup) {
    return withLeafRows(trees(data, setup, setup.stepSize() == StepSize.FIXED ? 4 : 0.5), data, 5);
  }

  /** For CB-AdaBoost. */
  static SettingValues votes(TrainingData data, BoosterSetup setup) {
    return withLeafRows(trees(data, setup, 2), data, 5);
  }

  static SettingValues mean(TrainingData data, BoosterSetup setup) {
    return trees(data, setup, 1);
  }

  /** For quantiles. */
  static SettingValues numbers(TrainingData data, BoosterSetup setup) {
    return withLeafRows(trees(data, setup, 1), data, triesShallowTrees(data, setup) ? 5 : 20);
  }

  /**
   * Whether held-out rows choose the depth. Those of a small table could not tell, and for a huge
   * one, or on a cluster, the second fit costs more than it is likely to gain.
   */
  static boolean triesShallowTrees(TrainingData data, BoosterSetup setup) {
    return !setup.published()
        && setup.known().get(BoostSettings.EARLY_STOPPING)
        && setup.chosen().find(DEPTH).isEmpty()
        && data instanceof LocalData
        && !isSmall(data)
        && data.rows() < HUGE;
  }

  /** {@code pace} is the learner's shrinkage relative to a Newton step's. */
  private static SettingValues trees(TrainingData data, BoosterSetup setup, double pace) {
    SettingValues known = setup.known();
    boolean stops =
        known.get(BoostSettings.EARLY_STOPPING)
            && data.rows() >= InnerSplits.LEAST_ROWS_TO_HOLD_OUT;
    double shrinkage = known.find(BoostSettings.SHRINKAGE).orElse(pace * shrinkageFor(data));
    double slowdown = Math.min(100, pace * USUAL_SHRINKAGE / shrinkage);
    double rounds = (stops ? MOST_ROUNDS : ROUNDS_WITHOUT_STOPPING) * slowdown;

    SettingValues values =
        SettingValues.NONE
            .with(BoostSettings.SHRINKAGE, shrinkage)
            .with(BoostSettings.ROUNDS, (int) Math.rint(rounds))
            .with(BoostSettings.PATIENCE, (int) Math.rint(Math.max(10, PATIENCE * slowdown)));
    // A stump that looks at only a few columns or cuts wastes its one split.
    return setup.growsTrees() && known.get(DEPTH) > 1 ? randomised(values, data) : values;
  }

  /** A small table gains more from averaging many different trees than from sharp ones. */
  private static SettingValues randomised(SettingValues values, TrainingData data) {
    boolean small = isSmall(data);
    return values
        .with(BoostSettings.RANDOM_CUTS, small ? 0.8 : 0.7)
        .with(BoostSettings.ROW_SHARE, data.rows() < 30 ? 1 : small ? 0.75 : 0.85)
        .with(COLUMN_SHARE, small && data.features() > 6 ? 0.4 : data.features() > 3 ? 0.5 : 1);
  }

  private static boolean isSmall(TrainingData data) {
    return data.rows() < 1000;
  }

  /** Small steps fit a little better, and a small table can afford them. */
  private static double shrinkageFor(TrainingData data) {
    if (data.rows() >= HUGE) {
      return 0.2;
    }
    return (long) data.rows() * data.features() < 20_000 ? 0.05 : USUAL_SHRINKAGE;
  }

  private static SettingValues withLeafRows(SettingValues values, TrainingData data, int most) {
    int rows = Math.max(1, Math.min(most, data.rows() / 25));
    return values.with(BoostSettings.MIN_LEAF_WEIGHT, (double) rows);
  }
}
