package org.jelboost.el;

import java.util.function.Function;

/**
 * The settings that every statistic shares. Instances are immutable: each {@code with} method gives
 * a changed copy.
 *
 * @param <M> the statistic itself
 */
public abstract class StatisticalMethod<M extends StatisticalMethod<M>> {
  private final EmpiricalLikelihood likelihood;
  private final Function<EmpiricalLikelihood, M> copy;

  /**
   * Starts a statistic.
   *
   * @param likelihood holds the shared settings
   * @param copy makes the same statistic with other shared settings
   */
  protected StatisticalMethod(
      EmpiricalLikelihood likelihood, Function<EmpiricalLikelihood, M> copy) {
    this.likelihood = likelihood;
    this.copy = copy;
  }

  /** Sets the confidence level, in (0, 1). The default is 0.95. */
  public final M withLevel(double level) {
    return copyWith(likelihood.withLevel(level));
  }

  /** Sets the number of resamples, wherever the statistic draws any. The default is 999. */
  public final M withResamples(int resamples) {
    return copyWith(likelihood.withResamples(resamples));
  }

  /** Sets the seed of whatever is random. */
  public final M withSeed(long seed) {
    return copyWith(likelihood.withSeed(seed));
  }

  /** The engine, as it is set up. */
  protected EmpiricalLikelihood likelihood() {
    return likelihood;
  }

  final M copyWith(EmpiricalLikelihood other) {
    return copy.apply(other);
  }
}
