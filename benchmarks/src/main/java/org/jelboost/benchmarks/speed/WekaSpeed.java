package org.jelboost.benchmarks.speed;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jelboost.benchmarks.peers.Contender;
import org.jelboost.benchmarks.peers.SmileStumps;
import org.jelboost.benchmarks.peers.WekaContender;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Race;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.benchmarks.support.Synthetic;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.metrics.QuantileMetric;
import org.jelboost.weka.internal.metrics.RocMetric;
import picocli.CommandLine.Command;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.core.Instances;
import weka.core.PluginManager;

/**
 * jelboost inside Weka: the classifier beside Java's other boosters, and the cost of the metrics.
 */
@Command(name = "weka-speed", description = "ProbitBoost in Weka beside LogitBoost and SMILE.")
public final class WekaSpeed implements Callable<Integer> {
  private static final String META = "weka.classifiers.meta.";
  private static final String METRICS = AbstractEvaluationMetric.class.getName();
  private static final int METRIC_RUNS = 21;

  @Override
  public Integer call() throws Exception {
    System.setProperty("weka.packageManager.offline", "true");
    System.setProperty("weka.packageManager.loadPackages", "false");
    // Weka's native linear algebra is not on the class path.
    for (String library : List.of("BLAS", "LAPACK", "ARPACK")) {
      System.setProperty(
          "com.github.fommil.netlib." + library, "com.github.fommil.netlib.F2j" + library);
    }
    stumps();
    metrics();
    return 0;
  }

  private static void stumps() throws Exception {
    List<Contender> contenders =
        List.of(
            new WekaContender(
                "jelboost in Weka", META + "ProbitBoost", "-preset published -I 100 -threads 2"),
            new WekaContender("Weka LogitBoost", META + "LogitBoost", "-I 100"),
            new WekaContender("Weka AdaBoostM1", META + "AdaBoostM1", "-I 100"),
            new SmileStumps());
    Split data = new Split(Synthetic.classes(20_000, 28, 1), Synthetic.classes(20_000, 28, 2));
    TrainingSpeed.race(
        TrainingSpeed.table("100 stumps in Java"), "20,000 × 28", contenders, data, 3);
  }

  private static void metrics() throws Exception {
    Instances data = WekaData.toInstances(Synthetic.classes(3000, 20, 1));
    MarkdownTable table =
        MarkdownTable.start(
            "Ten-fold cross-validation and its summary, 3,000 × 20",
            "Classifier",
            "Seconds without our metrics",
            "with them",
            "Change");
    for (String name : List.of("trees.J48", "functions.Logistic", "bayes.NaiveBayes")) {
      Classifier classifier = AbstractClassifier.forName("weka.classifiers." + name, new String[0]);
      List<Race.Result> results =
          Race.run(
              METRIC_RUNS,
              List.of(evaluation(classifier, data, false), evaluation(classifier, data, true)));
      double without = results.get(0).seconds();
      double with = results.get(1).seconds();
      table.row(
          name, fixed(without, 4), fixed(with, 4), fixed(100 * (with / without - 1), 1) + "%");
    }
  }

  private static Race.Runner evaluation(Classifier classifier, Instances data, boolean installed) {
    return clock -> {
      for (Class<?> metric : List.of(RocMetric.class, QuantileMetric.class)) {
        if (installed) {
          PluginManager.addPlugin(METRICS, metric.getName(), metric.getName());
        } else {
          PluginManager.removePlugin(METRICS, metric.getName());
        }
      }
      clock.time(
          () -> {
            Evaluation evaluation = new Evaluation(data);
            evaluation.crossValidateModel(classifier, data, 10, new Random(1));
            if (evaluation.toSummaryString().contains("AUC") != installed) {
              throw new IllegalStateException("the metric was not switched as intended");
            }
          });
    };
  }
}
