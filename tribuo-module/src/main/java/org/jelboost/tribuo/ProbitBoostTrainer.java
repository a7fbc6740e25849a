package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.regression.Regressor;

/** Trains a classifier by {@link ProbitBoost}: Newton steps on the probit likelihood. */
public final class ProbitBoostTrainer
    extends BoosterTrainer<Label, BoostedLabelModel, ProbitBoostTrainer> {

  @Config(description = BoostSettings.POSITIVE_LABEL_HELP)
  private @Nullable String positiveLabel;

  private ProbitBoostTrainer() {
    super(BoostedLabelModel.class);
  }

  /** See {@link ProbitBoost#withDefaults}. */
  public static ProbitBoostTrainer withDefaults() {
    return new ProbitBoostTrainer();
  }

  /** See {@link ProbitBoost#asPublished}. */
  public static ProbitBoostTrainer asPublished() {
    return withDefaults().published();
  }

  /** See {@link ProbitBoost#withPositiveLabel}. */
  public ProbitBoostTrainer withPositiveLabel(String label) {
    return with(copy -> copy.positiveLabel = label);
  }

  /** Boosts a least-squares regression trainer. */
  public ProbitBoostTrainer withWeakLearner(Trainer<Regressor> trainer) {
    return boosting(null, trainer);
  }

  @Override
  ProbitBoost learner(long fitSeed) {
    return booster(LearnerType.PROBIT, fitSeed);
  }

  @Override
  BoostedLabelModel fit(Dataset<Label> examples, long fitSeed, ModelDataCarrier<Label> metadata) {
    return new BoostedLabelModel(metadata, learner(fitSeed).fit(Tables.ofLabels(examples)));
  }
}
