package org.jelboost.cli.internal.learner;

import java.util.List;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.cli.internal.input.TargetType;

/** {@code cb-adaboost}. */
final class CbAdaBoostKind implements LearnerKind<CbAdaBoost> {
  @Override
  public String name() {
    return "cb-adaboost";
  }

  @Override
  public String summary() {
    return "CB-AdaBoost, a classifier for labels that may be wrong";
  }

  @Override
  public TargetType needs() {
    return TargetType.CLASSES;
  }

  @Override
  public CbAdaBoost withDefaults() {
    return CbAdaBoost.withDefaults();
  }

  @Override
  public CbAdaBoost asPublished() {
    return CbAdaBoost.asPublished();
  }

  @Override
  public List<Setting<CbAdaBoost>> settings() {
    return BoosterSettings.and(
        List.of(
            Setting.whole("neighbours", CbAdaBoost::withNeighbours),
            Setting.number("noise-rate", CbAdaBoost::withNoiseRate),
            Setting.oneOf(
                "emphasis", List.of(CbAdaBoost.Emphasis.values()), CbAdaBoost::withEmphasis)));
  }
}
