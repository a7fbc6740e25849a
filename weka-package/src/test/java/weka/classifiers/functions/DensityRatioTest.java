package weka.classifiers.functions;

import org.jelboost.weka.ClassifierContract;
import weka.classifiers.Classifier;

public class DensityRatioTest extends ClassifierContract {
  public DensityRatioTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new DensityRatio();
  }
}
