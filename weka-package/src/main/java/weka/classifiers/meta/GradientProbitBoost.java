package weka.classifiers.meta;

import static org.jelboost.internal.setting.BoostSettings.MULTI_CLASS_HELP;
import static org.jelboost.internal.setting.BoostSettings.STEP_SIZE_HELP;

import org.jelboost.boost.BoostedClassifier;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.model.IterativeLearner;
import org.jelboost.weka.internal.ClassBoosterAdapter;
import org.jelboost.weka.internal.Paper;
import org.jspecify.annotations.NullMarked;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;

/** {@link org.jelboost.boost.GradientProbitBoost} as a Weka classifier. */
@NullMarked
public final class GradientProbitBoost extends ClassBoosterAdapter {
  private static final long serialVersionUID = 1;

  @Override
  protected IterativeLearner<BoostedClassifier> learner() {
    return booster(LearnerType.GRADIENT_PROBIT);
  }

  @Override
  protected String synopsis() {
    return "A slower relative of ProbitBoost, which can boost a base learner that takes no"
        + " weights. Each round follows the gradient of the probit likelihood.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.PROBIT.reference();
  }

  @OptionMetadata(displayName = "step-size", description = STEP_SIZE_HELP, displayOrder = 10)
  public SelectedTag getStepSize() {
    return choices().tag(BoostSettings.STEP_SIZE);
  }

  public void setStepSize(SelectedTag value) {
    choices().set(BoostSettings.STEP_SIZE, value);
  }

  @OptionMetadata(displayName = "multi-class", description = MULTI_CLASS_HELP, displayOrder = 11)
  public SelectedTag getMultiClass() {
    return choices().tag(BoostSettings.MULTI_CLASS);
  }

  public void setMultiClass(SelectedTag value) {
    choices().set(BoostSettings.MULTI_CLASS, value);
  }

  public static void main(String[] args) {
    runClassifier(new GradientProbitBoost(), args);
  }
}
