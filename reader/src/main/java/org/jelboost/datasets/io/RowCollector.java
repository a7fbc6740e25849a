package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.datasets.io.Selection.Choice;

/** Takes the cells that either parser finds, row by row, and makes the table of them. */
final class RowCollector {
  private static final int NOT_READ = -1;

  private final Source source;
  private final List<Choice> choices;

  /** For each column of the file, its place among those that are read. */
  private final int[] slots;

  private final ColumnReader[] readers;
  private final TableBuilder codes;
  private final int[] rowSlots;
  private final double[] rowCodes;
  private int cellsInRow;
  private int row;

  RowCollector(List<Field> fields, Request request, Numbers numbers, Source source) {
    this.source = source;
    choices = Selection.choose(fields, request, source);
    slots = new int[fields.size()];
    Arrays.fill(slots, NOT_READ);
    readers = new ColumnReader[choices.size()];
    List<Column> columns = new ArrayList<>();
    for (Choice choice : choices.stream().sorted(Comparator.comparing(Choice::position)).toList()) {
      slots[choice.position()] = columns.size();
      readers[columns.size()] =
          choice.field().reader(choice.type(), choice.required(), numbers, source);
      columns.add(Column.numeric(choice.name()));
    }
    codes = Table.builder(Schema.of(columns));
    rowSlots = new int[readers.length];
    rowCodes = new double[readers.length];
  }

  void startRow(long line) {
    row = source.startRow(line);
    cellsInRow = 0;
  }

  /** Positions must rise within a row. */
  void add(int position, CellText cell) {
    int slot = slots[position];
    if (slot != NOT_READ) {
      add(slot, readers[slot].read(cell, row));
    }
  }

  void addMissing(int position) {
    if (slots[position] != NOT_READ) {
      add(slots[position], Double.NaN);
    }
  }

  private void add(int slot, double code) {
    rowSlots[cellsInRow] = slot;
    rowCodes[cellsInRow++] = code;
  }

  void endRow(double weight) {
    if (cellsInRow == readers.length) {
      codes.addRow(rowCodes, weight);
    } else {
      codes.addSparseRow(
          Arrays.copyOf(rowSlots, cellsInRow), Arrays.copyOf(rowCodes, cellsInRow), weight);
    }
  }

  Table finish() {
    if (source.rowCount() == 0) {
      throw source.error("there is a header, but no rows of data");
    }
    Table coded = codes.build();
    List<Column> columns = new ArrayList<>();
    List<Cells> cells = new ArrayList<>();
    for (Choice choice : choices) {
      int slot = slots[choice.position()];
      Optional<ReadColumn> read =
          readers[slot].finish(coded.feature(slot)).filter(found -> isKept(found, choice));
      if (read.isPresent()) {
        ReadColumn converted = convert(read.get().named(choice.name()), choice);
        columns.add(converted.column());
        cells.add(converted.cells());
      }
    }
    return Table.ofCells(schema(columns), cells).withWeights(coded.weights());
  }

  private Schema schema(List<Column> columns) {
    int last = columns.size() - 1;
    return choices.get(choices.size() - 1).isTarget()
        ? Schema.of(columns.subList(0, last), columns.get(last))
        : Schema.of(columns);
  }

  private boolean isKept(ReadColumn read, Choice choice) {
    if (!choice.required() && !choice.field().named()) {
      return keepUnnamed(read, choice.position());
    }
    if (choice.field().declared() instanceof DeclaredColumn) {
      return true;
    }
    if (!choice.byName()) {
      ColumnAdvice.checkUnits(read, source);
      if (!ColumnAdvice.checkIdentifier(read, choice.isTarget(), source)) {
        return false;
      }
    }
    ColumnAdvice.checkSpelling(read, source);
    return true;
  }

  /** An empty one is a spreadsheet's margin, and a first one holds R's or pandas' row names. */
  private boolean keepUnnamed(ReadColumn read, int position) {
    if (read.firstRow(cell -> !Double.isNaN(cell)) >= 0) {
      source.warn(
          position == 0
              ? "the first column has no name, so it was taken for row names and left out"
              : "column " + (position + 1) + " has no name and was left out");
    }
    return false;
  }

  private ReadColumn convert(ReadColumn found, Choice choice) {
    ReadColumn read = Conversions.toType(found, choice.type(), source);
    Column expected = choice.expected();
    if (expected == null || !expected.isNominal()) {
      return read;
    }
    return choice.isTarget()
        ? Conversions.toTarget(read, expected, source)
        : Conversions.toFeature(read, expected, source);
  }
}
