package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.peers.WekaContender;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.weka.metrics.WekaMetrics;
import picocli.CommandLine.Command;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.EvaluationMetricHelper;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.classifiers.functions.LinearRegression;
import weka.classifiers.lazy.IBk;
import weka.classifiers.rules.ZeroR;
import weka.classifiers.trees.DecisionStump;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.REPTree;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * How often the intervals that Weka's own cross-validation prints cover the mean true measure of
 * the folds' models. That truth is measured on fresh rows, whose noise can only lower the coverage.
 * An interval that is withheld counts as neither hit nor miss, and is counted beside the coverage.
 */
@Command(name = "weka-coverage", description = "Coverage of the intervals in Weka's summary.")
public final class WekaCoverage extends CoverageStudy {
  private static final int FEATURES = 10;
  private static final int FOLDS = 10;
  private static final int FRESH_ROWS = 2000;
  private static final double LEAST_PROBABILITY = 1e-15;
  private static final List<Supplier<Classifier>> CLASSIFIERS =
      List.of(ZeroR::new, NaiveBayes::new, J48::new, DecisionStump::new, IBk::new);
  private static final List<Supplier<Classifier>> REGRESSORS =
      List.of(ZeroR::new, LinearRegression::new, REPTree::new);

  /**
   * @param shares of the classes; none for a numeric class
   */
  private record Setting(int rows, int folds, List<Double> shares) {
    /** The statistics, in the order in which {@link #truths} gives them. */
    List<String> statistics() {
      if (shares.isEmpty()) {
        return List.of("Absolute_error", "Squared_error", "Rank_correlation");
      }
      return folds == rows ? List.of("Error_rate") : List.of("Error_rate", "Log_loss", "AUC");
    }

    @Override
    public String toString() {
      return "%d rows, %d folds, %s"
          .formatted(rows, folds, shares.isEmpty() ? "numeric class" : "class shares " + shares);
    }
  }

  WekaCoverage() {
    super(400);
  }

  @Override
  void print(Simulation simulation) {
    WekaContender.startQuietly();
    WekaMetrics.register();
    try {
      print(simulation, new Setting(100, FOLDS, List.of(0.5, 0.5)));
      print(simulation, new Setting(300, FOLDS, List.of(0.8, 0.2)));
      Simulation shorter = simulation.withRuns(simulation.runs() / 2);
      print(shorter, new Setting(150, FOLDS, List.of(0.5, 0.3, 0.15, 0.05)));
      print(shorter, new Setting(60, 60, List.of(0.5, 0.5)));
      print(shorter, new Setting(100, FOLDS, List.of()));
    } finally {
      WekaMetrics.unregister();
    }
  }

  private static void print(Simulation simulation, Setting setting) {
    List<String> header = new ArrayList<>(List.of("Classifier", "Signal"));
    header.addAll(setting.statistics());
    MarkdownTable table =
        MarkdownTable.start(
            setting + ", " + simulation.runs() + " runs: coverage % (mean width)",
            header.toArray(String[]::new));
    for (Supplier<Classifier> learner : setting.shares.isEmpty() ? REGRESSORS : CLASSIFIERS) {
      for (double shift : new double[] {0, Law.shiftFor(0.8)}) {
        List<String> cells =
            new ArrayList<>(
                List.of(learner.get().getClass().getSimpleName(), shift == 0 ? "no" : "yes"));
        List<List<Trial>> runs =
            simulation.repeat(
                setting + " " + cells, random -> run(setting, learner, shift, random));
        for (int statistic = 0; statistic < setting.statistics().size(); statistic++) {
          cells.add(cell(runs, statistic));
        }
        table.row(cells);
      }
    }
  }

  private static String cell(List<List<Trial>> runs, int statistic) {
    List<Trial> given =
        runs.stream()
            .map(run -> run.get(statistic))
            .filter(trial -> trial.lower() < trial.upper())
            .toList();
    double withheld = 100.0 * (runs.size() - given.size()) / runs.size();
    return (given.isEmpty() ? "none" : Tally.of(given).coverageAndWidth())
        + (withheld > 0 ? ", " + fixed(withheld, 1) + "% withheld" : "");
  }

