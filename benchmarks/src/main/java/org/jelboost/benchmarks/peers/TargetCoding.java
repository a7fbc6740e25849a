package org.jelboost.benchmarks.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;

/**
 * A practitioner's coding of text: each nominal column becomes its levels' counts and smoothed
 * means of the target, which for the training rows are worked out in ten folds.
 */
final class TargetCoding {
  private static final double PRIOR_ROWS = 10;
  private static final int FOLDS = 10;

  /** So few levels have too many rows for one of them to matter to a mean. */
  private static final int FEW_LEVELS = 12;

  private final Table training;
  private final List<double[]> responses = new ArrayList<>();

  TargetCoding(Table training) {
    this.training = training;
    int classes = training.schema().target().levels().size();
    if (classes == 0) {
      responses.add(training.target().toArray());
    }
    for (int label = classes == 2 ? 1 : 0; label < classes; label++) {
      int wanted = label;
      responses.add(training.target().map(cell -> cell == wanted ? 1 : 0).toArray());
    }
  }

  Table ofTraining() {
    return coded(training, true);
  }

  /** Other rows with the same schema. */
  Table of(Table other) {
    return coded(other, false);
  }

  private Table coded(Table table, boolean inFolds) {
    Table coded = table;
    int[] all = IntStream.range(0, training.rowCount()).toArray();
    Folds folds = Folds.of(training, FOLDS, 1);
    for (Column column : table.schema().features().stream().filter(Column::isNominal).toList()) {
      int[] known = levels(training, column);
      int[] levels = levels(table, column);
      double[] counts = sums(known, column, all, row -> 1);
      coded = with(coded.without(column.name()), column.name() + " count", lookUp(counts, levels));
      for (int index = 0; index < responses.size(); index++) {
        double[] response = responses.get(index);
        double[] cells = lookUp(means(known, column, all, response), levels);
        for (int fold = 0; inFolds && column.levels().size() > FEW_LEVELS && fold < FOLDS; fold++) {
          double[] means = means(known, column, folds.trainingRows(fold), response);
          Arrays.stream(folds.testRows(fold)).forEach(row -> cells[row] = means[levels[row]]);
        }
        coded = with(coded, column.name() + " mean " + index, cells);
      }
    }
    return coded;
  }

  private static Table with(Table table, String name, double[] cells) {
    return table.withFeature(Column.numeric(name), Cells.of(cells));
  }

  /** A missing cell is one more level. */
  private static int[] levels(Table table, Column column) {
    return Arrays.stream(table.cells(column.name()).toArray())
        .mapToInt(cell -> Double.isNaN(cell) ? column.levels().size() : (int) cell)
        .toArray();
  }

  private static double[] lookUp(double[] byLevel, int[] levels) {
    return Arrays.stream(levels).mapToDouble(level -> byLevel[level]).toArray();
  }

  private static double[] means(int[] levels, Column column, int[] rows, double[] response) {
    double prior = PRIOR_ROWS * Arrays.stream(response).average().orElseThrow();
    double[] counts = sums(levels, column, rows, row -> 1);
    double[] means = sums(levels, column, rows, row -> response[row]);
    Arrays.setAll(means, level -> (means[level] + prior) / (counts[level] + PRIOR_ROWS));
    return means;
  }

  private static double[] sums(int[] levels, Column column, int[] rows, IntToDoubleFunction value) {
    double[] sums = new double[column.levels().size() + 1];
    Arrays.stream(rows).forEach(row -> sums[levels[row]] += value.applyAsDouble(row));
    return sums;
  }
}
