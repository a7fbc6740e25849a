package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.Booster;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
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

  @Config(description = BoostSettings.DEPTH_HELP)
  @Nullable Integer maxDepth;

  @Config(description = BoostSettings.L2_HELP)
  @Nullable Double l2;

  @Config(description = BoostSettings.MIN_LEAF_WEIGHT_HELP)
  @Nullable Double minLeafWeight;

  @Config(description = BoostSettings.BINS_HELP)
  @Nullable Integer maxBins;

  @Config(description = BoostSettings.MIN_GAIN_HELP)
  @Nullable Double minGain;

  @Config(description = BoostSettings.RANDOM_CUTS_HELP)
  @Nullable Double randomCuts;

  @Config(description = BoostSettings.COLUMN_SHARE_HELP)
  @Nullable Double columnShare;

  @Config(description = BoostSettings.ROW_SHARE_HELP)
  @Nullable Double rowShare;

  @Config(description = BoostSettings.INCREASING_HELP)
  @Nullable List<String> increasing;

  @Config(description = BoostSettings.DECREASING_HELP)
  @Nullable List<String> decreasing;

  @Config(description = BoostSettings.WEAK_LEARNER_HELP)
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

  /** See {@link Booster#withIncreasing}. */
  public final S withIncreasing(String... features) {
    return with(copy -> copy.increasing = joined(increasing, features));
  }

  /** See {@link Booster#withDecreasing}. */
  public final S withDecreasing(String... features) {
    return with(copy -> copy.decreasing = joined(decreasing, features));
  }

  private static List<String> joined(@Nullable List<String> earlier, String... more) {
    return Stream.concat(Stream.ofNullable(earlier).flatMap(List::stream), Stream.of(more))
        .toList();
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

  final <B extends Booster<B, ?>> B booster(LearnerType<B> type, long fitSeed) {
    if (weakLearner != null && weakTrainer != null) {
      throw new InvalidInputException("give either weakLearner or weakTrainer, not both");
    }
    B booster = configured(type, fitSeed);
    return weakTrainer == null ? booster : booster.withWeakLearner(new WeakTrainer(weakTrainer));
  }
}
