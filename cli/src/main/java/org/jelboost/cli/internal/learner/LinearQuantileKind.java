package org.jelboost.cli.internal.learner;

import java.util.List;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.StepSize;
import org.jelboost.cli.internal.input.TargetType;

/** {@code linear-quantile}. */
final class LinearQuantileKind implements LearnerKind<LinearQuantile> {
  @Override
  public String name() {
    return "linear-quantile";
  }

  @Override
  public String summary() {
    return "Linear quantiles of a numeric target";
  }

  @Override
  public TargetType needs() {
    return TargetType.NUMBERS;
  }

  @Override
  public LinearQuantile withDefaults() {
    return LinearQuantile.withDefaults();
  }

  @Override
  public LinearQuantile asPublished() {
    return LinearQuantile.asPublished();
  }

  @Override
  public List<Setting<LinearQuantile>> settings() {
    return List.of(
        Setting.whole("rounds", LinearQuantile::withRounds),
        Setting.number("shrinkage", LinearQuantile::withShrinkage),
        Setting.flag("early-stopping", LinearQuantile::withEarlyStopping),
        Setting.whole("patience", LinearQuantile::withPatience),
        Setting.number("tolerance", LinearQuantile::withTolerance),
        Setting.seed(LinearQuantile::withSeed),
        Setting.whole("threads", LinearQuantile::withThreads),
        Setting.numbers("quantiles", LinearQuantile::withQuantiles),
        Setting.number("smoothing", LinearQuantile::withSmoothing),
        Setting.oneOf("step-size", List.of(StepSize.values()), LinearQuantile::withStepSize),
        Setting.flag("calibration", LinearQuantile::withCalibration));
  }
}
