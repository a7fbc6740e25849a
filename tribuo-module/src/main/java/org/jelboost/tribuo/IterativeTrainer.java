package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.jelboost.boost.Booster;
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

  @Config(description = "The number of rounds; with early stopping, the most that may be taken.")
  @Nullable Integer rounds;

  @Config(description = "The factor on every step, in (0, 1].")
  @Nullable Double shrinkage;

  @Config(description = "Whether held-out examples choose the number of rounds.")
  @Nullable Boolean earlyStopping;

  @Config(description = "How many rounds without progress on held-out examples end the fit.")
  @Nullable Integer patience;

  @Config(description = "Ends the fit when a round lowers the mean training loss by less.")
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
