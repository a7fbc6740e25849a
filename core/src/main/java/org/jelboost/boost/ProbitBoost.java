package org.jelboost.boost;

import org.jelboost.data.Table;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.loss.Link;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.ProbitLoss;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.SettingValues;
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
  private ProbitBoost(BoosterSetup setup) {
    super(setup);
  }

  /**
   * Shrunken, regularised trees on samples of the rows and columns, stopped early. These additions
   * are not in the paper; they were chosen by measurement.
   */
  public static ProbitBoost withDefaults() {
    return new ProbitBoost(BoosterSetup.of(BoostSettings.PROBIT, false));
  }

  /** The paper's set-up: full steps with stumps, starting from f = 0, for 100 rounds. */
  public static ProbitBoost asPublished() {
    return new ProbitBoost(BoosterSetup.of(BoostSettings.PROBIT, true));
  }

  /**
   * The class whose probability {@link #withIncreasing} and {@link #withDecreasing} refer to. It
   * must be named unless there are two, of which one is conventionally positive or clearly the
   * rarer.
   */
  public ProbitBoost withPositiveLabel(String label) {
    return set(BoostSettings.POSITIVE_LABEL, label);
  }

  @Override
  public Fit<BoostedClassifier> start(Table table) {
    return start(LocalData.forClassifier(table, setup.preparation()));
  }

  @Override
  Fit<BoostedClassifier> start(TrainingData data) {
    int classes = data.classLevels.size();
    SettingValues values = setup.settled(() -> Defaults.newton(data, setup));
    Loss.Recipe loss = targets -> new ProbitLoss(targets, classes);
    return classify(data, loss, Link.PROBIT, StepRule.NEWTON, values);
  }

  @Override
  ProbitBoost with(BoosterSetup changed) {
    return new ProbitBoost(changed);
  }
}
