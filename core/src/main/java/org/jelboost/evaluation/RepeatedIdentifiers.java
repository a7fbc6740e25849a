package org.jelboost.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.IdentifierNames;
import org.jelboost.internal.Remedies;
import org.jelboost.stats.internal.Ranks;

/** Notices a column that names individuals, when some of them have several rows. */
final class RepeatedIdentifiers {
  /** With fewer values a column is more often a code for categories, whatever its name. */
  private static final int LEAST_VALUES = 10;

  private static final int LEAST_VALUES_UNNAMED = 20;

  /** Fewer repeats than this share of the rows change no result much. */
  private static final double LEAST_SHARE = 0.1;

  private static final Pattern SERIAL = Pattern.compile("\\p{L}+[ _-]?\\d{2,}");
  private static final Pattern DIGITS = Pattern.compile("\\d");

  private RepeatedIdentifiers() {}

  /** A warning on the identifier with most values among those that repeat. */
  static Optional<String> within(Table table) {
    Optional<String> warning = Optional.empty();
    long most = 0;
    for (Column column : candidates(table)) {
      double[] cells =
          Arrays.stream(table.cells(column.name()).toArray())
              .filter(cell -> !Double.isNaN(cell))
              .toArray();
      long values = Ranks.of(cells).groupCount();
      if (values >= LEAST_VALUES
          && values > most
          && cells.length - values >= LEAST_SHARE * table.rowCount()) {
        most = values;
        warning =
            Optional.of(
                "column '%s' looks like an identifier, and has only %d values in %d rows; if rows that share one belong together, results that ignore it are too sure, so %s"
                    .formatted(column.name(), values, cells.length, Remedies.GROUP_COLUMN));
      }
    }
    return warning;
  }

  /** A warning on an identifier that test rows share with training rows, or with one another. */
  static Optional<String> between(Table training, Table test) {
    List<String> tested = candidates(test).stream().map(Column::name).toList();
    for (Column column : candidates(training)) {
      if (tested.contains(column.name())) {
        Set<String> seen = Set.copyOf(names(training, column.name()));
        long shared = names(test, column.name()).stream().filter(seen::contains).count();
        if (seen.size() >= LEAST_VALUES && shared >= LEAST_SHARE * test.rowCount()) {
          return Optional.of(
              "column '%s' looks like an identifier, and %d of the %d test rows share theirs with training rows; if such rows belong together, the results are too good for new ones, so %s"
                  .formatted(column.name(), shared, test.rowCount(), Remedies.GROUP_COLUMN));
        }
      }
    }
    return within(test);
  }

  private static List<String> names(Table table, String name) {
    Column column = table.column(name);
    return Arrays.stream(table.cells(name).toArray())
        .filter(cell -> !Double.isNaN(cell))
        .mapToObj(cell -> column.isNominal() ? column.levels().get((int) cell) : Checks.plain(cell))
        .toList();
  }

  private static List<Column> candidates(Table table) {
    return table.schema().features().stream().filter(column -> identifies(column, table)).toList();
  }

  private static boolean identifies(Column column, Table table) {
    if (!IdentifierNames.matches(column.name())) {
      return areSerials(column.levels());
    }
    return !column.isDate()
        && Arrays.stream(table.cells(column.name()).toArray())
            .allMatch(cell -> Double.isNaN(cell) || cell == Math.rint(cell));
  }

  /** Labels such as P01, P02 and so on, which differ only in their numbers. */
  private static boolean areSerials(List<String> levels) {
    return levels.size() >= LEAST_VALUES_UNNAMED
        && levels.stream().allMatch(level -> SERIAL.matcher(level).matches())
        && levels.stream().map(level -> DIGITS.matcher(level).replaceAll("")).distinct().count()
            == 1;
  }
}
