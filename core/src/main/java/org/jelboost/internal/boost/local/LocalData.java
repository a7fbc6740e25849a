package org.jelboost.internal.boost.local;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.Backend;
import org.jelboost.internal.boost.InnerSplits;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.calendar.DateView;

/** Training rows in one table. */
public final class LocalData extends TrainingData {
  /**
   * What becomes of a table's dates and of its repeated rows.
   *
   * @param copies is given the usable rows
   */
  public record Preparation(DateView dates, UnaryOperator<Table> copies) {}

  private LocalData(Table usable, DateExpansion expansion) {
    super(expansion, usable.rowCount(), expansion.expand(usable), levelsIn(usable));
  }

  /** The usable rows of a table whose target must be nominal. */
  public static LocalData forClassifier(Table table, Preparation preparation) {
    return of(table, preparation, true, "a classifier needs a nominal target, but '%s' is numeric");
  }

  /** The same for a numeric target, which the {@code task} needs. */
  public static LocalData forRegression(Table table, Preparation preparation, String task) {
    return of(table, preparation, false, task + " needs a numeric target, but '%s' is nominal");
  }

  private static LocalData of(
      Table table, Preparation preparation, boolean nominal, String refusal) {
    Column target = table.schema().target();
    if (target.isNominal() != nominal) {
      throw new InvalidInputException(refusal.formatted(target.name()));
    }
    Table usable = preparation.copies.apply(usablePart(table));
    return new LocalData(usable, DateExpansion.of(usable, preparation.dates));
  }

  @Override
  protected IntStream nonZeroFeatures() {
    return IntStream.range(0, table.featureCount())
        .filter(feature -> InnerSplits.nonZeros(table.feature(feature)).findAny().isPresent());
  }

  @Override
  protected Backend backend(Problem problem) {
    return new LocalBackend(this, problem);
  }
}
