package weka.classifiers.meta;

import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.StepSize;
import org.jelboost.model.IterativeLearner;
import org.jelboost.weka.internal.Choices;
import org.jelboost.weka.internal.ClassBoosterAdapter;
import org.jelboost.weka.internal.Paper;
import org.jelboost.weka.internal.SharedOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;

/** {@link org.jelboost.boost.GradientProbitBoost} as a Weka classifier. */
@NullMarked
public final class GradientProbitBoost extends ClassBoosterAdapter {
  private static final long serialVersionUID = 1;

  private static final String MULTI_CLASS = "multi-class";

  @Override
  protected IterativeLearner<BoostedClassifier> learner() {
    return booster(
            org.jelboost.boost.GradientProbitBoost.withDefaults(),
            org.jelboost.boost.GradientProbitBoost.asPublished())
        .constant(
            SharedOptions.STEP_SIZE, StepSize.class, (booster, size) -> booster.withStepSize(size))
        .constant(MULTI_CLASS, MultiClass.class, (booster, form) -> booster.withMultiClass(form))
        .learner();
  }

  @Override
  protected String synopsis() {
    return "Boosts the probit likelihood along its gradient, for two or more classes. It "
        + "takes more rounds than ProbitBoost, but its weak learner needs no weights.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.PROBIT.reference();
  }

  @OptionMetadata(
      displayName = SharedOptions.STEP_SIZE,
      description = SharedOptions.STEP_SIZE_HELP,
      commandLineParamSynopsis = SharedOptions.STEP_SIZE_SYNOPSIS,
      displayOrder = 10)
  public SelectedTag getStepSize() {
    return choices().tag(SharedOptions.STEP_SIZE, Choices.namesOf(StepSize.class));
  }

  public void setStepSize(SelectedTag value) {
    choices().set(SharedOptions.STEP_SIZE, value);
  }

  @OptionMetadata(
      displayName = MULTI_CLASS,
      description = "Whether more than two classes are fitted each against the rest, or together.",
      commandLineParamSynopsis = "-multi-class <one-against-rest|joint>",
      displayOrder = 11)
  public SelectedTag getMultiClass() {
    return choices().tag(MULTI_CLASS, Choices.namesOf(MultiClass.class));
  }

  public void setMultiClass(SelectedTag value) {
    choices().set(MULTI_CLASS, value);
  }

  public static void main(String[] args) {
    runClassifier(new GradientProbitBoost(), args);
  }
}
