package org.jelboost.boost;

import org.jelboost.data.Table;
import org.jelboost.internal.boost.Knob;
import org.jelboost.internal.boost.KnobValues;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.model.Fit;
import org.jelboost.model.FitListener;
import org.jelboost.model.IterativeLearner;

/**
 * Linear quantile regression by gradient descent on the smooth pinball loss of {@link
 * QuantileBoost} (Zheng 2011, Algorithm 1, whose equation 17 gives the gradient with the wrong
 * sign).
 *
 * <p>Every round moves all coefficients. Each level of a nominal feature is a variable, and a
 * missing number counts as the mean. The settings mean what they do for {@link QuantileBoost}.
 */
public final class LinearQuantile implements IterativeLearner<QuantileModel> {
  /**
   * The paper stops when the gradient is "close to 0"; at the step 0.1 this is a length of 0.001.
   */
  private static final double PUBLISHED_TOLERANCE = 1e-7;

  private static final KnobValues DEFAULT_KNOBS =
      KnobValues.PLAIN_STUMPS
          .with(Knob.ROUNDS, 1000)
          .with(Knob.SHRINKAGE, 0.5)
          .with(Knob.PATIENCE, 30);

  private final QuantileBoost descent;

  private LinearQuantile(QuantileBoost descent) {
    this.descent = descent;
  }

  /**
   * A line search on standardised features, with α following the spread of the residuals, stopped
   * early and calibrated. Neither the target's units nor the features' matter. These additions are
   * not in the paper.
   */
  public static LinearQuantile withDefaults() {
    return new LinearQuantile(
        QuantileBoost.withDefaults()
            .withWeakLearner(WeakLearnerKind.LINEAR)
            .withStepSize(StepSize.LINE_SEARCH));
  }

  /**
   * The paper's set-up: α = 0.5 and the fixed step 0.1 on the features as they are, from 0. It
   * suits only features and a target whose sizes are near 1.
   */
  public static LinearQuantile asPublished() {
    return new LinearQuantile(QuantileBoost.asPublished());
  }

  /** See {@link QuantileBoost#withQuantiles}. */
  public LinearQuantile withQuantiles(double... quantiles) {
    return new LinearQuantile(descent.withQuantiles(quantiles));
  }

  /** See {@link QuantileBoost#withSmoothing}. */
  public LinearQuantile withSmoothing(double alpha) {
    return new LinearQuantile(descent.withSmoothing(alpha));
  }

  /** See {@link QuantileBoost#withStepSize}. */
  public LinearQuantile withStepSize(StepSize size) {
    return new LinearQuantile(descent.withStepSize(size));
  }

  /** See {@link QuantileBoost#withCalibration}. */
  public LinearQuantile withCalibration(boolean enabled) {
    return new LinearQuantile(descent.withCalibration(enabled));
  }

  /** See {@link Booster#withRounds}. */
  public LinearQuantile withRounds(int rounds) {
    return new LinearQuantile(descent.withRounds(rounds));
  }

  /** See {@link Booster#withShrinkage}. */
  public LinearQuantile withShrinkage(double shrinkage) {
    return new LinearQuantile(descent.withShrinkage(shrinkage));
  }

  /** See {@link Booster#withEarlyStopping}. */
  public LinearQuantile withEarlyStopping(boolean enabled) {
    return new LinearQuantile(descent.withEarlyStopping(enabled));
  }

  /** See {@link Booster#withPatience}. */
  public LinearQuantile withPatience(int rounds) {
    return new LinearQuantile(descent.withPatience(rounds));
  }

  /** See {@link Booster#withTolerance}. */
  public LinearQuantile withTolerance(double tolerance) {
    return new LinearQuantile(descent.withTolerance(tolerance));
  }

  /** See {@link Booster#withSeed}. */
  public LinearQuantile withSeed(long seed) {
    return new LinearQuantile(descent.withSeed(seed));
  }

  /** See {@link Booster#withThreads}. */
  public LinearQuantile withThreads(int threads) {
    return new LinearQuantile(descent.withThreads(threads));
  }

  /** See {@link Booster#withListener}. */
  public LinearQuantile withListener(FitListener listener) {
    return new LinearQuantile(descent.withListener(listener));
  }

  @Override
  public Fit<QuantileModel> start(Table table) {
    TrainingData data = QuantileBoost.usable(table);
    boolean published = descent.settings.published;
    KnobValues knobs =
        descent.settings.chosen.over(
            published ? descent.publishedKnobs(PUBLISHED_TOLERANCE) : DEFAULT_KNOBS);
    return descent.start(data, new WeakChoice.AllVariables(!published), knobs, describe(knobs));
  }

  private String describe(KnobValues knobs) {
    return descent.settings.describe("LinearQuantile", knobs, descent.ownSettings());
  }

  @Override
  public String toString() {
    return describe(descent.settings.chosen);
  }
}
