package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.Booster;
import org.jelboost.boost.WeakLearnerKind;
import org.jspecify.annotations.Nullable;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.WeightedExamples;

/**
 * The settings of every trainer that boosts a weak learner.
 *
 * <p>Another Tribuo trainer can be that weak learner. It gets each round's weights as example
 * weights if it is {@link WeightedExamples}, and a weighted bootstrap sample otherwise.
 *
 * @param <T> the output
 * @param <M> the model
 * @param <S> the trainer itself
 */
public abstract class BoosterTrainer<
        T extends Output<T>, M extends JelboostModel<T>, S extends BoosterTrainer<T, M, S>>
    extends IterativeTrainer<T, M, S> {

  @Config(description = "The most tests from a tree's root to a leaf.")
  @Nullable Integer maxDepth;

  @Config(description = "The penalty added to the weight of every leaf.")
  @Nullable Double l2;

  @Config(description = "The least sum of weights in a leaf.")
  @Nullable Double minLeafWeight;

  @Config(description = "The most bins for a feature.")
  @Nullable Integer maxBins;

  @Config(description = "What a split below the second level must gain, in multiples of noise.")
  @Nullable Double minGain;

  @Config(
      description = "The share of the trees that try one random cut of each feature, in [0, 1].")
  @Nullable Double randomCuts;

  @Config(description = "The share of the features that each node may choose from, in (0, 1].")
  @Nullable Double columnShare;

  @Config(description = "The chance of each example to be shown to a round, in (0, 1].")
  @Nullable Double rowShare;

  @Config(description = "The built-in weak learner: TREE or LINEAR.")
  @Nullable WeakLearnerKind weakLearner;

  @Config(description = "A Tribuo trainer to boost instead of a built-in weak learner.")
  @Nullable Trainer<?> weakTrainer;

  BoosterTrainer(Class<M> modelClass) {
    super(modelClass);
  }

  /** See {@link Booster#withMaxDepth}. */
  public final S withMaxDepth(int depth) {
    return with(copy -> copy.maxDepth = depth);
  }

  /** See {@link Booster#withL2}. */
  public final S withL2(double l2) {
    return with(copy -> copy.l2 = l2);
  }

  /** See {@link Booster#withMinLeafWeight}. */
  public final S withMinLeafWeight(double weight) {
    return with(copy -> copy.minLeafWeight = weight);
  }

  /** See {@link Booster#withMaxBins}. */
  public final S withMaxBins(int bins) {
    return with(copy -> copy.maxBins = bins);
  }

  /** See {@link Booster#withMinGain}. */
  public final S withMinGain(double gain) {
    return with(copy -> copy.minGain = gain);
  }

  /** See {@link Booster#withRandomCuts}. */
  public final S withRandomCuts(double share) {
    return with(copy -> copy.randomCuts = share);
  }

  /** See {@link Booster#withColumnShare}. */
  public final S withColumnShare(double share) {
    return with(copy -> copy.columnShare = share);
  }

  /** See {@link Booster#withRowShare}. */
  public final S withRowShare(double share) {
    return with(copy -> copy.rowShare = share);
  }

  /** Boosts one of the built-in weak learners. */
  public final S withWeakLearner(WeakLearnerKind kind) {
    return boosting(kind, null);
  }

  final S boosting(@Nullable WeakLearnerKind kind, @Nullable Trainer<?> trainer) {
    return with(
        copy -> {
          copy.weakLearner = kind;
          copy.weakTrainer = trainer;
        });
  }

  final <B extends Booster<B, ?>> Tuner<B> tune(B booster, long fitSeed) {
    if (weakLearner != null && weakTrainer != null) {
      throw new InvalidInputException("give either weakLearner or weakTrainer, not both");
    }
    return new Tuner<>(booster.withSeed(fitSeed))
        .set(threads, B::withThreads)
        .set(rounds, B::withRounds)
        .set(shrinkage, B::withShrinkage)
        .set(earlyStopping, B::withEarlyStopping)
        .set(patience, B::withPatience)
        .set(tolerance, B::withTolerance)
        .set(maxDepth, B::withMaxDepth)
        .set(l2, B::withL2)
        .set(minLeafWeight, B::withMinLeafWeight)
        .set(maxBins, B::withMaxBins)
        .set(minGain, B::withMinGain)
        .set(randomCuts, B::withRandomCuts)
        .set(columnShare, B::withColumnShare)
        .set(rowShare, B::withRowShare)
        .set(weakLearner, B::withWeakLearner)
        .set(weakTrainer, (tuned, trainer) -> tuned.withWeakLearner(new WeakTrainer(trainer)));
  }
}
