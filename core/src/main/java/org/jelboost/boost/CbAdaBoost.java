package org.jelboost.boost;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.copies.Copies;
import org.jelboost.internal.loss.ConditionalRisk;
import org.jelboost.internal.loss.ConditionalRisk.Beliefs;
import org.jelboost.internal.loss.Link;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.SettingValues;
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

  private final double @Nullable [] supplied;

  private CbAdaBoost(BoosterSetup setup, double @Nullable [] supplied) {
    super(setup);
    this.supplied = supplied;
  }

  /**
   * Shrunken votes of small trees, stopped early. Confidences spare rare classes and, unless a
   * noise rate is given, are blended with a cross-validated ProbitBoost's. These additions are not
   * in the paper; they were chosen by measurement.
   */
  public static CbAdaBoost withDefaults() {
    return new CbAdaBoost(BoosterSetup.of(BoostSettings.CB_ADABOOST, false), null);
  }

  /** The paper's set-up, by weighting: 200 stumps, on confidences from five neighbours. */
  public static CbAdaBoost asPublished() {
    return new CbAdaBoost(BoosterSetup.of(BoostSettings.CB_ADABOOST, true), null);
  }

  /** How many neighbours vote on a label; see {@link LabelConfidence#withNeighbours}. */
  public CbAdaBoost withNeighbours(int count) {
    return set(BoostSettings.NEIGHBOURS, count);
  }

  /**
   * Uses the Bayes form for a known share of wrong labels; see {@link
   * LabelConfidence#withNoiseRate}.
   */
  public CbAdaBoost withNoiseRate(double rate) {
    return set(BoostSettings.NOISE_RATE, rate);
  }

  /**
   * Takes the confidences as given instead of estimating them: one in [0, 1] for each row of the
   * table that will be fitted.
   */
  public CbAdaBoost withConfidences(double[] confidences) {
    return new CbAdaBoost(setup, confidences.clone());
  }

  /** How the weak classifier is made to attend to the heavy rows. */
  public CbAdaBoost withEmphasis(Emphasis newEmphasis) {
    return set(BoostSettings.EMPHASIS, newEmphasis.name());
  }

  /** See {@link ProbitBoost#withPositiveLabel}. */
  public CbAdaBoost withPositiveLabel(String label) {
    return set(BoostSettings.POSITIVE_LABEL, label);
  }

  @Override
  public Fit<BoostedClassifier> start(Table table) {
    TrainingData data = LocalData.forClassifier(table, preparation());
    int classes = data.classLevels.size();
    SettingValues values = setup.settled(() -> Defaults.votes(data, setup));
    Beliefs beliefs =
        supplied == null ? estimate(data, values) : LabelBeliefs.supplied(supplied, table, data);
    Emphasis emphasis = values.get(BoostSettings.EMPHASIS, Emphasis.class);
    StepRule rule = emphasis == Emphasis.WEIGHTING ? StepRule.VOTE : StepRule.RESAMPLED_VOTE;
    Loss.Recipe loss = targets -> new ConditionalRisk(targets, classes, beliefs);
    return classify(data, loss, Link.HALF_LOGIT, rule, values);
  }

  /** Supplied confidences need their rows, and estimated ones must not be vouched for by copies. */
  private LocalData.Preparation preparation() {
    boolean merges = supplied == null && setup.known().get(BoostSettings.EARLY_STOPPING);
    return setup.published() || merges
        ? setup.preparation()
        : new LocalData.Preparation(setup.dateView(), Copies::grouped);
  }

  private Beliefs estimate(TrainingData data, SettingValues values) {
    LabelBeliefs neighbours = LabelBeliefs.estimated(values, setup.published(), data);
    return setup.published() || values.find(BoostSettings.NOISE_RATE).isPresent()
        ? neighbours
        : SecondOpinion.blend(neighbours, data, values);
  }

  @Override
  CbAdaBoost with(BoosterSetup changed) {
    return new CbAdaBoost(changed, supplied);
  }

  @Override
  List<String> ownSettings() {
    SettingValues values = setup.known();
    String bayes =
        values.find(BoostSettings.NOISE_RATE).map(", noise-rate=%s"::formatted).orElse("");
    return List.of(
        supplied == null ? values.pair(BoostSettings.NEIGHBOURS) + bayes : "confidences=supplied",
        values.pair(BoostSettings.EMPHASIS));
  }
}
