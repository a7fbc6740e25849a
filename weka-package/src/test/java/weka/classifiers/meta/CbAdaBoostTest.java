package weka.classifiers.meta;

import org.jelboost.weka.ClassifierContract;
import weka.classifiers.Classifier;

public class CbAdaBoostTest extends ClassifierContract {
  public CbAdaBoostTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new CbAdaBoost();
  }
}
