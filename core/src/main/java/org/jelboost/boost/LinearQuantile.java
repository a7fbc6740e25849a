package org.jelboost.boost;

import org.jelboost.data.Table;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.model.Fit;
import org.jelboost.model.FitListener;
import org.jelboost.model.IterativeLearner;

/**
 * Linear quantile regression by gradient descent on the smooth pinball loss of {@link
 * QuantileBoost} (Zheng 2011, Algorithm 1, whose equation 17 gives the gradient with the wrong
 * sign).
 *
 * <p>Every round moves all coefficients. Each level of a nominal feature is a variable, and a
 * missing number counts as the mean. The settings mean what they do for {@link QuantileBoost}.
 */
public final class LinearQuantile implements IterativeLearner<QuantileModel> {
  private final QuantileBoost descent;

  private LinearQuantile(QuantileBoost descent) {
    this.descent = descent;
  }

  /**
   * A line search on standardised features, with α following the spread of the residuals, stopped
   * early and calibrated. Neither the target's units nor the features' matter. These additions are
   * not in the paper.
   */
  public static LinearQuantile withDefaults() {
    return new LinearQuantile(
        new QuantileBoost(BoosterSetup.of(BoostSettings.LINEAR_QUANTILE, false)));
  }

  /**
   * The paper's set-up: α = 0.5 and the fixed step 0.1 on the features as they are, from 0. It
   * suits only features and a target whose sizes are near 1.
   */
  public static LinearQuantile asPublished() {
    return new LinearQuantile(
        new QuantileBoost(BoosterSetup.of(BoostSettings.LINEAR_QUANTILE, true)));
  }

  /** See {@link QuantileBoost#withQuantiles}. */
  public LinearQuantile withQuantiles(double... quantiles) {
    return new LinearQuantile(descent.withQuantiles(quantiles));
  }

  /** See {@link QuantileBoost#withSmoothing}. */
  public LinearQuantile withSmoothing(double alpha) {
    return new LinearQuantile(descent.withSmoothing(alpha));
  }

  /** See {@link QuantileBoost#withStepSize}. */
  public LinearQuantile withStepSize(StepSize size) {
    return new LinearQuantile(descent.withStepSize(size));
  }

  /** See {@link QuantileBoost#withCalibration}. */
  public LinearQuantile withCalibration(boolean enabled) {
    return new LinearQuantile(descent.withCalibration(enabled));
  }

  /** See {@link Booster#withRounds}. */
  public LinearQuantile withRounds(int rounds) {
    return new LinearQuantile(descent.withRounds(rounds));
  }

  /** See {@link Booster#withShrinkage}. */
  public LinearQuantile withShrinkage(double shrinkage) {
    return new LinearQuantile(descent.withShrinkage(shrinkage));
  }

  /** See {@link Booster#withEarlyStopping}. */
  public LinearQuantile withEarlyStopping(boolean enabled) {
    return new LinearQuantile(descent.withEarlyStopping(enabled));
  }

  /** See {@link Booster#withPatience}. */
  public LinearQuantile withPatience(int rounds) {
    return new LinearQuantile(descent.withPatience(rounds));
  }

  /** See {@link Booster#withTolerance}. */
  public LinearQuantile withTolerance(double tolerance) {
    return new LinearQuantile(descent.withTolerance(tolerance));
  }

  /** See {@link Booster#withSeed}. */
  public LinearQuantile withSeed(long seed) {
    return new LinearQuantile(descent.withSeed(seed));
  }

  /** See {@link Booster#withThreads}. */
  public LinearQuantile withThreads(int threads) {
    return new LinearQuantile(descent.withThreads(threads));
  }

  /** See {@link Booster#withListener}. */
  public LinearQuantile withListener(FitListener listener) {
    return new LinearQuantile(descent.withListener(listener));
  }

  @Override
  public Fit<QuantileModel> start(Table table) {
    WeakChoice weak = new WeakChoice.AllVariables(!descent.setup.published());
    DateView dates = descent.setup.published() ? DateView.INSTANT : DateView.TREND_AND_CYCLES;
    return descent.start(
        QuantileBoost.usable(
            table, new LocalData.Preparation(dates, descent.setup.preparation().copies())),
        weak,
        descent.setup.settled(() -> SettingValues.NONE));
  }

  @Override
  public String toString() {
    return descent.toString();
  }
}
