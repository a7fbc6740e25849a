package org.jelboost.weka.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import org.jelboost.weka.Fixtures;
import org.jelboost.weka.driver.Experiments;
import org.jelboost.weka.metrics.WekaMetrics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.trees.J48;
import weka.core.Instance;
import weka.core.Instances;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.experiment.RegressionSplitEvaluator;
import weka.experiment.SplitEvaluator;

/** Runs experiments as the Experimenter does, and reads the result files. */
class ExperimenterTest {
  private static final int FOLDS = 3;

  @TempDir Path folder;

  @BeforeAll
  static void register() throws Exception {
    Fixtures.registerMetrics();
  }

  @Test
  void classificationGetsTheRocColumns() throws Exception {
    ClassifierSplitEvaluator evaluator = new ClassifierSplitEvaluator();
    evaluator.setClassifier(new J48());

    Instances results = run(evaluator, "vote", "wine");

    assertThat(results).hasSize(2 * FOLDS);
    for (Instance twoClasses : results.subList(0, FOLDS)) {
      assertThat(value(twoClasses, "AUC"))
          .isCloseTo(value(twoClasses, "Area_under_ROC"), within(1e-5));
      Stream.of("AUC", "Partial_AUC", "Standardized_partial_AUC", "Error_rate", "Log_loss")
          .forEach(measure -> assertInsideInterval(twoClasses, measure));
      assertThat(value(twoClasses, "VUS")).isNaN();
    }
    for (Instance threeClasses : results.subList(FOLDS, 2 * FOLDS)) {
      Stream.of("AUC", "VUS").forEach(measure -> assertInsideInterval(threeClasses, measure));
    }
  }

  @Test
  void regressionGetsTheQuantileColumnsAndTheRounds() throws Exception {
    RegressionSplitEvaluator evaluator = new RegressionSplitEvaluator();
    evaluator.setClassifier(Fixtures.classifier("meta.QuantileBoost -I 10 -early-stopping false"));

    assertThat(run(evaluator, "cpu"))
        .hasSize(FOLDS)
        .allSatisfy(
            fold -> {
              Stream.of("Pinball_loss", "Absolute_error", "Squared_error", "Rank_correlation")
                  .forEach(measure -> assertInsideInterval(fold, measure));
              assertThat(value(fold, "Residual_symmetry_p")).isBetween(0.001, 1.0);
              assertThat(value(fold, "Quantile_coverage_error")).isBetween(0.0, 0.3);
              assertThat(value(fold, "measureNumIterations")).isEqualTo(10);
            });
  }

  /** Another experiment of this JVM has our columns, so only the runner's thread can tell. */
  @Test
  void theRunTabRunsAnExperimentFromBeforeTheInstall() throws Exception {
    Path data = Files.writeString(folder.resolve("iris.arff"), Fixtures.load("iris").toString());
    Path results = folder.resolve("old.arff");
    WekaMetrics.unregister();
    Experiment old = Experiments.of(new ClassifierSplitEvaluator(), data.toString());
    ((InstancesResultListener) old.getResultListener()).setOutputFile(results.toFile());
    WekaMetrics.register();
    assertThat(new ClassifierSplitEvaluator().getResultNames()).contains("AUC");

    assertThat(Experiments.runInTab(old)).contains("There were 0 errors");
    assertThat(Files.readString(results)).contains("Area_under_ROC").doesNotContain("AUC_lower");
  }

  private Instances run(SplitEvaluator evaluator, String... datasets) throws Exception {
    CrossValidationResultProducer producer = new CrossValidationResultProducer();
    producer.setNumFolds(FOLDS);
    producer.setSplitEvaluator(evaluator);
    Path results = folder.resolve("results.arff");
    InstancesResultListener listener = new InstancesResultListener();
    listener.setOutputFile(results.toFile());
    Experiment experiment = new Experiment();
    experiment.setResultProducer(producer);
    experiment.setResultListener(listener);
    experiment.setRunUpper(1);
    DefaultListModel<File> files = new DefaultListModel<>();
    for (String name : datasets) {
      files.addElement(
          Files.writeString(folder.resolve(name + ".arff"), Fixtures.load(name).toString())
              .toFile());
    }
    experiment.setDatasets(files);

    experiment.initialize();
    experiment.runExperiment();
    experiment.postProcess();

    try (Reader in = Files.newBufferedReader(results)) {
      return new Instances(in);
    }
  }

  private static void assertInsideInterval(Instance result, String measure) {
    assertThat(value(result, measure))
        .isGreaterThan(value(result, measure + "_lower"))
        .isLessThanOrEqualTo(value(result, measure + "_upper"));
  }

  private static double value(Instance result, String column) {
    return result.value(result.dataset().attribute(column));
  }
}
