package weka.classifiers.misc;

import org.jelboost.weka.ClassifierContract;
import weka.classifiers.Classifier;

public class LSVDDTest extends ClassifierContract {
  public LSVDDTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new LSVDD();
  }
}
