package org.jelboost.tribuo;

import org.jelboost.boost.MeanBoost;
import org.jelboost.internal.catalog.LearnerType;
import org.tribuo.Dataset;
import org.tribuo.Trainer;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.regression.Regressor;

/** Trains the conditional mean by {@link MeanBoost}, for each output dimension on its own. */
public final class MeanBoostTrainer
    extends BoosterTrainer<Regressor, MeanRegressorModel, MeanBoostTrainer> {
  private MeanBoostTrainer() {
    super(MeanRegressorModel.class);
  }

  /** See {@link MeanBoost#withDefaults}. */
  public static MeanBoostTrainer withDefaults() {
    return new MeanBoostTrainer();
  }

  /** See {@link MeanBoost#asPublished}. */
  public static MeanBoostTrainer asPublished() {
    return withDefaults().published();
  }

  /** Boosts a least-squares regression trainer. */
  public MeanBoostTrainer withWeakLearner(Trainer<Regressor> trainer) {
    return boosting(null, trainer);
  }

  @Override
  MeanBoost learner(long fitSeed) {
    return booster(LearnerType.MEAN, fitSeed);
  }

  @Override
  MeanRegressorModel fit(
      Dataset<Regressor> examples, long fitSeed, ModelDataCarrier<Regressor> metadata) {
    return new MeanRegressorModel(
        metadata, Tables.ofRegressors(examples).stream().map(learner(fitSeed)::fit).toList());
  }
}
