package org.jelboost.boost;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.internal.loss.JointProbitLoss;
import org.jelboost.internal.loss.Link;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.ProbitLoss;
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
  private final StepSize stepSize;
  private final MultiClass multiClass;

  private GradientProbitBoost(Settings settings, StepSize stepSize, MultiClass multiClass) {
    super(settings);
    this.stepSize = stepSize;
    this.multiClass = multiClass;
  }

  /**
   * A shrunken line search with trees on samples of the rows and columns, stopped early. These
   * additions are not in the paper; they were chosen by measurement.
   */
  public static GradientProbitBoost withDefaults() {
    return new GradientProbitBoost(
        Settings.defaults(), StepSize.LINE_SEARCH, MultiClass.ONE_AGAINST_REST);
  }

  /**
   * The paper's set-up: 1000 rounds of stumps from f = 0 with the fixed step 0.1, and the joint
   * form for many classes. A searched step is taken in full.
   */
  public static GradientProbitBoost asPublished() {
    return new GradientProbitBoost(Settings.published(), StepSize.FIXED, MultiClass.JOINT);
  }

  /** How far each round moves. */
  public GradientProbitBoost withStepSize(StepSize size) {
    return new GradientProbitBoost(settings, size, multiClass);
  }

  /** How more than two classes are fitted. */
  public GradientProbitBoost withMultiClass(MultiClass form) {
    return new GradientProbitBoost(settings, stepSize, form);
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
            settings.published
                ? Tuning.publishedDescent(stepSize, 1000)
                : Defaults.gradient(data, settings, stepSize));
    Loss loss =
        multiClass == MultiClass.JOINT && classes.count() > 2
            ? new JointProbitLoss(classes.labels())
            : new ProbitLoss(classes.labels());
    Problem problem = Problem.ofClasses(data, loss, StepRule.of(stepSize), settings, tuning);
    return classes.start(problem, describe(tuning), Link.PROBIT);
  }

  @Override
  GradientProbitBoost with(Settings changed) {
    return new GradientProbitBoost(changed, stepSize, multiClass);
  }

  @Override
  List<String> ownSettings() {
    return List.of(
        "step-size=" + Settings.nameOf(stepSize), "multi-class=" + Settings.nameOf(multiClass));
  }
}
