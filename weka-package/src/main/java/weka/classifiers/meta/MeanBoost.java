package weka.classifiers.meta;

import java.util.List;
import org.jelboost.boost.MeanModel;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.model.IterativeLearner;
import org.jelboost.weka.internal.BoosterAdapter;
import org.jelboost.weka.internal.Paper;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.TechnicalInformation;

/** {@link org.jelboost.boost.MeanBoost} as a Weka classifier. */
@NullMarked
public final class MeanBoost extends BoosterAdapter<MeanModel> {
  private static final long serialVersionUID = 1;

  @Override
  protected IterativeLearner<MeanModel> learner() {
    return booster(LearnerType.MEAN);
  }

  @Override
  protected List<Capability> classCapabilities() {
    return List.of(Capability.NUMERIC_CLASS, Capability.DATE_CLASS);
  }

  @Override
  public double classifyInstance(Instance instance) {
    return core().predict(row(instance));
  }

  @Override
  protected String synopsis() {
    return "Predicts the mean of a numeric class with boosted trees, which need no tuning. It is"
        + " ordinary least-squares boosting, and is not from the papers that jelboost implements.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.LEAST_SQUARES.reference();
  }

  public static void main(String[] args) {
    runClassifier(new MeanBoost(), args);
  }
}
