package org.jelboost.boost;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.Boosting;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.MeanParts;
import org.jelboost.internal.loss.SquaredLoss;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.model.Fit;

/**
 * The conditional mean of a numeric target, by boosting the squared loss. <b>This learner is not
 * from the papers that jelboost implements</b>; it is ordinary least-squares boosting on their
 * loop.
 *
 * <p>Each round fits the residuals. The target is standardised for the fit, so predictions follow
 * any change of its units, and the tolerance and the held-out losses are relative to its variance.
 */
public final class MeanBoost extends Booster<MeanBoost, MeanModel> {
  private MeanBoost(BoosterSetup setup) {
    super(setup);
  }

  /** Shrunken, regularised trees on samples of the rows and columns, stopped early. */
  public static MeanBoost withDefaults() {
    return new MeanBoost(BoosterSetup.of(BoostSettings.MEAN, false));
  }

  /**
   * The textbook form, since no paper of ours has one: 100 stumps with the shrinkage 0.1, starting
   * from the target's mean.
   */
  public static MeanBoost asPublished() {
    return new MeanBoost(BoosterSetup.of(BoostSettings.MEAN, true));
  }

  @Override
  public Fit<MeanModel> start(Table table) {
    return start(LocalData.forRegression(table, setup.preparation(), "a model of the mean"));
  }

  @Override
  Fit<MeanModel> start(TrainingData data) {
    SettingValues values = setup.settled(() -> Defaults.mean(data, setup));
    SquaredLoss.Units units = SquaredLoss.Units.of(data.table.target().toArray(), data::weight);
    Problem problem =
        setup.problem(data, units, StepRule.NEWTON, setup.weakLearner(), values, false);
    return new Boosting<>(
        data,
        problem,
        outcome -> {
          Ensemble standard = outcome.ensemble();
          AdditiveFunction mean =
              standard.outputs().get(0).times(units.scale()).plus(units.centre());
          return new MeanModel(new MeanParts(describe(values), standard.with(List.of(mean))));
        });
  }

  @Override
  MeanBoost with(BoosterSetup changed) {
    return new MeanBoost(changed);
  }
}
