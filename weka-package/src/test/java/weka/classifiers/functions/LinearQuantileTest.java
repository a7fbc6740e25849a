package weka.classifiers.functions;

import org.jelboost.weka.ClassifierContract;
import weka.classifiers.Classifier;

public class LinearQuantileTest extends ClassifierContract {
  public LinearQuantileTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new LinearQuantile();
  }
}
