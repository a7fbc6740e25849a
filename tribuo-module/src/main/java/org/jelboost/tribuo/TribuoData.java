package org.jelboost.tribuo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.svdd.Svdd;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.anomaly.AnomalyFactory;
import org.tribuo.anomaly.Event;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/**
 * Turns a {@link Table}, such as a bundled data set or a file that jelboost read, into a Tribuo
 * dataset. The table's groups, time order and kind of weight go into the examples' metadata, where
 * jelboost's trainers and evaluators find them.
 *
 * <p>Tribuo has neither categories nor missing values. A nominal cell becomes the feature {@code
 * column@level} with value 1, and a missing cell the feature {@code column@?} with value 1. Cells
 * that are 0 are left out, except that every example keeps at least one feature.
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
    return events(table, Svdd.withDefaults());
  }

  /** Expected events for the rows with {@code normalLabel}, and anomalous ones for the others. */
  public static MutableDataset<Event> ofEvents(Table table, String normalLabel) {
    return events(table, Svdd.withDefaults().withNormalLabel(normalLabel));
  }

  private static MutableDataset<Event> events(Table table, Svdd chooser) {
    int normal = target(table, true).indexOf(chooser.normalLabelIn(table).orElseThrow());
    return dataset(
        table,
        new AnomalyFactory(),
        level -> level == normal ? AnomalyFactory.EXPECTED_EVENT : AnomalyFactory.ANOMALOUS_EVENT);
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
    List<List<Feature>> rows = featuresByRow(table);
    Cells targets = table.target();
    // Weights that are still fractional as floats need no mark.
    boolean areWhole =
        RowWeights.areWhole(Arrays.stream(table.weights()).map(weight -> (float) weight).toArray());
    IntFunction<Map<String, Object>> marks =
        DesignMarks.of(table.design(), table.hasSamplingWeights() && areWhole);
    for (int row = 0; row < rows.size(); row++) {
      double target = targets.get(row);
      Example<T> example =
          new ArrayExample<>(
              Double.isNaN(target) ? factory.getUnknownOutput() : output.apply(target),
              rows.get(row));
      example.setWeight((float) table.weight(row));
      marks.apply(row).forEach(example::setMetadataValue);
      dataset.add(example);
    }
    return dataset;
  }

  private static List<List<Feature>> featuresByRow(Table table) {
    Checks.atLeast("the number of features", table.featureCount(), 1);
    List<Column> columns = table.schema().features();
    List<List<Feature>> rows =
        Stream.<List<Feature>>generate(ArrayList::new).limit(table.rowCount()).toList();
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      // The first level of a nominal column is 0, which sparse cells do not store.
      Cells cells =
          column.isNominal() ? Cells.of(table.feature(index).toArray()) : table.feature(index);
      for (int stored = 0; stored < cells.storedCount(); stored++) {
        if (column.isNominal() || cells.storedValue(stored) != 0) {
          rows.get(cells.storedRow(stored)).add(feature(column, cells.storedValue(stored)));
        }
      }
    }
    addDateParts(table, rows);
    rows.stream().filter(List::isEmpty).forEach(row -> row.add(feature(columns.get(0), 0)));
    return rows;
  }

  /** Hour 0 is kept, so that a model knows by its features whether the dates had times. */
  private static void addDateParts(Table table, List<List<Feature>> rows) {
    DateExpansion expansion = DateExpansion.of(table, DateView.CALENDAR);
    Table expanded = expansion.expand(table);
    for (int index = table.featureCount(); index < expanded.featureCount(); index++) {
      String name = expanded.schema().features().get(index).name();
      double[] cells = expanded.feature(index).toArray();
      for (int row = 0; row < cells.length; row++) {
        if (!Double.isNaN(cells[row])) {
          rows.get(row).add(new Feature(name, cells[row]));
        }
      }
    }
  }

  private static Feature feature(Column column, double cell) {
    if (Double.isNaN(cell)) {
      return new Feature(column.name() + "@?", 1);
    }
    return column.isNominal()
        ? new Feature(column.name() + "@" + column.levels().get((int) cell), 1)
        : new Feature(column.name(), cell);
  }
}
