package org.jelboost.boost;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.Knob;
import org.jelboost.internal.boost.KnobValues;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.loss.ConditionalRisk;
import org.jelboost.internal.loss.ConditionalRisk.Beliefs;
import org.jelboost.internal.loss.Labels;
import org.jelboost.internal.loss.Link;
import org.jelboost.internal.loss.Loss;
import org.jelboost.model.Fit;
import org.jelboost.noise.LabelConfidence;
import org.jspecify.annotations.Nullable;

/**
 * AdaBoost for labels that may be wrong (Xiao, Luo, Zhong and Dang, <i>Robust and efficient
 * boosting method using the conditional risk</i>, Algorithm 2).
 *
 * <p>Each label y = ±1 has a confidence γ, and the loss is γ·e^(−yf) + (1 − γ)·e^(yf). With w₁ and
 * w₂ those two terms, a round trains a weak classifier on the labels sign(w₁ − w₂)·y with the
 * weights |w₁ − w₂| and gives it the vote that minimises the loss. A doubtful row thus stops
 * pulling once f reflects its doubt. With every γ at 1 this is AdaBoost. P(positive) = 1 / (1 +
 * e^(−2f)).
 *
 * <p>Confidences are estimated inside the fit, from the training rows alone. Fitting more than two
 * classes, each against the rest, is our extension.
 */
public final class CbAdaBoost extends Booster<CbAdaBoost, BoostedClassifier> {
  /** How a round's weights reach the weak classifier. */
  public enum Emphasis {
    /** As row weights. */
    WEIGHTING,

    /** By drawing rows with replacement, as printed. The first negative vote ends the fit. */
    RESAMPLING
  }

  private static final int PUBLISHED_ROUNDS = 200;

  private final LabelConfidence estimator;
  private final double @Nullable [] supplied;
  private final Emphasis emphasis;

  private CbAdaBoost(
      BoosterSettings settings,
      LabelConfidence estimator,
      double @Nullable [] supplied,
      Emphasis emphasis) {
    super(settings);
    this.estimator = estimator;
    this.supplied = supplied;
    this.emphasis = emphasis;
  }

  /**
   * Shrunken votes of small trees, stopped early. Confidences spare rare classes and, unless a
   * noise rate is given, are blended with a cross-validated ProbitBoost's. These additions are not
   * in the paper; they were chosen by measurement.
   */
  public static CbAdaBoost withDefaults() {
    return new CbAdaBoost(
        BoosterSettings.defaults(), LabelConfidence.withDefaults(), null, Emphasis.WEIGHTING);
  }

  /** The paper's set-up, by weighting: 200 stumps, on confidences from five neighbours. */
  public static CbAdaBoost asPublished() {
    return new CbAdaBoost(
        BoosterSettings.published(), LabelConfidence.asPublished(), null, Emphasis.WEIGHTING);
  }

  /** How many neighbours vote on a label; see {@link LabelConfidence#withNeighbours}. */
  public CbAdaBoost withNeighbours(int count) {
    return new CbAdaBoost(settings, estimator.withNeighbours(count), supplied, emphasis);
  }

  /**
   * Uses the Bayes form for a known share of wrong labels; see {@link
   * LabelConfidence#withNoiseRate}.
   */
  public CbAdaBoost withNoiseRate(double rate) {
    return new CbAdaBoost(settings, estimator.withNoiseRate(rate), supplied, emphasis);
  }

  /**
   * Takes the confidences as given instead of estimating them: one in [0, 1] for each row of the
   * table that will be fitted.
   */
  public CbAdaBoost withConfidences(double[] confidences) {
    return new CbAdaBoost(settings, estimator, confidences.clone(), emphasis);
  }

  /** How the weak classifier is made to attend to the heavy rows. */
  public CbAdaBoost withEmphasis(Emphasis newEmphasis) {
    return new CbAdaBoost(settings, estimator, supplied, newEmphasis);
  }

  @Override
  public Fit<BoostedClassifier> start(Table table) {
    TrainingData data = LocalData.forClassifier(table);
    int classes = data.classLevels.size();
    KnobValues knobs =
        settings.chosen.over(
            settings.published
                ? KnobValues.PLAIN_STUMPS.with(Knob.ROUNDS, PUBLISHED_ROUNDS)
                : Defaults.votes(data, settings));
    Beliefs beliefs =
        supplied == null ? estimate(data) : LabelBeliefs.supplied(supplied, table, data);
    StepRule rule = emphasis == Emphasis.WEIGHTING ? StepRule.VOTE : StepRule.RESAMPLED_VOTE;
    Loss.Recipe loss = targets -> new ConditionalRisk(new Labels(targets, classes), beliefs);
    return classify(data, loss, Link.HALF_LOGIT, rule, knobs);
  }

  private Beliefs estimate(TrainingData data) {
    LabelBeliefs neighbours =
        LabelBeliefs.estimated(
            estimator.withSeed(settings.seed).withThreads(settings.threads), data);
    return settings.published || estimator.noiseRate().isPresent()
        ? neighbours
        : SecondOpinion.blend(neighbours, data, settings);
  }

  @Override
  CbAdaBoost with(BoosterSettings changed) {
    return new CbAdaBoost(changed, estimator, supplied, emphasis);
  }

  @Override
  List<String> ownSettings() {
    String bayes =
        estimator.noiseRate().isPresent()
            ? ", noise-rate=" + estimator.noiseRate().getAsDouble()
            : "";
    return List.of(
        supplied == null ? "neighbours=" + estimator.neighbours() + bayes : "confidences=supplied",
        "emphasis=" + BoosterSettings.nameOf(emphasis));
  }
}
