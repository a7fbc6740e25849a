package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.Arrays;
import java.util.List;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.StepSize;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Trainer;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.regression.Regressor;

/** Trains conditional quantiles by {@link QuantileBoost}, for each output dimension on its own. */
public final class QuantileBoostTrainer
    extends BoosterTrainer<Regressor, QuantileRegressorModel, QuantileBoostTrainer> {

  @Config(description = BoostSettings.QUANTILES_HELP)
  private @Nullable List<Double> quantiles;

  @Config(description = BoostSettings.SMOOTHING_HELP)
  private @Nullable Double smoothing;

  @Config(description = BoostSettings.STEP_SIZE_HELP)
  private @Nullable StepSize stepSize;

  @Config(description = BoostSettings.CALIBRATION_HELP)
  private @Nullable Boolean calibration;

  private QuantileBoostTrainer() {
    super(QuantileRegressorModel.class);
  }

  /** See {@link QuantileBoost#withDefaults}. */
  public static QuantileBoostTrainer withDefaults() {
    return new QuantileBoostTrainer();
  }

  /** See {@link QuantileBoost#asPublished}. */
  public static QuantileBoostTrainer asPublished() {
    return withDefaults().published();
  }

  /** See {@link QuantileBoost#withQuantiles}. */
  public QuantileBoostTrainer withQuantiles(double... levels) {
    return with(copy -> copy.quantiles = Arrays.stream(levels).boxed().toList());
  }

  /** See {@link QuantileBoost#withSmoothing}. */
  public QuantileBoostTrainer withSmoothing(double alpha) {
    return with(copy -> copy.smoothing = alpha);
  }

  /** See {@link QuantileBoost#withStepSize}. */
  public QuantileBoostTrainer withStepSize(StepSize size) {
    return with(copy -> copy.stepSize = size);
  }

  /** See {@link QuantileBoost#withCalibration}. */
  public QuantileBoostTrainer withCalibration(boolean enabled) {
    return with(copy -> copy.calibration = enabled);
  }

  /** Boosts a least-squares regression trainer. */
  public QuantileBoostTrainer withWeakLearner(Trainer<Regressor> trainer) {
    return boosting(null, trainer);
  }

  @Override
  QuantileBoost learner(long fitSeed) {
    return booster(LearnerType.QUANTILE, fitSeed);
  }

  @Override
  QuantileRegressorModel fit(
      Dataset<Regressor> examples, long fitSeed, ModelDataCarrier<Regressor> metadata) {
    return QuantileRegressorModel.fit(learner(fitSeed), examples, metadata);
  }
}
