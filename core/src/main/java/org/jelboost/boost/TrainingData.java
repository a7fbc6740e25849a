package org.jelboost.boost;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;

/** The rows that a booster can learn from: those with a target and a positive weight. */
final class TrainingData {
  final Table table;

  /** The row weights, rescaled to a mean of 1. */
  final double[] weights;

  private TrainingData(Table table) {
    this.table = table;
    this.weights = table.weights();
    if (table.isWeighted()) {
      double largest = Arrays.stream(weights).max().orElseThrow();
      double mean = Arrays.stream(weights).map(weight -> weight / largest).average().orElseThrow();
      Arrays.setAll(weights, row -> weights[row] / largest / mean);
    }
  }

  static TrainingData forClassifier(Table table) {
    Column target = table.schema().target();
    if (!target.isNominal()) {
      throw new InvalidInputException(
          "a classifier needs a nominal target, but '" + target.name() + "' is numeric");
    }
    return usable(table);
  }

  static TrainingData forQuantiles(Table table) {
    Column target = table.schema().target();
    if (target.isNominal()) {
      throw new InvalidInputException(
          "quantile regression needs a numeric target, but '" + target.name() + "' is nominal");
    }
    Cells values = table.target();
    for (int row = 0; row < values.size(); row++) {
      if (Math.abs(values.get(row)) > 1e300) {
        throw new InvalidInputException(
            "the target '%s' must be between -1e300 and 1e300, but is %s in row %d"
                .formatted(target.name(), values.get(row), row + 1));
      }
    }
    return usable(table);
  }

  /** The rows of {@code table} that training keeps. */
  static IntStream usableRows(Table table) {
    Cells targets = table.target();
    IntPredicate usable = row -> table.weight(row) > 0 && !Double.isNaN(targets.get(row));
    return IntStream.range(0, table.rowCount()).filter(usable);
  }

  private static TrainingData usable(Table table) {
    long count = usableRows(table).count();
    if (count == 0) {
      throw new InvalidInputException(
          "there is nothing to learn from: no row has a value of '%s' and a positive weight"
              .formatted(table.schema().target().name()));
    }
    return new TrainingData(
        count == table.rowCount() ? table : table.select(usableRows(table).toArray()));
  }

  int rows() {
    return table.rowCount();
  }

  /** The features that are not all 0. Hosts disagree on whether the others exist at all. */
  int features() {
    return (int) IntStream.range(0, table.featureCount()).filter(this::hasNonZero).count();
  }

  private boolean hasNonZero(int feature) {
    Cells cells = table.feature(feature);
    return IntStream.range(0, cells.storedCount()).anyMatch(cell -> cells.storedValue(cell) != 0);
  }
}
