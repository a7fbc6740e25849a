package org.jelboost.tribuo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Output;
import org.tribuo.anomaly.Event;
import org.tribuo.classification.Label;
import org.tribuo.regression.Regressor;

/** A dataset's labels or events, or one dimension of its regressors. Unknown ones are missing. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record OutputColumn(Column column, double[] values) {
  /** The columns that have a known value; none for other kinds of output. */
  static <T extends Output<T>> List<OutputColumn> allOf(Dataset<T> dataset) {
    List<T> outputs = dataset.getData().stream().map(Example::getOutput).toList();
    return Stream.concat(Stream.of(classes(outputs)), dimensions(outputs))
        .filter(output -> Arrays.stream(output.values).anyMatch(value -> !Double.isNaN(value)))
        .toList();
  }

  /** The table with this target in place of any other, under a name that no feature has. */
  Table asTargetOf(Table table) {
    String name = Tables.freeName(column.name(), table);
    return table.withTarget(
        column.isNominal() ? Column.nominal(name, column.levels()) : Column.numeric(name), values);
  }

  private static OutputColumn classes(List<?> outputs) {
    List<Optional<String>> names = outputs.stream().map(OutputColumn::classOf).toList();
    Column column =
        Column.nominal("label", names.stream().flatMap(Optional::stream).distinct().toList());
    return new OutputColumn(
        column,
        names.stream()
            .mapToDouble(name -> name.isEmpty() ? Double.NaN : column.indexOf(name.get()))
            .toArray());
  }

  private static Optional<String> classOf(Object output) {
    if (output instanceof Event event) {
      return new EventScores(null).classOf(event);
    }
    return output instanceof Label label ? new LabelScores().classOf(label) : Optional.empty();
  }

  private static Stream<OutputColumn> dimensions(List<?> outputs) {
    List<Regressor> regressors =
        outputs.stream().filter(Regressor.class::isInstance).map(Regressor.class::cast).toList();
    return regressors.stream()
        .flatMap(regressor -> Arrays.stream(regressor.getNames()))
        .distinct()
        .map(
            name ->
                new OutputColumn(
                    Column.numeric(name),
                    regressors.stream().mapToDouble(each -> Tables.valueOf(each, name)).toArray()));
  }
}
