package org.jelboost.benchmarks.peers;

import java.util.Objects;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Booster;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Table;
import org.jspecify.annotations.Nullable;

/** ProbitBoost for classes, smooth quantile boosting for numbers. */
public record Jelboost(Recipe recipe) implements Contender {
  @Override
  public String name() {
    return "jelboost";
  }

  public ProbitBoost classifier() {
    ProbitBoost learner = apply(ProbitBoost.withDefaults());
    return recipe.isFixed() ? learner.withL2(1).withMinLeafWeight(1) : learner;
  }

  public QuantileBoost regressor() {
    QuantileBoost learner = apply(QuantileBoost.withDefaults());
    return recipe.isFixed() ? learner.withCalibration(false) : learner;
  }

  private <B extends Booster<B, ?>> B apply(B learner) {
    B threaded = learner.withThreads(recipe.threads());
    if (!recipe.isFixed()) {
      return threaded;
    }
    return threaded
        .withRounds(Recipe.ROUNDS)
        .withMaxDepth(recipe.depth())
        .withMaxBins(Recipe.BINS)
        .withShrinkage(Recipe.SHRINKAGE)
        .withMinGain(0)
        .withRandomCuts(0)
        .withRowShare(1)
        .withColumnShare(1)
        .withEarlyStopping(false);
  }

  @Override
  public Entry load(Table training, Table test) {
    return new Entry() {
      private @Nullable BoostedModel model;

      @Override
      public void fit() {
        boolean classes = training.schema().target().isNominal();
        model = classes ? classifier().fit(training) : regressor().fit(training);
      }

      @Override
      public double[][] predict() {
        return Objects.requireNonNull(model) instanceof BoostedClassifier classifier
            ? classifier.probabilities(test)
            : ((QuantileModel) model).quantiles(test);
      }
    };
  }
}
