package org.jelboost.boost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.boost.Boosting;
import org.jelboost.internal.boost.Conformal;
import org.jelboost.internal.boost.Knob;
import org.jelboost.internal.boost.KnobValues;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.SmoothQuantileLoss;
import org.jelboost.internal.loss.SmoothQuantileLoss.Smoothing;
import org.jelboost.model.Fit;

/**
 * Quantile regression by boosting a smooth form of the pinball loss (Zheng 2011, <i>Gradient
 * descent algorithms for quantile regression with smooth approximation</i>, Algorithm 4).
 *
 * <p>For the level τ and the residual r = y − q the loss is τr + α·log(1 + e^(−r/α)), and each
 * round fits its negative gradient τ − 1 / (1 + e^(r/α)). One model holds several levels; both
 * presets fit 0.1, 0.5 and 0.9 unless told otherwise.
 */
public final class QuantileBoost extends Booster<QuantileBoost, QuantileModel> {
  private static final List<Double> USUAL_LEVELS = List.of(0.1, 0.5, 0.9);
  private static final int MOST_LEVELS = 999;
  private static final int PUBLISHED_ROUNDS = 10_000;
  private static final double PUBLISHED_TOLERANCE = 1e-4;

  private final List<Double> levels;
  private final Smoothing smoothing;
  private final StepSize stepSize;
  private final boolean calibrated;

  private QuantileBoost(
      BoosterSettings settings,
      List<Double> levels,
      Smoothing smoothing,
      StepSize stepSize,
      boolean calibrated) {
    super(settings);
    this.levels = levels;
    this.smoothing = smoothing;
    this.stepSize = stepSize;
    this.calibrated = calibrated;
  }

  /**
   * Trees whose leaves minimise the loss, with α following the spread of the residuals, stopped
   * early and calibrated. Predictions follow any change y → a·y + b with a &gt; 0. These additions
   * are not in the paper; they were chosen by measurement.
   */
  public static QuantileBoost withDefaults() {
    return new QuantileBoost(
        BoosterSettings.defaults(),
        USUAL_LEVELS,
        new Smoothing(0.2, true),
        StepSize.PER_LEAF,
        true);
  }

  /**
   * The paper's set-up: the one-variable linear weak learner, α = 0.5 and the fixed step 0.1, from
   * q = 0 until the loss falls by less than 1e-4. These carry the target's units, and suit a target
   * whose spread is near 1.
   */
  public static QuantileBoost asPublished() {
    return new QuantileBoost(
            BoosterSettings.published(),
            USUAL_LEVELS,
            new Smoothing(0.5, false),
            StepSize.FIXED,
            false)
        .withWeakLearner(WeakLearnerKind.LINEAR);
  }

  /** The levels τ to fit, each in (0, 1). They are sorted, and repeats are dropped. */
  public QuantileBoost withQuantiles(double... quantiles) {
    if (quantiles.length == 0 || quantiles.length > MOST_LEVELS) {
      throw new InvalidInputException(
          "quantiles must list from 1 to "
              + MOST_LEVELS
              + " levels, but lists "
              + quantiles.length);
    }
    List<Double> sorted =
        Arrays.stream(quantiles)
            .map(level -> Checks.insideUnit("a quantile", level))
            .sorted()
            .distinct()
            .boxed()
            .toList();
    return new QuantileBoost(settings, sorted, smoothing, stepSize, calibrated);
  }

  /**
   * The width α, greater than 0: with the defaults a multiple of the residuals' robust standard
   * deviation, as published in the target's units.
   */
  public QuantileBoost withSmoothing(double alpha) {
    Smoothing changed = new Smoothing(Checks.positive("smoothing", alpha), smoothing.relative());
    return new QuantileBoost(settings, levels, changed, stepSize, calibrated);
  }

  /** How far each round moves. */
  public QuantileBoost withStepSize(StepSize size) {
    return new QuantileBoost(settings, levels, smoothing, size, calibrated);
  }

  /**
   * Whether each quantile is shifted until it covers its share of rows that it was not fitted to
   * (conformal prediction). It uses the same held-out rows as early stopping, and needs 10 rows.
   */
  public QuantileBoost withCalibration(boolean enabled) {
    return new QuantileBoost(settings, levels, smoothing, stepSize, enabled);
  }

  @Override
  public Fit<QuantileModel> start(Table table) {
    return start(usable(table));
  }

  static TrainingData usable(Table table) {
    return LocalData.forRegression(table, "quantile regression");
  }

  @Override
  Fit<QuantileModel> start(TrainingData data) {
    KnobValues knobs =
        settings.chosen.over(
            settings.published
                ? publishedKnobs(PUBLISHED_TOLERANCE)
                : Defaults.quantiles(data, settings));
    return start(data, settings.weakLearner(), knobs, describe(knobs));
  }

  KnobValues publishedKnobs(double tolerance) {
    return KnobValues.publishedDescent(stepSize.rule(), PUBLISHED_ROUNDS)
        .with(Knob.TOLERANCE, tolerance);
  }

  Fit<QuantileModel> start(TrainingData data, WeakChoice weak, KnobValues knobs, String learner) {
    double[] taus = levels.stream().mapToDouble(Double::doubleValue).toArray();
    Smoothing width = smoothing;
    Loss.Recipe loss = targets -> new SmoothQuantileLoss(targets, taus, width);
    Problem problem = settings.problem(data, loss, stepSize.rule(), weak, knobs, calibrated);
    return new Boosting<>(
        data,
        problem,
        outcome -> new QuantileModel(Conformal.apply(learner, outcome, data, levels)));
  }

  @Override
  QuantileBoost with(BoosterSettings changed) {
    return new QuantileBoost(changed, levels, smoothing, stepSize, calibrated);
  }

  @Override
  List<String> ownSettings() {
    return List.of(
        "quantiles=" + levels.stream().map(Checks::plain).collect(Collectors.joining(" ")),
        "smoothing=" + Checks.plain(smoothing.size()),
        "step-size=" + BoosterSettings.nameOf(stepSize),
        "calibration=" + calibrated);
  }
}
