package org.jelboost.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Table;

/**
 * Warns where rows seem to come in groups or in time order, but the table does not say so. Each
 * warning is a guess from the data, and stops once the {@linkplain Table#design() design} is
 * declared. A large table is sampled, so the cost is small beside that of a fit.
 */
public final class UndeclaredDesign {
  private UndeclaredDesign() {}

  /** For a table from which rows are held out, by cross-validation or by a learner itself. */
  public static List<String> in(Table table) {
    Table rows = usable(table);
    List<String> warnings = new ArrayList<>();
    if (!table.design().hasGroups()) {
      LeakingCopies.within(rows).ifPresent(warnings::add);
      RepeatedIdentifiers.within(rows).ifPresent(warnings::add);
    }
    if (!table.design().hasTimes()) {
      DriftingTarget.within(rows).ifPresent(warnings::add);
    }
    return List.copyOf(warnings);
  }

  /** Only the warning that an identifier repeats, which suits rows that are scored already. */
  public static List<String> inIdentifiers(Table table) {
    return table.design().hasGroups()
        ? List.of()
        : RepeatedIdentifiers.within(table).stream().toList();
  }

  /** For a model that learns from one table and is tested on another. */
  static List<String> between(Table training, Table test) {
    Table seen = usable(training);
    Table held = usable(test);
    List<String> warnings = new ArrayList<>();
    if (!training.design().hasGroups() || !test.design().hasGroups()) {
      LeakingCopies.between(seen, held).ifPresent(warnings::add);
    }
    if (!test.design().hasGroups()) {
      RepeatedIdentifiers.between(seen, held).ifPresent(warnings::add);
    }
    if (!training.design().hasTimes() && !test.design().hasTimes()) {
      DriftingTarget.between(seen, held).ifPresent(warnings::add);
    }
    return List.copyOf(warnings);
  }

  private static Table usable(Table table) {
    double[] targets =
        table.schema().hasTarget() ? table.target().toArray() : new double[table.rowCount()];
    int[] rows =
        IntStream.range(0, targets.length)
            .filter(row -> table.weight(row) > 0 && Double.isFinite(targets[row]))
            .toArray();
    return rows.length == targets.length ? table : table.select(rows);
  }
}
