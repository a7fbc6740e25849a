package org.jelboost.cli.internal.learner;

import java.util.List;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.StepSize;
import org.jelboost.cli.internal.input.TargetType;

/** {@code gradient-probit}. */
final class GradientProbitKind implements LearnerKind<GradientProbitBoost> {
  @Override
  public String name() {
    return "gradient-probit";
  }

  @Override
  public String summary() {
    return "Gradient ProbitBoost, a classifier fitted along the gradient";
  }

  @Override
  public TargetType needs() {
    return TargetType.CLASSES;
  }

  @Override
  public GradientProbitBoost withDefaults() {
    return GradientProbitBoost.withDefaults();
  }

  @Override
  public GradientProbitBoost asPublished() {
    return GradientProbitBoost.asPublished();
  }

  @Override
  public List<Setting<GradientProbitBoost>> settings() {
    return BoosterSettings.and(
        List.of(
            Setting.oneOf(
                "step-size", List.of(StepSize.values()), GradientProbitBoost::withStepSize),
            Setting.oneOf(
                "multi-class", List.of(MultiClass.values()), GradientProbitBoost::withMultiClass)));
  }
}
