package org.jelboost.el;

import java.util.function.Function;

/**
 * A statistic whose whole likelihood comes from the engine, so that it can take any of the engine's
 * variants, calibrations and discrepancies.
 *
 * @param <M> the statistic itself
 */
public abstract class LikelihoodMethod<M extends LikelihoodMethod<M>> extends StatisticalMethod<M> {
  /**
   * Starts a statistic.
   *
   * @param copy makes the same statistic on another engine
   */
  protected LikelihoodMethod(
      EmpiricalLikelihood likelihood, Function<EmpiricalLikelihood, M> copy) {
    super(likelihood, copy);
  }

  /** Replaces all the engine's settings, the level among them. */
  public final M withLikelihood(EmpiricalLikelihood likelihood) {
    return copyWith(likelihood);
  }

  /** Sets the variant. The default is {@link Variant#PLAIN}. */
  public final M withVariant(Variant variant) {
    return copyWith(likelihood().withVariant(variant));
  }

  /** Sets the calibration. The default is {@link Calibration#CHI_SQUARED}. */
  public final M withCalibration(Calibration calibration) {
    return copyWith(likelihood().withCalibration(calibration));
  }

  @Override
  public final EmpiricalLikelihood likelihood() {
    return super.likelihood();
  }
}