  private static List<Trial> run(
      Setting setting, Supplier<Classifier> learner, double shift, UniformRandomProvider random) {
    try {
      Instances data = draw(setting, setting.rows, shift, random);
      long seed = random.nextLong();
      Evaluation evaluation = new Evaluation(data);
      evaluation.crossValidateModel(learner.get(), data, setting.folds, new Random(seed));

      // The same folds and models once more.
      Random dealer = new Random(seed);
      data.randomize(dealer);
      data.stratify(setting.folds);
      List<double[]> truths = new ArrayList<>();
      for (int fold = 0; fold < setting.folds; fold++) {
        Classifier model = learner.get();
        model.buildClassifier(data.trainCV(setting.folds, fold, dealer));
        truths.add(truths(model, draw(setting, FRESH_ROWS / setting.folds, shift, random)));
      }

      EvaluationMetricHelper printed = new EvaluationMetricHelper(evaluation);
      List<Trial> trials = new ArrayList<>();
      for (String name : setting.statistics()) {
        int index = trials.size();
        trials.add(
            new Trial(
                printed.getNamedMetric(name + "_lower"),
                printed.getNamedMetric(name + "_upper"),
                truths.stream().mapToDouble(each -> each[index]).average().orElseThrow()));
      }
      return trials;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** One model's measures by Weka's own means, apart from the metrics under study. */
  private static double[] truths(Classifier model, Instances fresh) throws Exception {
    Evaluation evaluation = new Evaluation(fresh);
    double[] predicted = evaluation.evaluateModel(model, fresh);
    if (fresh.classAttribute().isNumeric()) {
      double rho =
          Utils.correlation(
              Ranks.of(predicted).signSums(),
              Ranks.of(fresh.attributeToDoubleArray(fresh.classIndex())).signSums(),
              predicted.length);
      return new double[] {
        evaluation.meanAbsoluteError(),
        Math.pow(evaluation.rootMeanSquaredError(), 2),
        Arrays.stream(predicted).distinct().count() == 1 ? 0 : rho
      };
    }
    return new double[] {
      evaluation.errorRate(),
      Objects.requireNonNull(evaluation.predictions()).stream()
          .mapToDouble(WekaCoverage::logLoss)
          .average()
          .orElseThrow(),
      IntStream.range(0, fresh.numClasses())
          .mapToDouble(evaluation::areaUnderROC)
          .filter(Double::isFinite)
          .average()
          .orElse(Double.NaN)
    };
  }

  private static double logLoss(Prediction prediction) {
    double[] distribution = ((NominalPrediction) prediction).distribution();
    return -Math.log(Math.max(LEAST_PROBABILITY, distribution[(int) prediction.actual()]));
  }

  /** Normal features. Each class but the first is shifted in a feature of its own. */
  private static Instances draw(
      Setting setting, int rows, double shift, UniformRandomProvider random) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.range(0, FEATURES).forEach(j -> attributes.add(new Attribute("x" + j)));
    List<String> labels = IntStream.range(0, setting.shares.size()).mapToObj(t -> "c" + t).toList();
    attributes.add(labels.isEmpty() ? new Attribute("y") : new Attribute("y", labels));
    Instances data = new Instances("simulated", attributes, rows);
    data.setClassIndex(FEATURES);
    for (int row = 0; row < rows; row++) {
      double[] values = Law.STANDARD.sample(random, FEATURES + 1);
      if (labels.isEmpty()) {
        values[FEATURES] += shift * values[0];
      } else {
        int label = label(setting.shares, random.nextDouble());
        values[FEATURES] = label;
        values[label] += label == 0 ? 0 : shift;
      }
      data.add(new DenseInstance(1, values));
    }
    return data;
  }

  private static int label(List<Double> shares, double uniform) {
    int label = 0;
    for (double below = shares.get(0); below <= uniform && label < shares.size() - 1; ) {
      below += shares.get(++label);
    }
    return label;
  }
}
