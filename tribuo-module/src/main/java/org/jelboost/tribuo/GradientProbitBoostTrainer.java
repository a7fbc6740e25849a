package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.StepSize;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.regression.Regressor;

/** Trains a classifier by {@link GradientProbitBoost}: gradient steps on the probit likelihood. */
public final class GradientProbitBoostTrainer
    extends BoosterTrainer<Label, BoostedLabelModel, GradientProbitBoostTrainer> {

  @Config(description = "How far each round moves: FIXED, LINE_SEARCH or PER_LEAF.")
  private @Nullable StepSize stepSize;

  @Config(description = "How more than two classes are fitted: ONE_AGAINST_REST or JOINT.")
  private @Nullable MultiClass multiClass;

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

  /** Boosts a least-squares regression trainer. */
  public GradientProbitBoostTrainer withWeakLearner(Trainer<Regressor> trainer) {
    return boosting(null, trainer);
  }

  @Override
  GradientProbitBoost learner(long fitSeed) {
    return tune(
            isPublished() ? GradientProbitBoost.asPublished() : GradientProbitBoost.withDefaults(),
            fitSeed)
        .set(stepSize, GradientProbitBoost::withStepSize)
        .set(multiClass, GradientProbitBoost::withMultiClass)
        .tuned();
  }

  @Override
  BoostedLabelModel fit(Dataset<Label> examples, long fitSeed, ModelDataCarrier<Label> metadata) {
    return new BoostedLabelModel(metadata, learner(fitSeed).fit(Tables.ofLabels(examples)));
  }
}
