package weka.classifiers.meta;

import org.jelboost.weka.ClassifierContract;
import weka.classifiers.Classifier;

public class MeanBoostTest extends ClassifierContract {
  public MeanBoostTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new MeanBoost();
  }
}
