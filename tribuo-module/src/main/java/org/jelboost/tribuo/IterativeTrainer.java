package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.jelboost.boost.Booster;
import org.jelboost.internal.setting.BoostSettings;
import org.jspecify.annotations.Nullable;
import org.tribuo.Output;

/**
 * The settings of every trainer that fits round by round.
 *
 * @param <T> the output
 * @param <M> the model
 * @param <S> the trainer itself
 */
public abstract class IterativeTrainer<
        T extends Output<T>, M extends JelboostModel<T>, S extends IterativeTrainer<T, M, S>>
    extends JelboostTrainer<T, M, S> {

  @Config(description = BoostSettings.ROUNDS_HELP)
  @Nullable Integer rounds;

  @Config(description = BoostSettings.SHRINKAGE_HELP)
  @Nullable Double shrinkage;

  @Config(description = BoostSettings.EARLY_STOPPING_HELP)
  @Nullable Boolean earlyStopping;

  @Config(description = BoostSettings.PATIENCE_HELP)
  @Nullable Integer patience;

  @Config(description = BoostSettings.TOLERANCE_HELP)
  @Nullable Double tolerance;

  IterativeTrainer(Class<M> modelClass) {
    super(modelClass);
  }

  /** See {@link Booster#withRounds}. */
  public final S withRounds(int rounds) {
    return with(copy -> copy.rounds = rounds);
  }

  /** See {@link Booster#withShrinkage}. */
  public final S withShrinkage(double shrinkage) {
    return with(copy -> copy.shrinkage = shrinkage);
  }

  /** See {@link Booster#withEarlyStopping}. */
  public final S withEarlyStopping(boolean enabled) {
    return with(copy -> copy.earlyStopping = enabled);
  }

  /** See {@link Booster#withPatience}. */
  public final S withPatience(int rounds) {
    return with(copy -> copy.patience = rounds);
  }

  /** See {@link Booster#withTolerance}. */
  public final S withTolerance(double tolerance) {
    return with(copy -> copy.tolerance = tolerance);
  }
}
