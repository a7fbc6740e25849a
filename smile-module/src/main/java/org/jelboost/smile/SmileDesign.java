package org.jelboost.smile;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Folds;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import smile.validation.Bag;

/**
 * How the rows of one data set belong together: in groups, in time order, or under sampling
 * weights. It deals the {@link #bags} of a cross-validation, goes to each {@code fit}, and goes to
 * {@link ValidationScores}. Instances are immutable.
 */
public abstract sealed class SmileDesign permits ArrayDesign, FrameDesign {
  SmileDesign() {}

  /** A table with a row for each of the data set's, which bears the design and the weights. */
  abstract Table rows();

  /**
   * Folds that keep groups whole, or go forward in time and test only the later rows.
   *
   * @throws InvalidInputException if the groups or times cannot fill so many folds
   */
  public final Bag[] bags(int folds, long seed) {
    return bags(Folds.of(rows(), folds, seed));
  }

  /** As {@link #bags(int, long)}, with the classes spread as evenly as the design allows. */
  public final Bag[] bags(int[] y, int folds, long seed) {
    Checks.sameLength(y.length, "labels", rows().rowCount());
    return bags(Folds.of(Classes.of(Matrices.TARGET, y).label(rows(), y), folds, seed));
  }

  private static Bag[] bags(Folds folds) {
    return IntStream.range(0, folds.count())
        .mapToObj(fold -> new Bag(folds.trainingRows(fold), folds.testRows(fold)))
        .toArray(Bag[]::new);
  }

  /** So many independent rows. */
  static Table plainRows(int count) {
    return Table.ofColumns(Schema.of(List.of(Column.numeric("row"))), new double[count]);
  }

  /** The table with the design and the weights that {@code rows} bears. */
  static Table described(Table table, Table rows) {
    return table.withDesign(rows.design()).withSamplingWeights(rows.weights());
  }
}
