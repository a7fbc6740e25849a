package weka.classifiers.meta;

import org.jelboost.weka.ClassifierContract;
import weka.classifiers.Classifier;

public class QuantileBoostTest extends ClassifierContract {
  public QuantileBoostTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new QuantileBoost();
  }
}
