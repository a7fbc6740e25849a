package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.Arrays;
import java.util.List;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.StepSize;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.regression.Regressor;
import org.tribuo.util.Util;

/** Trains linear quantiles by {@link LinearQuantile}, for each output dimension on its own. */
public final class LinearQuantileTrainer
    extends IterativeTrainer<Regressor, QuantileRegressorModel, LinearQuantileTrainer> {

  @Config(description = "The levels to fit, each in (0, 1).")
  private @Nullable List<Double> quantiles;

  @Config(description = "The width over which the pinball loss is smoothed.")
  private @Nullable Double smoothing;

  @Config(description = "How far each round moves: FIXED or LINE_SEARCH.")
  private @Nullable StepSize stepSize;

  @Config(description = "Whether quantiles are shifted to cover their share of held-out examples.")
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
    LinearQuantile start =
        isPublished() ? LinearQuantile.asPublished() : LinearQuantile.withDefaults();
    return new Tuner<>(start.withSeed(fitSeed))
        .set(threads, LinearQuantile::withThreads)
        .set(rounds, LinearQuantile::withRounds)
        .set(shrinkage, LinearQuantile::withShrinkage)
        .set(earlyStopping, LinearQuantile::withEarlyStopping)
        .set(patience, LinearQuantile::withPatience)
        .set(tolerance, LinearQuantile::withTolerance)
        .set(quantiles, (tuned, levels) -> tuned.withQuantiles(Util.toPrimitiveDouble(levels)))
        .set(smoothing, LinearQuantile::withSmoothing)
        .set(stepSize, LinearQuantile::withStepSize)
        .set(calibration, LinearQuantile::withCalibration)
        .tuned();
  }

  @Override
  QuantileRegressorModel fit(
      Dataset<Regressor> examples, long fitSeed, ModelDataCarrier<Regressor> metadata) {
    return QuantileRegressorModel.fit(learner(fitSeed), examples, metadata);
  }
}
