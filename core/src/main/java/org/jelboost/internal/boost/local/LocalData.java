package org.jelboost.internal.boost.local;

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
  private LocalData(Table usable, DateExpansion expansion) {
    super(expansion, usable.rowCount(), expansion.expand(usable), levelsIn(usable));
  }

  /** The usable rows of a table whose target must be nominal. */
  public static LocalData forClassifier(Table table, DateView dates) {
    return of(table, dates, true, "a classifier needs a nominal target, but '%s' is numeric");
  }

  /** The same for a numeric target, which the {@code task} needs. */
  public static LocalData forRegression(Table table, DateView dates, String task) {
    return of(table, dates, false, task + " needs a numeric target, but '%s' is nominal");
  }

  private static LocalData of(Table table, DateView dates, boolean nominal, String refusal) {
    Column target = table.schema().target();
    if (target.isNominal() != nominal) {
      throw new InvalidInputException(refusal.formatted(target.name()));
    }
    Table usable = usablePart(table);
    return new LocalData(usable, DateExpansion.of(usable, dates));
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
