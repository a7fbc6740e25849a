package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Instances;
import weka.core.OptionHandler;

/**
 * Weka's own test suite for classifiers, run on the defaults.
 *
 * <p>Its regression test runs on the published preset, which does not change. After an intended
 * change, delete the references in {@code src/test/regression} and run the tests once with {@code
 * -Djelboost.regenerate}.
 */
public abstract class ClassifierContract extends AbstractClassifierTest {
  protected ClassifierContract(String name) {
    super(name);
  }

  /** Weka writes a missing reference and passes, so a lost one would go unnoticed. */
  public static void requireReference(Class<?> test) {
    Path reference =
        Path.of(
            System.getProperty("weka.test.Regression.root"),
            test.getName().replace('.', '/') + ".ref");
    if (System.getProperty("jelboost.regenerate") == null) {
      assertThat(reference).exists();
    }
  }

  @Override
  public void testRegression() throws Exception {
    requireReference(getClass());
    ((OptionHandler) m_Classifier).setOptions(new String[] {"-preset", "published"});
    super.testRegression();
  }

  /** Rounds the predictions, whose last bits depend on the processor's exp and log. */
  @Override
  @SuppressWarnings("NonApiType") // The return type is Weka's.
  protected ArrayList<Prediction> useClassifier(Instances data) throws Exception {
    ArrayList<Prediction> predictions = super.useClassifier(data);
    predictions.replaceAll(
        prediction ->
            prediction instanceof NominalPrediction nominal
                ? new NominalPrediction(
                    nominal.actual(),
                    Arrays.stream(nominal.distribution())
                        .map(ClassifierContract::rounded)
                        .toArray())
                : new NumericPrediction(prediction.actual(), rounded(prediction.predicted())));
    return predictions;
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }
}
