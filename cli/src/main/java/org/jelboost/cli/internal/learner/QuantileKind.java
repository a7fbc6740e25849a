package org.jelboost.cli.internal.learner;

import java.util.List;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.StepSize;
import org.jelboost.cli.internal.input.TargetType;

/** {@code quantile}. */
final class QuantileKind implements LearnerKind<QuantileBoost> {
  @Override
  public String name() {
    return "quantile";
  }

  @Override
  public String summary() {
    return "Boosted quantiles of a numeric target";
  }

  @Override
  public TargetType needs() {
    return TargetType.NUMBERS;
  }

  @Override
  public QuantileBoost withDefaults() {
    return QuantileBoost.withDefaults();
  }

  @Override
  public QuantileBoost asPublished() {
    return QuantileBoost.asPublished();
  }

  @Override
  public List<Setting<QuantileBoost>> settings() {
    return BoosterSettings.and(
        List.of(
            Setting.numbers("quantiles", QuantileBoost::withQuantiles),
            Setting.number("smoothing", QuantileBoost::withSmoothing),
            Setting.oneOf("step-size", List.of(StepSize.values()), QuantileBoost::withStepSize),
            Setting.flag("calibration", QuantileBoost::withCalibration)));
  }
}
