package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.Arrays;
import java.util.List;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.StepSize;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Trainer;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.regression.Regressor;
import org.tribuo.util.Util;

/** Trains conditional quantiles by {@link QuantileBoost}, for each output dimension on its own. */
public final class QuantileBoostTrainer
    extends BoosterTrainer<Regressor, QuantileRegressorModel, QuantileBoostTrainer> {

  @Config(description = "The levels to fit, each in (0, 1).")
  private @Nullable List<Double> quantiles;

  @Config(description = "The width over which the pinball loss is smoothed.")
  private @Nullable Double smoothing;

  @Config(description = "How far each round moves: FIXED, LINE_SEARCH or PER_LEAF.")
  private @Nullable StepSize stepSize;

  @Config(description = "Whether quantiles are shifted to cover their share of held-out examples.")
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
    return tune(isPublished() ? QuantileBoost.asPublished() : QuantileBoost.withDefaults(), fitSeed)
        .set(quantiles, (tuned, levels) -> tuned.withQuantiles(Util.toPrimitiveDouble(levels)))
        .set(smoothing, QuantileBoost::withSmoothing)
        .set(stepSize, QuantileBoost::withStepSize)
        .set(calibration, QuantileBoost::withCalibration)
        .tuned();
  }

  @Override
  QuantileRegressorModel fit(
      Dataset<Regressor> examples, long fitSeed, ModelDataCarrier<Regressor> metadata) {
    return QuantileRegressorModel.fit(learner(fitSeed), examples, metadata);
  }
}
