package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.QuantileModel;
import org.jelboost.cli.internal.output.CommandMetric;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.cli.internal.output.Sheet;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.kinds.Explained;
import org.jelboost.model.Model;

/** The scores of a table's rows, each split into a baseline and a part for every feature. */
public final class Parts {
  private static final String PREFIX = "part_";

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Score(String output, double total, double[] parts) {}

  private final Model model;
  private final boolean all;
  private final List<List<Score>> byRow;

  /** Explains each row's usual score, or {@code all} its scores. */
  public Parts(Model model, Table table, boolean all, Workers workers) {
    this.model = model;
    this.all = all && !(model instanceof MeanModel);
    Table features = table.featuresFor(model.schema());
    this.byRow =
        workers.map(
            IntStream.range(0, table.rowCount()).mapToObj(features::row).toList(), this::scores);
  }

  private List<Score> scores(Row row) {
    return (all ? Explained.all(model, row) : List.of(Explained.usual(model, row)))
        .stream()
            .map(
                each ->
                    new Score(
                        each.output(), each.explanation().score(), each.parts(model.schema())))
            .toList();
  }

  /** Adds the columns to a sheet that has a line for each row. */
  public void addTo(Sheet sheet) {
    if (all) {
      List<Score> outputs = scores(feature -> Double.NaN);
      for (int output = 0; output < outputs.size(); output++) {
        addTo(sheet, output, "[" + outputs.get(output).output + "]");
      }
      return;
    }
    if (!(model instanceof MeanModel)) {
      sheet.addText("explained", row -> byRow.get(row).get(0).output);
    }
    addTo(sheet, 0, "");
  }

  private void addTo(Sheet sheet, int output, String suffix) {
    IntFunction<Score> score = row -> byRow.get(row).get(output);
    sheet.addNumbers("score" + suffix, row -> score.apply(row).total);
    List<String> names = Explained.names(model.schema());
    baseFirst()
        .forEach(
            part ->
                sheet.addNumbers(
                    PREFIX + names.get(part) + suffix, row -> score.apply(row).parts[part]));
  }

  private IntStream baseFirst() {
    int features = model.schema().features().size();
    return IntStream.concat(IntStream.of(features), IntStream.range(0, features));
  }

  /** A result for each score and each of its parts. The file has {@code rowsBefore} these rows. */
  public Stream<Result> results(String name, long rowsBefore) {
    return IntStream.range(0, byRow.size())
        .boxed()
        .flatMap(
            row ->
                byRow.get(row).stream()
                    .flatMap(score -> results(name, score))
                    .map(result -> result.with(Key.ROW, rowsBefore + row + 1)));
  }

  private Stream<Result> results(String name, Score score) {
    List<Column> features = model.schema().features();
    Stream<Result> parts =
        baseFirst()
            .mapToObj(
                part ->
                    part == features.size()
                        ? Result.of(name, CommandMetric.PART_BASE, score.parts[part])
                        : Result.of(name, CommandMetric.PART, score.parts[part])
                            .with(Key.FEATURE, features.get(part).name()));
    Map<Key, ?> output =
        model instanceof QuantileModel
            ? Map.of(Key.QUANTILE, Double.valueOf(score.output))
            : model instanceof MeanModel ? Map.of() : Map.of(Key.CLASS, score.output);
    return Stream.concat(Stream.of(Result.of(name, CommandMetric.SCORE, score.total)), parts)
        .map(result -> result.with(output));
  }
}
