package org.jelboost.boost;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.internal.loss.Link;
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
  private ProbitBoost(Settings settings) {
    super(settings);
  }

  /**
   * Shrunken, regularised trees on samples of the rows and columns, stopped early. These additions
   * are not in the paper; they were chosen by measurement.
   */
  public static ProbitBoost withDefaults() {
    return new ProbitBoost(Settings.defaults());
  }

  /** The paper's set-up: full steps with stumps, starting from f = 0, for 100 rounds. */
  public static ProbitBoost asPublished() {
    return new ProbitBoost(Settings.published());
  }

  @Override
  public Fit<BoostedClassifier> start(Table table) {
    return start(TrainingData.forClassifier(table));
  }

  @Override
  Fit<BoostedClassifier> start(TrainingData data) {
    Classes classes = new Classes(data);
    Tuning tuning =
        settings.chosen.over(
            settings.published ? Tuning.PLAIN_STUMPS : Defaults.newton(data, settings));
    Problem problem =
        Problem.ofClasses(
            data, new ProbitLoss(classes.labels()), StepRule.NEWTON, settings, tuning);
    return classes.start(problem, describe(tuning), Link.PROBIT);
  }

  @Override
  ProbitBoost with(Settings changed) {
    return new ProbitBoost(changed);
  }

  @Override
  List<String> ownSettings() {
    return List.of();
  }
}
