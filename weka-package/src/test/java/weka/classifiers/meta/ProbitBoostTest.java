package weka.classifiers.meta;

import org.jelboost.weka.ClassifierContract;
import weka.classifiers.Classifier;

public class ProbitBoostTest extends ClassifierContract {
  public ProbitBoostTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new ProbitBoost();
  }
}
