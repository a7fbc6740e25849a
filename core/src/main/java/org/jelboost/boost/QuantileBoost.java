package org.jelboost.boost;

import java.util.Arrays;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.Boosting;
import org.jelboost.internal.boost.Conformal;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.SmoothQuantileLoss;
import org.jelboost.internal.loss.SmoothQuantileLoss.Smoothing;
import org.jelboost.internal.loss.TargetScale;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.model.Fit;

/**
 * Quantile regression by boosting a smooth form of the pinball loss (Zheng 2011, <i>Gradient
 * descent algorithms for quantile regression with smooth approximation</i>, Algorithm 4).
 *
 * <p>For the level τ and the residual r = y − q the loss is τr + α·log(1 + e^(−r/α)), and each
 * round fits its negative gradient τ − 1 / (1 + e^(r/α)). One model holds several levels; both
 * presets fit 0.1, 0.5 and 0.9 unless told otherwise.
 */
public final class QuantileBoost extends Booster<QuantileBoost, QuantileModel> {
  private static final int MOST_LEVELS = 999;

  QuantileBoost(BoosterSetup setup) {
    super(setup);
  }

  /**
   * Trees whose leaves minimise the loss, with α following the spread of the residuals, stopped
   * early and calibrated. A skewed target is fitted on a scale that is close to its logarithm,
   * unless early stopping and calibration are both off. Predictions follow any change y → a·y + b
   * with a &gt; 0. These additions are not in the paper; they were chosen by measurement.
   */
  public static QuantileBoost withDefaults() {
    return new QuantileBoost(BoosterSetup.of(BoostSettings.QUANTILE, false));
  }

  /**
   * The paper's set-up: the one-variable linear weak learner, α = 0.5 and the fixed step 0.1, from
   * q = 0 until the loss falls by less than 1e-4. These carry the target's units, and suit a target
   * whose spread is near 1.
   */
  public static QuantileBoost asPublished() {
    return new QuantileBoost(BoosterSetup.of(BoostSettings.QUANTILE, true));
  }

  /** The levels τ to fit, each in (0, 1). They are sorted, and repeats are dropped. */
  public QuantileBoost withQuantiles(double... quantiles) {
    if (quantiles.length == 0 || quantiles.length > MOST_LEVELS) {
      throw new InvalidInputException(
          "quantiles must list from 1 to "
              + MOST_LEVELS
              + " levels, but lists "
              + quantiles.length);
    }
    return set(
        BoostSettings.QUANTILES, Arrays.stream(quantiles).sorted().distinct().boxed().toList());
  }

  /**
   * The width α, greater than 0: with the defaults a multiple of the residuals' robust standard
   * deviation, as published in the target's units.
   */
  public QuantileBoost withSmoothing(double alpha) {
    return set(BoostSettings.SMOOTHING, alpha);
  }

  /** How far each round moves. */
  public QuantileBoost withStepSize(StepSize size) {
    return set(BoostSettings.STEP_SIZE, size.name());
  }

  /**
   * Whether each quantile is shifted and stretched until it covers its share of rows that it was
   * not fitted to (conformal prediction). It uses the same held-out rows as early stopping, and
   * needs 10 rows.
   */
  public QuantileBoost withCalibration(boolean enabled) {
    return set(BoostSettings.CALIBRATION, enabled);
  }

  @Override
  public Fit<QuantileModel> start(Table table) {
    return start(usable(table, setup.preparation()));
  }

  static TrainingData usable(Table table, LocalData.Preparation preparation) {
    return LocalData.forRegression(table, preparation, "quantile regression");
  }

  @Override
  Fit<QuantileModel> start(TrainingData data) {
    return start(data, setup.weakLearner(), setup.settled(() -> Defaults.numbers(data, setup)));
  }

  Fit<QuantileModel> start(TrainingData data, WeakChoice weak, SettingValues values) {
    List<Double> levels = values.get(BoostSettings.QUANTILES);
    double[] taus = levels.stream().mapToDouble(Double::doubleValue).toArray();
    Smoothing width = new Smoothing(values.get(BoostSettings.SMOOTHING), !setup.published());
    boolean calibrates = values.get(BoostSettings.CALIBRATION);
    boolean adapts = !setup.published() && (calibrates || values.get(BoostSettings.EARLY_STOPPING));
    // A linear model must stay linear in the target, and a hosted one may be linear.
    TargetScale scale =
        adapts && weak instanceof WeakChoice.Trees
            ? MedianPilot.chooseScale(data, values.get(CommonSettings.THREADS))
            : TargetScale.PLAIN;
    Loss.Recipe loss = targets -> new SmoothQuantileLoss(targets, taus, width, scale);
    Problem problem = setup.problem(data, loss, setup.stepSize().rule(), weak, values, calibrates);
    return new Boosting<>(
        data,
        problem,
        outcome ->
            new QuantileModel(Conformal.apply(describe(values), outcome, data, levels, scale)));
  }

  @Override
  QuantileBoost with(BoosterSetup changed) {
    return new QuantileBoost(changed);
  }
}
