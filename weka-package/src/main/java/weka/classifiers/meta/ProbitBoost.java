package weka.classifiers.meta;

import org.jelboost.boost.BoostedClassifier;
import org.jelboost.model.IterativeLearner;
import org.jelboost.weka.internal.ClassBoosterAdapter;
import org.jelboost.weka.internal.Papers;
import org.jspecify.annotations.NullMarked;
import weka.core.TechnicalInformation;

/** {@link org.jelboost.boost.ProbitBoost} as a Weka classifier. */
@NullMarked
public final class ProbitBoost extends ClassBoosterAdapter {
  private static final long serialVersionUID = 1;

  @Override
  protected IterativeLearner<BoostedClassifier> learner() {
    return booster(
            org.jelboost.boost.ProbitBoost.withDefaults(),
            org.jelboost.boost.ProbitBoost.asPublished())
        .learner();
  }

  @Override
  protected String synopsis() {
    return "Boosts the probit likelihood by Newton steps, for two or more classes. The "
        + "defaults adapt to the data and stop early; the model prints the values that "
        + "were used.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Papers.PROBIT.reference();
  }

  public static void main(String[] args) {
    runClassifier(new ProbitBoost(), args);
  }
}
