package org.jelboost.benchmarks.peers;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.weka.WekaData;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.Utils;

/** A Weka classifier, given by its class and options. The fit is its {@code buildClassifier}. */
public record WekaContender(String name, String className, String options) implements Contender {
  /** Keeps Weka from its packages and the network. Call it before Weka's first class loads. */
  public static void startQuietly() {
    System.setProperty("weka.packageManager.offline", "true");
    System.setProperty("weka.packageManager.loadPackages", "false");
    // Weka's native linear algebra is not on the class path.
    for (String library : List.of("BLAS", "LAPACK", "ARPACK")) {
      System.setProperty(
          "com.github.fommil.netlib." + library, "com.github.fommil.netlib.F2j" + library);
    }
  }

  @Override
  public Entry load(Table training, Table test) throws Exception {
    Classifier classifier = AbstractClassifier.forName(className, Utils.splitOptions(options));
    Instances trainingInstances = WekaData.toInstances(training);
    return new Entry() {
      @Override
      public void fit() throws Exception {
        classifier.buildClassifier(trainingInstances);
      }

      @Override
      public double[][] predict() throws Exception {
        Instances testInstances = WekaData.toInstances(test);
        double[][] probabilities = new double[testInstances.size()][];
        for (int row = 0; row < probabilities.length; row++) {
          probabilities[row] = classifier.distributionForInstance(testInstances.get(row));
        }
        return probabilities;
      }
    };
  }
}
