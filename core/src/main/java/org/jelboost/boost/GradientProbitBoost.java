package org.jelboost.boost;

import org.jelboost.data.Table;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.loss.JointProbitLoss;
import org.jelboost.internal.loss.Link;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.ProbitLoss;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.model.Fit;

/**
 * A classifier that boosts the probit likelihood along its gradient (Zheng and Liu 2012,
 * <i>Functional gradient ascent for Probit regression</i>, Algorithms 3 to 5).
 *
 * <p>The model is that of {@link ProbitBoost}. Each round fits the gradient s·φ(m) / Φ(m) by plain
 * least squares, so the weak learner needs no curvature weights, at the price of more rounds. In
 * the joint form for many classes the gradient is (y_j − p_j)·φ(f_j) / Φ(f_j).
 */
public final class GradientProbitBoost extends Booster<GradientProbitBoost, BoostedClassifier> {
  private GradientProbitBoost(BoosterSetup setup) {
    super(setup);
  }

  /**
   * A shrunken line search with trees on samples of the rows and columns, stopped early. These
   * additions are not in the paper; they were chosen by measurement.
   */
  public static GradientProbitBoost withDefaults() {
    return new GradientProbitBoost(BoosterSetup.of(BoostSettings.GRADIENT_PROBIT, false));
  }

  /**
   * The paper's set-up: 1000 rounds of stumps from f = 0 with the fixed step 0.1, and the joint
   * form for many classes. A searched step is taken in full.
   */
  public static GradientProbitBoost asPublished() {
    return new GradientProbitBoost(BoosterSetup.of(BoostSettings.GRADIENT_PROBIT, true));
  }

  /** How far each round moves. */
  public GradientProbitBoost withStepSize(StepSize size) {
    return set(BoostSettings.STEP_SIZE, size.name());
  }

  /** How more than two classes are fitted. */
  public GradientProbitBoost withMultiClass(MultiClass form) {
    return set(BoostSettings.MULTI_CLASS, form.name());
  }

  /** See {@link ProbitBoost#withPositiveLabel}. */
  public GradientProbitBoost withPositiveLabel(String label) {
    return set(BoostSettings.POSITIVE_LABEL, label);
  }

  @Override
  public Fit<BoostedClassifier> start(Table table) {
    return start(LocalData.forClassifier(table, setup.preparation()));
  }

  @Override
  Fit<BoostedClassifier> start(TrainingData data) {
    int classes = data.classLevels.size();
    SettingValues values = setup.settled(() -> Defaults.gradient(data, setup));
    Loss.Recipe loss =
        values.get(BoostSettings.MULTI_CLASS, MultiClass.class) == MultiClass.JOINT && classes > 2
            ? targets -> new JointProbitLoss(targets, classes)
            : targets -> new ProbitLoss(targets, classes);
    return classify(data, loss, Link.PROBIT, setup.stepSize().rule(), values);
  }

  @Override
  GradientProbitBoost with(BoosterSetup changed) {
    return new GradientProbitBoost(changed);
  }
}
