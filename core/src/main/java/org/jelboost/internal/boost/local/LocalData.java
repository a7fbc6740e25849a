package org.jelboost.internal.boost.local;

import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.Backend;
import org.jelboost.internal.boost.InnerSplits;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;

/** Training rows in one table. */
public final class LocalData extends TrainingData {
  private LocalData(Table usable) {
    super(usable.schema(), usable.rowCount(), usable, levelsIn(usable));
  }

  /** The usable rows of a table whose target must be nominal. */
  public static LocalData forClassifier(Table table) {
    return of(table, true, "a classifier needs a nominal target, but '%s' is numeric");
  }

  /** The same for a numeric target, which the {@code task} needs. */
  public static LocalData forRegression(Table table, String task) {
    return of(table, false, task + " needs a numeric target, but '%s' is nominal");
  }

  private static LocalData of(Table table, boolean nominal, String refusal) {
    Column target = table.schema().target();
    if (target.isNominal() != nominal) {
      throw new InvalidInputException(refusal.formatted(target.name()));
    }
    return new LocalData(usablePart(table));
  }

  @Override
  public int features() {
    return (int)
        IntStream.range(0, table.featureCount())
            .filter(feature -> InnerSplits.nonZeros(table.feature(feature)).findAny().isPresent())
            .count();
  }

  @Override
  protected Backend backend(Problem problem) {
    return new LocalBackend(this, problem);
  }
}
