package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.StepSize;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.regression.Regressor;

/** Trains a classifier by {@link GradientProbitBoost}: gradient steps on the probit likelihood. */
public final class GradientProbitBoostTrainer
    extends BoosterTrainer<Label, BoostedLabelModel, GradientProbitBoostTrainer> {

  @Config(description = BoostSettings.STEP_SIZE_HELP)
  private @Nullable StepSize stepSize;

  @Config(description = BoostSettings.MULTI_CLASS_HELP)
  private @Nullable MultiClass multiClass;

  @Config(description = BoostSettings.POSITIVE_LABEL_HELP)
  private @Nullable String positiveLabel;

  private GradientProbitBoostTrainer() {
    super(BoostedLabelModel.class);
  }

  /** See {@link GradientProbitBoost#withDefaults}. */
  public static GradientProbitBoostTrainer withDefaults() {
    return new GradientProbitBoostTrainer();
  }

  /** See {@link GradientProbitBoost#asPublished}. */
  public static GradientProbitBoostTrainer asPublished() {
    return withDefaults().published();
  }

  /** See {@link GradientProbitBoost#withStepSize}. */
  public GradientProbitBoostTrainer withStepSize(StepSize size) {
    return with(copy -> copy.stepSize = size);
  }

  /** See {@link GradientProbitBoost#withMultiClass}. */
  public GradientProbitBoostTrainer withMultiClass(MultiClass form) {
    return with(copy -> copy.multiClass = form);
  }

  /** See {@link GradientProbitBoost#withPositiveLabel}. */
  public GradientProbitBoostTrainer withPositiveLabel(String label) {
    return with(copy -> copy.positiveLabel = label);
  }

  /** Boosts a least-squares regression trainer. */
  public GradientProbitBoostTrainer withWeakLearner(Trainer<Regressor> trainer) {
    return boosting(null, trainer);
  }

  @Override
  GradientProbitBoost learner(long fitSeed) {
    return booster(LearnerType.GRADIENT_PROBIT, fitSeed);
  }

  @Override
  BoostedLabelModel fit(Dataset<Label> examples, long fitSeed, ModelDataCarrier<Label> metadata) {
    return new BoostedLabelModel(metadata, learner(fitSeed).fit(Tables.ofLabels(examples)));
  }
}
