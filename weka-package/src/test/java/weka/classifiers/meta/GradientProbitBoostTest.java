package weka.classifiers.meta;

import org.jelboost.weka.ClassifierContract;
import weka.classifiers.Classifier;

public class GradientProbitBoostTest extends ClassifierContract {
  public GradientProbitBoostTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new GradientProbitBoost();
  }
}
