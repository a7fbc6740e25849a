package org.jelboost.boost;

import java.util.stream.IntStream;
import org.jelboost.internal.boost.Boosting;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.ScaleSearch;
import org.jelboost.internal.loss.SmoothQuantileLoss;
import org.jelboost.internal.loss.SmoothQuantileLoss.Smoothing;
import org.jelboost.internal.loss.TargetScale;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.SettingValues;

/**
 * A rough fit of the median, by which a target's scale is chosen. It leaves nothing to chance, so a
 * cluster chooses as one machine does.
 */
final class MedianPilot {
  private static final SettingValues ROUGH =
      SettingValues.NONE
          .with(BoostSettings.ROUNDS, 20)
          .with(BoostSettings.SHRINKAGE, 0.4)
          .with(BoostSettings.DEPTH, 4)
          // Small leaves would fit their own rows, whose errors would then say nothing.
          .with(BoostSettings.MIN_LEAF_WEIGHT, 15.0)
          .with(BoostSettings.EARLY_STOPPING, false)
          .with(BoostSettings.ROW_SHARE, 1.0)
          .with(BoostSettings.COLUMN_SHARE, 1.0)
          .with(BoostSettings.RANDOM_CUTS, 0.0);

  private MedianPilot() {}

  static TargetScale chooseScale(TrainingData data, int threads) {
    double[] weights =
        IntStream.range(0, data.table.rowCount()).mapToDouble(data::weight).toArray();
    return ScaleSearch.choose(
        data.table.target().toArray(), weights, scale -> medians(data, scale, threads));
  }

  private static double[] medians(TrainingData data, TargetScale scale, int threads) {
    BoosterSetup setup =
        BoosterSetup.of(BoostSettings.QUANTILE, false).with(CommonSettings.THREADS, threads);
    SettingValues values = ROUGH.over(setup.settled(() -> Defaults.numbers(data, setup)));
    Loss.Recipe loss =
        targets ->
            new SmoothQuantileLoss(targets, new double[] {0.5}, new Smoothing(0.5, true), scale);
    Problem problem =
        setup.problem(data, loss, StepRule.PER_LEAF, new WeakChoice.Trees(), values, false);
    return Boosting.trainingScores(data, problem)[0];
  }
}
