package weka.classifiers.meta;

import org.jelboost.boost.BoostedClassifier;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.model.IterativeLearner;
import org.jelboost.weka.internal.ClassBoosterAdapter;
import org.jelboost.weka.internal.Paper;
import org.jspecify.annotations.NullMarked;
import weka.core.TechnicalInformation;

/** {@link org.jelboost.boost.ProbitBoost} as a Weka classifier. */
@NullMarked
public final class ProbitBoost extends ClassBoosterAdapter {
  private static final long serialVersionUID = 1;

  @Override
  protected IterativeLearner<BoostedClassifier> learner() {
    return booster(LearnerType.PROBIT);
  }

  @Override
  protected String synopsis() {
    return "Boosted trees for two or more classes, which need no tuning. Each round takes a "
        + "Newton step on the probit likelihood. The defaults adapt to the data and stop early, "
        + "and the model prints the values that were used.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.PROBIT.reference();
  }

  public static void main(String[] args) {
    runClassifier(new ProbitBoost(), args);
  }
}
