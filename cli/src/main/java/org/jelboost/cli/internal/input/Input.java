package org.jelboost.cli.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.LoadedTable;

/**
 * A table with what is known of its origin.
 *
 * @param name the file or bundled set, as the user wrote it
 * @param classOrder the order of a bundled set's classes; otherwise empty
 * @param clock the column that put the rows in time order, which need not be in the table
 */
public record Input(
    String name,
    Table table,
    List<String> warnings,
    List<String> classOrder,
    IntToLongFunction lineOfRow,
    Optional<Column> clock) {
  /** The table, or the batch of its rows, that was read from {@code data}. */
  public static Input of(DataSource data, LoadedTable loaded) {
    return new Input(
        data.name(),
        loaded.table(),
        loaded.warnings(),
        data.classOrder(),
        loaded::line,
        Optional.empty());
  }

  /** The same rows with other columns or weights. */
  public Input with(Table changed) {
    return new Input(name, changed, warnings, classOrder, lineOfRow, clock);
  }

  public Input withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(name + ": " + warning)).toList();
    return new Input(name, table, all, classOrder, lineOfRow, clock);
  }

  Input withClock(Column column) {
    return new Input(name, table, warnings, classOrder, lineOfRow, Optional.of(column));
  }

  /** Leaves out, with a warning, the rows that lack a value in {@code column}. */
  public Input withoutGapsIn(String column) {
    Cells cells = table.cells(column);
    int[] kept =
        IntStream.range(0, cells.size()).filter(row -> !Double.isNaN(cells.get(row))).toArray();
    if (kept.length == 0) {
      throw error("no row has a value in column '" + column + "'");
    }
    int gaps = cells.size() - kept.length;
    if (gaps == 0) {
      return this;
    }
    return new Input(
            name,
            table.select(kept),
            warnings,
            classOrder,
            row -> lineOfRow.applyAsLong(kept[row]),
            clock)
        .withWarning(
            "left out %s without a value in column '%s'"
                .formatted(Words.count(gaps, "row"), column));
  }

  public Input withoutGapsInTarget() {
    return withoutGapsIn(table.schema().target().name());
  }

  /** The same columns, all of them features. */
  public Input withoutTarget() {
    List<Column> columns = table.schema().columns();
    List<Cells> cells = columns.stream().map(column -> table.cells(column.name())).toList();
    Table plain = Table.ofCells(Schema.of(columns), cells).withDesign(table.design());
    return with(
        table.hasSamplingWeights()
            ? plain.withSamplingWeights(table.weights())
            : plain.withWeights(table.weights()));
  }

  /** Refuses a table that has nothing but its target. */
  public Input requireFeatures() {
    if (table.featureCount() == 0) {
      String why =
          warnings.stream()
              .filter(warning -> warning.contains("left out"))
              .findFirst()
              .map(warning -> " (" + warning + ")")
              .orElse("");
      throw error("there is no column to learn from besides the target" + why);
    }
    return this;
  }

  /** Refuses a missing cell in {@code column}. */
  public void requireComplete(String column) {
    requireEach(column, value -> !Double.isNaN(value), "the value is missing");
  }

  void requireEach(String column, DoublePredicate allowed, String cause) {
    Cells cells = table.cells(column);
    requireEachRow(column, row -> allowed.test(cells.get(row)), cause);
  }

  void requireEachRow(String column, IntPredicate allowed, String cause) {
    for (int row = 0; row < table.rowCount(); row++) {
      if (!allowed.test(row)) {
        throw new InvalidInputException(
            "%s, line %s, column '%s': %s"
                .formatted(name, lineOfRow.applyAsLong(row), column, cause));
      }
    }
  }

  /** Runs {@code work}, adding the file and the column to any complaint. */
  public <T> T about(String column, Supplier<T> work) {
    return Words.prefixed("%s, column '%s'".formatted(name, column), work);
  }

  /**
   * Runs a fit, adding the file and the learner to any complaint. A learner counts the rows of its
   * own fold, so where it complains of an infinite cell the line in the file is given instead.
   */
  public <T> T fitting(String learner, Supplier<T> fit) {
    try {
      return fit.get();
    } catch (InvalidInputException e) {
      String complaint = String.valueOf(e.getMessage());
      for (Column column : table.schema().columns()) {
        if (complaint.contains("'" + column.name() + "'") && complaint.contains("Infinity")) {
          requireEach(
              column.name(),
              value -> !Double.isInfinite(value),
              learner + " cannot use an infinite value");
        }
      }
      throw new InvalidInputException("%s, %s: %s".formatted(name, learner, complaint), e);
    }
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(name + ": " + cause);
  }

  InvalidInputException errorIn(String column, String cause) {
    return new InvalidInputException("%s, column '%s': %s".formatted(name, column, cause));
  }

  /** For example {@code wdbc: 569 rows, 30 features}. */
  public String summary() {
    return "%s: %s, %s"
        .formatted(name, DesignHeadings.rows(this), Words.count(table.featureCount(), "feature"));
  }
}
