package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.DensityRatioSettings;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.classification.Label;
import org.tribuo.impl.ModelDataCarrier;

/** Trains a classifier of two labels by {@link DensityRatio}. */
public final class DensityRatioTrainer
    extends JelboostTrainer<Label, DensityRatioLabelModel, DensityRatioTrainer> {
  @Config(description = DensityRatioSettings.INDEX_HELP)
  private @Nullable String index;

  @Config(description = DensityRatioSettings.BANDWIDTH_HELP)
  private @Nullable Double bandwidth;

  @Config(description = DensityRatioSettings.RIDGE_HELP)
  private @Nullable Double ridge;

  @Config(description = DensityRatioSettings.POWER_HELP)
  private @Nullable Double power;

  private DensityRatioTrainer() {
    super(DensityRatioLabelModel.class);
  }

  /** See {@link DensityRatio#withDefaults}. */
  public static DensityRatioTrainer withDefaults() {
    return new DensityRatioTrainer();
  }

  /** See {@link DensityRatio#asPublished}. */
  public static DensityRatioTrainer asPublished() {
    return withDefaults().published();
  }

  /** See {@link DensityRatio#withIndex}. */
  public DensityRatioTrainer withIndex(String feature) {
    return with(copy -> copy.index = feature);
  }

  /** See {@link DensityRatio#withBandwidth}. */
  public DensityRatioTrainer withBandwidth(double width) {
    return with(copy -> copy.bandwidth = width);
  }

  /** See {@link DensityRatio#withRidge}. */
  public DensityRatioTrainer withRidge(double penalty) {
    return with(copy -> copy.ridge = penalty);
  }

  /** See {@link DensityRatio#withPower}. */
  public DensityRatioTrainer withPower(double gamma) {
    return with(copy -> copy.power = gamma);
  }

  @Override
  DensityRatio learner(long fitSeed) {
    return configured(LearnerType.DENSITY_RATIO, fitSeed);
  }

  @Override
  DensityRatioLabelModel fit(
      Dataset<Label> examples, long fitSeed, ModelDataCarrier<Label> metadata) {
    return new DensityRatioLabelModel(metadata, learner(fitSeed).fit(Tables.ofLabels(examples)));
  }
}
