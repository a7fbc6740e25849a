package savedmodels;

import static savedmodels.Sample.NUMBER;
import static savedmodels.Sample.THREE_CLASSES;
import static savedmodels.Sample.TWO_CLASSES;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.data.Table;
import org.jelboost.smile.AnomalyDetector;
import org.jelboost.smile.ArrayClassifier;
import org.jelboost.smile.ArrayRegression;
import org.jelboost.smile.FrameClassifier;
import org.jelboost.smile.FrameRegression;
import org.jelboost.svdd.Svdd;
import smile.classification.Classifier;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.vector.DoubleVector;
import smile.data.vector.IntVector;
import smile.data.vector.StringVector;

/** Each adapter for SMILE, which saves its models by Java serialization. */
final class SmileModels {
  private static final Formula FORMULA = Formula.lhs("y");
  private static final ProbitBoost PROBIT = ProbitBoost.withDefaults().withRounds(12);
  private static final QuantileBoost QUANTILE = QuantileBoost.withDefaults().withRounds(12);

  private SmileModels() {}

  public static void main(String[] arguments) throws Exception {
    Check check = new Check(arguments);
    Table classes = THREE_CLASSES.training();
    Table numbers = NUMBER.training();
    double[][] rows = matrix(NUMBER.probes());
    add(
        check,
        "array-classifier",
        () -> ArrayClassifier.fit(matrix(classes), labels(classes), PROBIT),
        (model, facts) -> {
          ModelFacts.describe(model.core(), facts);
          describe(model, Arrays.asList(rows), facts);
        });
    add(
        check,
        "frame-classifier",
        () -> FrameClassifier.fit(FORMULA, frame(classes), PROBIT),
        (model, facts) -> {
          ModelFacts.describe(model.core(), facts);
          facts.put("formula", model.formula());
          facts.put("schema", model.schema());
          describe(model, frame(THREE_CLASSES.probes()).toList(), facts);
        });
    add(
        check,
        "array-regression",
        () -> ArrayRegression.fit(matrix(numbers), numbers.target().toArray(), QUANTILE),
        (model, facts) -> {
          ModelFacts.describe(model.core(), facts);
          facts.put("quantiles", Arrays.stream(rows).map(model::quantiles).toList());
        });
    add(
        check,
        "frame-regression",
        () -> FrameRegression.fit(FORMULA, frame(numbers), QUANTILE),
        (model, facts) -> {
          ModelFacts.describe(model.core(), facts);
          facts.put("formula", model.formula());
          facts.put("schema", model.schema());
          facts.put("quantiles", frame(NUMBER.probes()).stream().map(model::quantiles).toList());
        });
    add(
        check,
        "anomaly-detector",
        () -> AnomalyDetector.fit(matrix(TWO_CLASSES.training()), Svdd.withDefaults()),
        (model, facts) -> {
          ModelFacts.describe(model.core(), facts);
          describe(model, Arrays.asList(rows), facts);
        });
    check.exit("SMILE");
  }

  @SuppressWarnings("unchecked") // The file holds what the maker made.
  private static <T> void add(
      Check check, String name, Callable<T> maker, Check.Describer<T> describer) throws Exception {
    check.add(
        name,
        maker::call,
        List.of(Format.javaSerialization(Object.class)),
        (model, facts) -> describer.describe((T) model, facts));
  }

  private static <T> void describe(Classifier<T> model, List<T> rows, Facts facts) {
    facts.put("classes", Arrays.toString(model.classes()));
    for (int row = 0; row < rows.size(); row++) {
      double[] probabilities = new double[model.numClasses()];
      int predicted = model.predict(rows.get(row), probabilities);
      facts.put("row " + row, List.of(predicted, probabilities));
    }
  }

  private static double[][] matrix(Table table) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(table::row)
        .map(row -> IntStream.range(0, table.featureCount()).mapToDouble(row::value).toArray())
        .toArray(double[][]::new);
  }

  /** Labels that are not 0, 1 and 2, so that the model must keep them. */
  private static int[] labels(Table table) {
    return Arrays.stream(table.target().toArray()).mapToInt(y -> 10 * (int) y - 3).toArray();
  }

  private static DataFrame frame(Table table) {
    return DataFrame.of(
        DoubleVector.of("x", table.feature(0).toArray()),
        DoubleVector.of("size", table.feature(1).toArray()),
        StringVector.of("colour", Sample.colours(table)),
        table.schema().target().isNominal()
            ? IntVector.of("y", labels(table))
            : DoubleVector.of("y", table.target().toArray()));
  }
}
