package org.jelboost.tribuo;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.RowWeights;
import org.jelboost.svdd.Svdd;
import org.tribuo.Example;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.anomaly.AnomalyFactory;
import org.tribuo.anomaly.Event;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/**
 * Turns a {@link Table}, such as a bundled data set or a file that jelboost read, into a Tribuo
 * dataset. The table's groups, time order and kind of weight go into the examples' metadata, where
 * jelboost's trainers and evaluators find them. Provenance cannot rebuild a table in memory; for
 * that, read the file through {@link TableSource}.
 *
 * <p>Tribuo has neither categories nor missing values. A nominal cell becomes the feature {@code
 * column@level} with value 1, and a missing cell the feature {@code column@?} with value 1.
 * jelboost's models read such a number as missing. Zeros are written, as {@code CSVLoader} writes
 * them, except for a column of over 32 levels and in a table of over 100 columns whose cells are
 * 90% zeros.
 *
 * <p>Nor has it dates. A date keeps its name and its milliseconds since 1970, and adds the features
 * {@code column (weekday)}, {@code column (day of year)} and, if it has times, {@code column
 * (hour)}.
 */
public final class TribuoData {
  private TribuoData() {}

  /** The examples of a table whose target is nominal. */
  public static MutableDataset<Label> ofLabels(Table table) {
    Column target = target(table, true);
    return dataset(table, new LabelFactory(), level -> new Label(target.levels().get((int) level)));
  }

  /** The examples of a table whose target is numeric. */
  public static MutableDataset<Regressor> ofRegressors(Table table) {
    String name = target(table, false).name();
    return dataset(table, new RegressionFactory(), value -> new Regressor(name, value));
  }

  /** Expected events for the rows with the commonest label, and anomalous ones for the others. */
  public static MutableDataset<Event> ofEvents(Table table) {
    return ofEvents(table, commonestLabel(table));
  }

  /** Expected events for the rows with {@code normalLabel}, and anomalous ones for the others. */
  public static MutableDataset<Event> ofEvents(Table table, String normalLabel) {
    Column target = target(table, true);
    // L-SVDD's look-up allows other spellings, but refuses a label that no row has.
    int normal =
        target.indexOf(
            target.indexOf(normalLabel) >= 0
                ? normalLabel
                : Svdd.withDefaults()
                    .withNormalLabel(normalLabel)
                    .normalLabelIn(table)
                    .orElseThrow());
    return dataset(
        table,
        new AnomalyFactory(),
        level -> level == normal ? AnomalyFactory.EXPECTED_EVENT : AnomalyFactory.ANOMALOUS_EVENT);
  }

  static String commonestLabel(Table table) {
    target(table, true);
    return Svdd.withDefaults().normalLabelIn(table).orElseThrow();
  }

  private static Column target(Table table, boolean nominal) {
    Column target = table.schema().target();
    if (target.isNominal() != nominal) {
      throw new InvalidInputException(
          "the target '" + target.name() + "' must be " + (nominal ? "nominal" : "numeric"));
    }
    return target;
  }

  private static <T extends Output<T>> MutableDataset<T> dataset(
      Table table, OutputFactory<T> factory, DoubleFunction<T> output) {
    MutableDataset<T> dataset =
        new MutableDataset<>(new SimpleDataSourceProvenance(table.toString(), factory), factory);
    TableFeatures features = new TableFeatures(table);
    Cells targets = table.target();
    // Weights that are still fractional as floats need no mark.
    boolean areWhole =
        RowWeights.areWhole(Arrays.stream(table.weights()).map(weight -> (float) weight).toArray());
    IntFunction<Map<String, Object>> marks =
        DesignMarks.of(table.design(), table.hasSamplingWeights() && areWhole);
    for (int row = 0; row < table.rowCount(); row++) {
      double target = targets.get(row);
      Example<T> example =
          features.example(
              row, Double.isNaN(target) ? factory.getUnknownOutput() : output.apply(target));
      example.setWeight((float) table.weight(row));
      marks.apply(row).forEach(example::setMetadataValue);
      dataset.add(example);
    }
    return dataset;
  }
}
