package org.jelboost.weka.internal.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Fitter;
import org.jelboost.evaluation.Predictions;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.evaluation.Trial;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;
import org.jelboost.roc.CrossValidation;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.WekaCalls;
import org.jelboost.weka.internal.Wrappers;
import org.jelboost.weka.internal.design.DesignAttributes;
import org.jelboost.weka.internal.design.MarkedInstances;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Instance;
import weka.core.Instances;

/** Cross-validates Weka classifiers on the same folds, keeping the fold of each prediction. */
final class SharedFolds {
  private final Instances data;

  /**
   * Splits the classes and weights, beside the row numbers. Attributes of any type stay in Weka.
   */
  private final SplitPlan plan;

  private final List<String> warnings;

  /** How far the comparison has come. */
  interface Progress {
    void report(String contender, double share);
  }

  /** Hides the group attribute, and refuses a design, weights or folds that cannot be used. */
  SharedFolds(Instances all, DesignAttributes design, CrossValidation validation) {
    this.data = design.applyTo(all);
    this.plan =
        SplitPlan.crossValidated(MarkedInstances.described(numbered(data), data), validation);
    boolean areFractional = plan.training().hasSamplingWeights() && !design.samplingWeights();
    this.warnings = areFractional ? List.of(RowWeights.FRACTIONAL) : List.of();
  }

  private static Table numbered(Instances data) {
    Column target = WekaData.toColumn(data.classAttribute());
    Schema schema = Schema.of(List.of(Column.numeric("row of " + target.name())), target);
    double[] numbers = IntStream.range(0, data.size()).asDoubleStream().toArray();
    return Table.ofColumns(schema, numbers, data.attributeToDoubleArray(data.classIndex()))
        .withWeights(data.stream().mapToDouble(Instance::weight).toArray());
  }

  /** Runs each contender in turn. One that fails is left out, with its message. */
  Comparison run(List<Contender> contenders, Progress progress) {
    List<Comparison.Entry> entries = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    List<String> notes = new ArrayList<>(warnings);
    List<String> key = new ArrayList<>();
    for (int i = 0; i < contenders.size(); i++) {
      int index = i;
      Contender contender = contenders.get(index);
      String number = "(" + (index + 1) + ") ";
      String name = number + contender.name();
      key.add(number + contender);
      notes.addAll(Wrappers.warnings(name, contender.template(), plan.training().design()));
      progress.report(name, (double) index / contenders.size());
      try {
        Trial trial =
            plan.runFitter(
                name,
                training -> WekaCalls.unchecked(name, () -> fit(name, contender, select(training))),
                (done, all) ->
                    progress.report(name, (index + (double) done / all) / contenders.size()));
        entries.add(new Comparison.Entry(name, index, trial.scores()));
      } catch (InvalidInputException e) {
        failures.add(Background.message(e));
      } catch (VirtualMachineError | LinkageError | AssertionError e) {
        failures.add(name + " failed: " + e);
      }
    }
    return new Comparison(entries, failures, notes, key);
  }

  private Fitter.Predictor fit(String name, Contender contender, Instances training)
      throws Exception {
    Classifier classifier = contender.copy();
    if (!(classifier instanceof LearnerAdapter)) {
      MarkedInstances.levelSamplingWeights(training);
    }
    Evaluation evaluation = new Evaluation(training);
    classifier.buildClassifier(training);
    Checks.notInterrupted();
    return test -> {
      WekaCalls.unchecked(name, () -> evaluation.evaluateModel(classifier, select(test)));
      return Predictions.ofProbabilities(PredictionScores.rows(evaluation.predictions()));
    };
  }

  private Instances select(Table part) {
    Instances chosen = new Instances(data, part.rowCount());
    for (double row : part.feature(0).toArray()) {
      chosen.add(data.instance((int) row));
    }
    return chosen;
  }
}
