package org.jelboost.el;

/**
 * A statistic whose intervals and tests come from the engine, with the settings that all such
 * statistics share. Instances are immutable.
 *
 * @param <M> the statistic itself
 */
public abstract class LikelihoodMethod<M extends LikelihoodMethod<M>> {
  private final EmpiricalLikelihood likelihood;

  protected LikelihoodMethod(EmpiricalLikelihood likelihood) {
    this.likelihood = likelihood;
  }

  /** Replaces all the engine's settings, the level among them. */
  public abstract M withLikelihood(EmpiricalLikelihood likelihood);

  /** The engine, as it is set up. */
  public final EmpiricalLikelihood likelihood() {
    return likelihood;
  }

  /** Sets the confidence level, in (0, 1). The default is 0.95. */
  public final M withLevel(double level) {
    return withLikelihood(likelihood.withLevel(level));
  }

  /** Sets the variant. The default is {@link Variant#PLAIN}. */
  public final M withVariant(Variant variant) {
    return withLikelihood(likelihood.withVariant(variant));
  }

  /** Sets the calibration. The default is {@link Calibration#CHI_SQUARED}. */
  public final M withCalibration(Calibration calibration) {
    return withLikelihood(likelihood.withCalibration(calibration));
  }

  /** Sets the seed of whatever is random. */
  public final M withSeed(long seed) {
    return withLikelihood(likelihood.withSeed(seed));
  }
}
