package org.jelboost.weka.internal.explorer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Fitter;
import org.jelboost.evaluation.Predictions;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.evaluation.Trial;
import org.jelboost.evaluation.UndeclaredDesign;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;
import org.jelboost.internal.calendar.DatePart;
import org.jelboost.roc.CrossValidation;
import org.jelboost.weka.QuantilePredictor;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.WekaCalls;
import org.jelboost.weka.internal.Wrappers;
import org.jelboost.weka.internal.design.DesignAttributes;
import org.jelboost.weka.internal.design.MarkedInstances;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.BatchPredictor;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** Cross-validates Weka classifiers on the same folds, keeping the fold of each prediction. */
final class SharedFolds {

  private final Instances data;
  private final String heading;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Splits the classes and weights, beside the row numbers. Attributes of any type stay in Weka.
   */
  private final SplitPlan plan;

  /** How far the comparison has come. */
  interface Progress {
    void report(String contender, double share);
  }

  /**
   * How the folds are dealt.
   *
   * @param folds empty for as many as suit the data
   */
  record Dealing(OptionalInt folds, int repeats, long seed) {}

  /** Hides the group attribute, and refuses a design, weights or folds that cannot be used. */
  SharedFolds(Instances all, DesignAttributes design, Dealing dealing) {
    this.data = design.applyTo(all);
    Table rows = MarkedInstances.described(numbered(), data);
    int folds = dealing.folds().orElseGet(() -> SplitPlan.foldsFor(rows));
    int repeats = rows.design().hasTimes() ? 1 : dealing.repeats();
    this.plan =
        SplitPlan.crossValidated(
            rows,
            CrossValidation.withDefaults()
                .withFolds(folds)
                .withRepeats(repeats)
                .withSeed(dealing.seed()));
    this.heading =
        "%s: %s instances with a class, %s folds%s%s%s%s, seed %s"
            .formatted(
                all.relationName(),
                plan.training().rowCount(),
                folds,
                repeats > 1 ? " repeated " + repeats + " times" : "",
                design.time().isEmpty() ? "" : " forward in '" + design.time() + "'",
                design.group().isEmpty() ? "" : ", groups by '" + design.group() + "'",
                design.samplingWeights() ? ", sampling weights" : "",
                dealing.seed());
    if (dealing.folds().isEmpty()
        && folds < CrossValidation.DEFAULT_FOLDS
        && !rows.design().hasTimes()) {
      warnings.add(
          "there are only %s folds, so that the smallest class can be in each".formatted(folds));
    }
    if (rows.hasSamplingWeights() && !design.samplingWeights()) {
      warnings.add(RowWeights.FRACTIONAL);
    }
    if (data.classAttribute().isDate()) {
      warnings.add("the class is a date, so errors are in days");
    }
    warnings.addAll(undeclaredDesign());
  }

  private Table numbered() {
    Attribute attribute = data.classAttribute();
    Column target =
        attribute.isNominal() ? WekaData.toColumn(attribute) : Column.numeric(attribute.name());
    Schema schema = Schema.of(List.of(Column.numeric("row of " + target.name())), target);
    double[] numbers = IntStream.range(0, data.size()).asDoubleStream().toArray();
    return Table.ofColumns(schema, numbers, inUnits(data.attributeToDoubleArray(data.classIndex())))
        .withWeights(data.stream().mapToDouble(Instance::weight).toArray());
  }

  /** Errors in a date would be unreadable in milliseconds. */
  private double[] inUnits(double[] values) {
    double unit = data.classAttribute().isDate() ? DatePart.MILLIS_PER_DAY : 1;
    return Arrays.stream(values).map(value -> value / unit).toArray();
  }

  /** The plan sees only row numbers, so the attributes are searched here for groups and trends. */
  private List<String> undeclaredDesign() {
    Instances plain = new Instances(data);
    plain.deleteAttributeType(Attribute.STRING);
    plain.deleteAttributeType(Attribute.RELATIONAL);
    return UndeclaredDesign.in(WekaData.toTable(plain));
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
      if (!data.allInstanceWeightsIdentical()
          && !(contender.template() instanceof WeightedInstancesHandler)) {
        notes.add(name + " learns without the weights, though it is judged with them");
      }
      progress.report(name, (double) index / contenders.size());
      try {
        Trial trial =
            plan.runFitter(
                name,
                training -> WekaCalls.unchecked(name, () -> fit(name, contender, select(training))),
                (done, all) ->
                    progress.report(name, (index + (double) done / all) / contenders.size()));
        entries.add(new Comparison.Entry(trial, index));
      } catch (InvalidInputException e) {
        failures.add(Background.message(e));
      } catch (VirtualMachineError | LinkageError | AssertionError e) {
        failures.add(name + " failed: " + e);
      }
    }
    return new Comparison(heading, plan, entries, failures, notes, key);
  }

  private Fitter.Predictor fit(String name, Contender contender, Instances training)
      throws Exception {
    Classifier classifier = contender.copy();
    if (!(classifier instanceof LearnerAdapter)) {
      MarkedInstances.levelSamplingWeights(training);
    }
    classifier.buildClassifier(training);
    Checks.notInterrupted();
    return test -> WekaCalls.unchecked(name, () -> predict(classifier, select(test)));
  }

  private Predictions predict(Classifier classifier, Instances test) throws Exception {
    test.forEach(Instance::setClassMissing);
    if (classifier instanceof QuantilePredictor own) {
      return Predictions.ofQuantiles(
          own.quantileLevels(),
          test.stream().map(own::predictQuantiles).map(this::inUnits).toArray(double[][]::new));
    }
    Stream<double[]> rows = Stream.of(distributions(classifier, test));
    return test.classAttribute().isNominal()
        ? Predictions.ofProbabilities(
            rows.map(SharedFolds::unlessUnclassified).toArray(double[][]::new))
        : Predictions.ofMeans(inUnits(rows.mapToDouble(row -> row[0]).toArray()));
  }

  private static double[][] distributions(Classifier classifier, Instances test) throws Exception {
    if (classifier instanceof BatchPredictor batch
        && batch.implementsMoreEfficientBatchPrediction()) {
      return batch.distributionsForInstances(test);
    }
    double[][] rows = new double[test.size()][];
    for (int row = 0; row < rows.length; row++) {
      // Some classifiers hand out an array of their own.
      rows[row] = classifier.distributionForInstance(test.get(row)).clone();
    }
    return rows;
  }

  /** The measures leave out a row of NaN, and count it. */
  private static double[] unlessUnclassified(double[] distribution) {
    return Utils.sum(distribution) == 0
        ? Arrays.stream(distribution).map(none -> Double.NaN).toArray()
        : distribution;
  }

  private Instances select(Table part) {
    Instances chosen = new Instances(data, part.rowCount());
    for (double row : part.feature(0).toArray()) {
      chosen.add(data.instance((int) row));
    }
    return chosen;
  }
}
