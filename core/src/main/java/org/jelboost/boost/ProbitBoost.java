package org.jelboost.boost;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.KnobValues;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.loss.Labels;
import org.jelboost.internal.loss.Link;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.ProbitLoss;
import org.jelboost.model.Fit;

/**
 * A classifier that boosts the probit likelihood by Newton steps (Zheng and Liu 2012, <i>Functional
 * gradient ascent for Probit regression</i>, Algorithms 2 and 5).
 *
 * <p>The model is P(positive | x) = Φ(f(x)). With s = ±1 for a row's class, the margin m = s·f and
 * λ = φ(m) / Φ(m), each round fits the response s / (λ + m) by least squares with the weights λ(λ +
 * m), and adds the result to f. More than two classes are each fitted against the rest, and get the
 * probabilities Φ(f_j) / Σ Φ(f_k).
 */
public final class ProbitBoost extends Booster<ProbitBoost, BoostedClassifier> {
  private ProbitBoost(BoosterSettings settings) {
    super(settings);
  }

  /**
   * Shrunken, regularised trees on samples of the rows and columns, stopped early. These additions
   * are not in the paper; they were chosen by measurement.
   */
  public static ProbitBoost withDefaults() {
    return new ProbitBoost(BoosterSettings.defaults());
  }

  /** The paper's set-up: full steps with stumps, starting from f = 0, for 100 rounds. */
  public static ProbitBoost asPublished() {
    return new ProbitBoost(BoosterSettings.published());
  }

  @Override
  public Fit<BoostedClassifier> start(Table table) {
    return start(LocalData.forClassifier(table));
  }

  @Override
  Fit<BoostedClassifier> start(TrainingData data) {
    int classes = data.classLevels.size();
    KnobValues knobs =
        settings.chosen.over(
            settings.published ? KnobValues.PLAIN_STUMPS : Defaults.newton(data, settings));
    Loss.Recipe loss = targets -> new ProbitLoss(new Labels(targets, classes));
    return classify(data, loss, Link.PROBIT, StepRule.NEWTON, knobs);
  }

  @Override
  ProbitBoost with(BoosterSettings changed) {
    return new ProbitBoost(changed);
  }

  @Override
  List<String> ownSettings() {
    return List.of();
  }
}
