package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.QuantileModel;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.CommandMetric;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.cli.internal.output.Sheet;
import org.jelboost.internal.Checks;
import org.jelboost.internal.kinds.ModelCases;
import org.jelboost.internal.order.ByName;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Model;
import org.jelboost.svdd.SvddModel;

/** What a saved model predicts for each row of a table. */
public final class Forecast {
  /** One predicted number for every row, under its name in CSV and its fields in JSON. */
  private record Series(
      String title, CommandMetric metric, Map<Key, Object> fields, IntToDoubleFunction ofRow) {}

  private final Input input;
  private final Optional<IntFunction<String>> verdict;
  private final List<Series> series;

  private Forecast(Input input, Optional<IntFunction<String>> verdict, List<Series> series) {
    this.input = input;
    this.verdict = verdict;
    this.series = series;
  }

  public static Forecast of(Model model, Input input) {
    return ModelCases.match(
        model,
        classifier -> ofClasses(classifier, input),
        quantiles -> ofQuantiles(quantiles, input),
        mean -> ofMeans(mean, input),
        sphere -> ofAnomalies(sphere, input));
  }

  private static Forecast ofClasses(ClassificationModel model, Input input) {
    List<String> classes = model.classes();
    double[][] probabilities = model.probabilities(input.table());
    IntFunction<String> likeliest =
        row -> classes.get(ByName.mostProbable(probabilities[row], classes));
    List<Series> series =
        IntStream.range(0, classes.size())
            .mapToObj(
                label ->
                    new Series(
                        "p_" + classes.get(label),
                        CommandMetric.PROBABILITY,
                        Map.of(Key.CLASS, classes.get(label)),
                        row -> probabilities[row][label]))
            .toList();
    return new Forecast(input, Optional.of(likeliest), series);
  }

  private static Forecast ofQuantiles(QuantileModel model, Input input) {
    List<Double> levels = model.quantileLevels();
    double[][] quantiles = model.quantiles(input.table());
    List<Series> series =
        IntStream.range(0, levels.size())
            .mapToObj(
                level ->
                    new Series(
                        "q_" + Checks.plain(levels.get(level)),
                        CommandMetric.PREDICTION,
                        Map.of(Key.QUANTILE, levels.get(level)),
                        row -> quantiles[row][level]))
            .toList();
    return new Forecast(input, Optional.empty(), series);
  }

  private static Forecast ofMeans(MeanModel model, Input input) {
    double[] means = model.predict(input.table());
    return new Forecast(
        input,
        Optional.empty(),
        List.of(new Series("prediction", CommandMetric.PREDICTION, Map.of(), row -> means[row])));
  }

  private static Forecast ofAnomalies(SvddModel model, Input input) {
    double[] scores = model.scores(input.table());
    IntFunction<String> flagged = row -> scores[row] > model.threshold() ? "anomaly" : "normal";
    return new Forecast(
        input,
        Optional.of(flagged),
        List.of(new Series("score", CommandMetric.ANOMALY_SCORE, Map.of(), row -> scores[row])));
  }

  /** Adds the predictions to a sheet that has a line for each row. */
  public void addTo(Sheet sheet) {
    verdict.ifPresent(text -> sheet.addText(Key.PREDICTION.toString(), text));
    series.forEach(numbers -> sheet.addNumbers(numbers.title(), numbers.ofRow()));
  }

  /** A result for each row and predicted number. The file has {@code rowsBefore} these rows. */
  public Stream<Result> results(String model, long rowsBefore) {
    return IntStream.range(0, input.table().rowCount())
        .boxed()
        .flatMap(row -> series.stream().map(numbers -> result(model, numbers, row, rowsBefore)));
  }

  private Result result(String model, Series numbers, int row, long rowsBefore) {
    Result result =
        Result.of(model, numbers.metric(), numbers.ofRow().applyAsDouble(row))
            .with(Key.ROW, rowsBefore + row + 1)
            .with(numbers.fields());
    return verdict.map(text -> result.with(Key.PREDICTION, text.apply(row))).orElse(result);
  }
}
