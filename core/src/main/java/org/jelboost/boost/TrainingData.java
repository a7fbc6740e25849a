package org.jelboost.boost;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jspecify.annotations.Nullable;

/** The rows that a booster can learn from: those with a target and a positive weight. */
final class TrainingData {
  final Table table;

  /** All the rows, if they are on shards. The table is then a sample of their targets. */
  final @Nullable ShardedData shards;

  private final double largestWeight;
  private final double meanShareOfLargest;

  private TrainingData(Table table, @Nullable ShardedData shards) {
    this.shards = shards;
    this.table = table;
    double[] given = table.isWeighted() ? table.weights() : new double[] {1};
    double largest = Arrays.stream(given).max().orElseThrow();
    this.largestWeight = largest;
    this.meanShareOfLargest =
        Arrays.stream(given).map(weight -> weight / largest).average().orElseThrow();
  }

  static TrainingData of(ShardedData shards) {
    return new TrainingData(shards.sample(), shards);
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
    return usable(table);
  }

  private static void checkSizes(Table table) {
    Cells values = table.target();
    for (int row = 0; row < values.size(); row++) {
      if (Math.abs(values.get(row)) > 1e300) {
        throw new InvalidInputException(
            "the target '%s' must be between -1e300 and 1e300, but is %s in row %d"
                .formatted(table.schema().target().name(), values.get(row), row + 1));
      }
    }
  }

  /** The rows of {@code table} that training keeps. */
  static IntStream usableRows(Table table) {
    Cells targets = table.target();
    IntPredicate usable = row -> table.weight(row) > 0 && !Double.isNaN(targets.get(row));
    return IntStream.range(0, table.rowCount()).filter(usable);
  }

  /** A table of those rows, of which there may be none. */
  static Table usablePart(Table table) {
    if (!table.schema().target().isNominal()) {
      checkSizes(table);
    }
    return usableRows(table).count() == table.rowCount()
        ? table
        : table.select(usableRows(table).toArray());
  }

  static void checkSomeRows(long usable, Schema schema) {
    if (usable == 0) {
      throw new InvalidInputException(
          "there is nothing to learn from: no row has a value of '%s' and a positive weight"
              .formatted(schema.target().name()));
    }
  }

  private static TrainingData usable(Table table) {
    Table usable = usablePart(table);
    checkSomeRows(usable.rowCount(), table.schema());
    return new TrainingData(usable, null);
  }

  Schema schema() {
    return shards == null ? table.schema() : shards.schema;
  }

  /** A row's weight, rescaled so that the mean is 1. */
  double weight(int row) {
    return table.weight(row) / largestWeight / meanShareOfLargest;
  }

  /** A new array of those weights. */
  double[] weights() {
    return IntStream.range(0, table.rowCount()).mapToDouble(this::weight).toArray();
  }

  /** The number of rows, up to the largest int. */
  int rows() {
    return shards == null ? table.rowCount() : (int) Math.min(Integer.MAX_VALUE, shards.rows());
  }

  /** The levels of a nominal target that have rows, in any order and with repeats. */
  IntStream levels() {
    Cells cells = table.target();
    return shards == null
        ? IntStream.range(0, cells.size()).map(row -> (int) cells.get(row))
        : shards.levels();
  }

  /** The features that are not all 0. Hosts disagree on whether the others exist at all. */
  int features() {
    return shards == null
        ? (int) IntStream.range(0, table.featureCount()).filter(this::hasNonZero).count()
        : shards.bins.nonZeroFeatures();
  }

  /** Of the rows on this machine. */
  long nonZeroCells() {
    return IntStream.range(0, table.featureCount())
        .mapToLong(feature -> nonZeros(feature).count())
        .sum();
  }

  private boolean hasNonZero(int feature) {
    return nonZeros(feature).findAny().isPresent();
  }

  private IntStream nonZeros(int feature) {
    Cells cells = table.feature(feature);
    return IntStream.range(0, cells.storedCount()).filter(cell -> cells.storedValue(cell) != 0);
  }
}
