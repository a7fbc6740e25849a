package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.Arrays;
import java.util.List;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.StepSize;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.regression.Regressor;

/** Trains linear quantiles by {@link LinearQuantile}, for each output dimension on its own. */
public final class LinearQuantileTrainer
    extends IterativeTrainer<Regressor, QuantileRegressorModel, LinearQuantileTrainer> {

  @Config(description = BoostSettings.QUANTILES_HELP)
  private @Nullable List<Double> quantiles;

  @Config(description = BoostSettings.SMOOTHING_HELP)
  private @Nullable Double smoothing;

  @Config(description = BoostSettings.STEP_SIZE_HELP)
  private @Nullable StepSize stepSize;

  @Config(description = BoostSettings.CALIBRATION_HELP)
  private @Nullable Boolean calibration;

  private LinearQuantileTrainer() {
    super(QuantileRegressorModel.class);
  }

  /** See {@link LinearQuantile#withDefaults}. */
  public static LinearQuantileTrainer withDefaults() {
    return new LinearQuantileTrainer();
  }

  /** See {@link LinearQuantile#asPublished}. */
  public static LinearQuantileTrainer asPublished() {
    return withDefaults().published();
  }

  /** See {@link LinearQuantile#withQuantiles}. */
  public LinearQuantileTrainer withQuantiles(double... levels) {
    return with(copy -> copy.quantiles = Arrays.stream(levels).boxed().toList());
  }

  /** See {@link LinearQuantile#withSmoothing}. */
  public LinearQuantileTrainer withSmoothing(double alpha) {
    return with(copy -> copy.smoothing = alpha);
  }

  /** See {@link LinearQuantile#withStepSize}. */
  public LinearQuantileTrainer withStepSize(StepSize size) {
    return with(copy -> copy.stepSize = size);
  }

  /** See {@link LinearQuantile#withCalibration}. */
  public LinearQuantileTrainer withCalibration(boolean enabled) {
    return with(copy -> copy.calibration = enabled);
  }

  @Override
  LinearQuantile learner(long fitSeed) {
    return configured(LearnerType.LINEAR_QUANTILE, fitSeed);
  }

  @Override
  QuantileRegressorModel fit(
      Dataset<Regressor> examples, long fitSeed, ModelDataCarrier<Regressor> metadata) {
    return QuantileRegressorModel.fit(learner(fitSeed), examples, metadata);
  }
}
