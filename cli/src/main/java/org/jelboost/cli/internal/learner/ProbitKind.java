package org.jelboost.cli.internal.learner;

import java.util.List;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.cli.internal.input.TargetType;

/** {@code probit}. */
final class ProbitKind implements LearnerKind<ProbitBoost> {
  @Override
  public String name() {
    return "probit";
  }

  @Override
  public String summary() {
    return "ProbitBoost, a classifier fitted by Newton steps";
  }

  @Override
  public TargetType needs() {
    return TargetType.CLASSES;
  }

  @Override
  public ProbitBoost withDefaults() {
    return ProbitBoost.withDefaults();
  }

  @Override
  public ProbitBoost asPublished() {
    return ProbitBoost.asPublished();
  }

  @Override
  public List<Setting<ProbitBoost>> settings() {
    return BoosterSettings.and(List.of());
  }
}
