package org.jelboost.benchmarks.speed;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jelboost.benchmarks.peers.WekaContender;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Race;
import org.jelboost.benchmarks.support.Synthetic;
import org.jelboost.data.Table;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.metrics.WekaMetrics;
import picocli.CommandLine.Command;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.REPTree;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/**
 * What all our metrics add to a ten-fold cross-validation of one of Weka's own classifiers.
 *
 * <p>Two whole cross-validations differ by more than the metrics cost. So their predictions are
 * replayed into evaluations with and without the metrics, which leaves out the fitting and its
 * noise. The median difference, after a warm-up and in alternating order, is set against the
 * fastest whole cross-validation without them. Times are the CPU time of this thread, which does
 * all the work.
 */
@Command(name = "weka-metric-cost", description = "What our metrics add to Weka's evaluations.")
public final class WekaMetricCost implements Callable<Integer> {
  private static final int FEATURES = 20;
  private static final int FOLDS = 10;
  private static final int LEAST_REPLAYS = 15;
  private static final double MILLIS_PER_STAGE = 2000;

  /** CPU milliseconds for taking in the test cases, and for printing the summary. */
  private record Cost(double cases, double summary) {}

  @Override
  public Integer call() throws Exception {
    WekaContender.startQuietly();
    MarkdownTable table =
        MarkdownTable.start(
            "Our metrics in a ten-fold cross-validation, " + FEATURES + " attributes",
            "Classifier",
            "Rows",
            "Milliseconds without them",
            "Added to the cross-validation",
            "Added with the summary printed");
    try {
      row(table, new J48(), Synthetic.classes(3000, FEATURES, 1));
      row(table, new NaiveBayes(), Synthetic.classes(3000, FEATURES, 1));
      row(table, new NaiveBayes(), Synthetic.classes(100_000, FEATURES, 1));
      row(table, new REPTree(), Synthetic.numbers(3000, FEATURES, 1));
    } finally {
      WekaMetrics.unregister();
    }
    return 0;
  }

  private static void row(MarkdownTable table, Classifier classifier, Table rows) throws Exception {
    Instances data = WekaData.toInstances(rows);
    WekaMetrics.unregister();
    Replay replay = new Replay(crossValidate(classifier, data));
    double whole = Collections.min(repeat(1, () -> millis(() -> crossValidate(classifier, data))));
    repeat(LEAST_REPLAYS, replay::added);
    List<Cost> added = repeat(LEAST_REPLAYS, replay::added);
    table.row(
        classifier.getClass().getSimpleName(),
        String.format(Locale.ROOT, "%,d", data.size()),
        fixed(whole, 0),
        share(median(added, Cost::cases), whole),
        share(median(added, cost -> cost.cases() + cost.summary()), whole));
  }

  private static Evaluation crossValidate(Classifier classifier, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(classifier, data, FOLDS, new Random(1));
    return evaluation;
  }

  /** At least {@code least} runs, and more while the stage has time. */
  private static <T> List<T> repeat(int least, Callable<T> run) throws Exception {
    List<T> results = new ArrayList<>();
    double spent = 0;
    while (results.size() < least || spent < MILLIS_PER_STAGE) {
      spent += millis(() -> results.add(run.call()));
    }
    return results;
  }

  private static double millis(Race.Work work) throws Exception {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
  }

  private static double median(List<Cost> runs, ToDoubleFunction<Cost> part) {
    return runs.stream().mapToDouble(part).sorted().toArray()[runs.size() / 2];
  }

  private static String share(double added, double whole) {
    return fixed(added, 2) + " ms, " + fixed(100 * added / whole, 2) + "%";
  }

  /** The test cases of a finished cross-validation, and what was predicted for them. */
  private static final class Replay {
    private final Instances cases;
    private final double[][] predicted;
    private boolean oursFirst;

    Replay(Evaluation finished) {
      List<Prediction> predictions = finished.predictions();
      cases = new Instances(finished.getHeader(), predictions.size());
      for (Prediction prediction : predictions) {
        Instance instance = new DenseInstance(cases.numAttributes());
        instance.setValue(cases.classIndex(), prediction.actual());
        cases.add(instance);
      }
      predicted = new double[predictions.size()][];
      Arrays.setAll(
          predicted,
          row ->
              predictions.get(row) instanceof NominalPrediction nominal
                  ? nominal.distribution()
                  : new double[] {predictions.get(row).predicted()});
    }

    /** The cost with the metrics less that without. They take turns to go first. */
    Cost added() throws Exception {
      oursFirst = !oursFirst;
      Cost first = cost(oursFirst);
      Cost second = cost(!oursFirst);
      double sign = oursFirst ? 1 : -1;
      return new Cost(
          sign * (first.cases() - second.cases()), sign * (first.summary() - second.summary()));
    }

    private Cost cost(boolean withMetrics) throws Exception {
      if (withMetrics) {
        WekaMetrics.register();
      } else {
        WekaMetrics.unregister();
      }
      List<Evaluation> filled = new ArrayList<>();
      StringBuilder summary = new StringBuilder();
      Cost cost =
          new Cost(
              millis(() -> filled.add(evaluate())),
              millis(() -> summary.append(filled.get(0).toSummaryString())));
      if (summary.toString().contains("% interval") != withMetrics) {
        throw new IllegalStateException("the metrics were not switched as intended:\n" + summary);
      }
      return cost;
    }

    private Evaluation evaluate() throws Exception {
      Evaluation evaluation = new Evaluation(cases);
      for (int row = 0; row < predicted.length; row++) {
        evaluation.evaluateModelOnceAndRecordPrediction(predicted[row], cases.get(row));
      }
      return evaluation;
    }
  }
}
