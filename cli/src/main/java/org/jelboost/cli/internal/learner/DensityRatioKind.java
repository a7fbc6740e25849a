package org.jelboost.cli.internal.learner;

import java.util.List;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.stats.densityratio.DensityRatio;

/** {@code density-ratio}. */
final class DensityRatioKind implements LearnerKind<DensityRatio> {
  @Override
  public String name() {
    return "density-ratio";
  }

  @Override
  public String summary() {
    return "Two classes, with coefficients that vary with one column";
  }

  @Override
  public TargetType needs() {
    return TargetType.CLASSES;
  }

  @Override
  public DensityRatio withDefaults() {
    return DensityRatio.withDefaults();
  }

  @Override
  public DensityRatio asPublished() {
    return DensityRatio.asPublished();
  }

  @Override
  public List<Setting<DensityRatio>> settings() {
    return List.of(
        new Setting<>("index", "COL", DensityRatio::withIndex),
        Setting.number("bandwidth", DensityRatio::withBandwidth),
        Setting.number("ridge", DensityRatio::withRidge),
        Setting.number("power", DensityRatio::withPower),
        Setting.seed(DensityRatio::withSeed),
        Setting.whole("threads", DensityRatio::withThreads));
  }
}
