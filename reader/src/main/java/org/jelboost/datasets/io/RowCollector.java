package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.column.Choice;
import org.jelboost.datasets.internal.column.ColumnAdvice;
import org.jelboost.datasets.internal.column.ColumnReader;
import org.jelboost.datasets.internal.column.ColumnReader.Draft;
import org.jelboost.datasets.internal.column.Conversions;
import org.jelboost.datasets.internal.column.Field;
import org.jelboost.datasets.internal.column.Habits;
import org.jelboost.datasets.internal.format.Rows;
import org.jelboost.internal.Checks;

/** Takes the cells that any parser finds, row by row, and makes a table of each batch. */
final class RowCollector implements Rows {
  private static final int NOT_READ = -1;

  /** A streamed batch ends at so many rows, or at about so many bytes. */
  private static final int BATCH_ROWS = 4096;

  private static final int BATCH_BYTES = 8 << 20;

  private final Job job;
  private final Source source;
  private final List<Choice> choices;
  private final List<Conversions> conversions;
  private final CopiedText copied;

  /** For each column of the file, its place among those that are read. */
  private final int[] slots;

  private final ColumnReader[] readers;
  private final Schema codeSchema;
  private final int[] rowSlots;
  private final double[] rowCodes;
  private TableBuilder codes;
  private int cellsInRow;
  private int row;
  private long line;
  private long bytesInBatch;
  private boolean hasDelivered;

  RowCollector(List<Field> fields, Habits habits, Job job) {
    this.job = job;
    source = job.source();
    Selection selection = new Selection(fields, job.request(), source);
    choices = selection.choices();
    conversions = choices.stream().map(choice -> new Conversions(choice, job.source())).toList();
    copied = new CopiedText(job.request().copied(), fields, selection);
    slots = new int[fields.size()];
    Arrays.fill(slots, NOT_READ);
    readers = new ColumnReader[choices.size()];
    List<Column> columns = new ArrayList<>();
    for (Choice choice : choices.stream().sorted(Comparator.comparing(Choice::position)).toList()) {
      slots[choice.position()] = columns.size();
      readers[columns.size()] = choice.reader(habits);
      columns.add(Column.numeric(choice.name()));
    }
    codeSchema = Schema.of(columns);
    codes = Table.builder(codeSchema);
    rowSlots = new int[readers.length];
    rowCodes = new double[readers.length];
  }

  /** Whether a model's features are read without a target, so that every row counts. */
  boolean areForPrediction() {
    return job.request().model() != null && !hasTarget();
  }

  private boolean hasTarget() {
    return choices.get(choices.size() - 1).isTarget();
  }

  @Override
  public boolean wants(int position) {
    return slots[position] != NOT_READ || copied.wants(position);
  }

  @Override
  public void startRow(long startingLine) {
    line = startingLine;
    row = source.startRow(line);
    cellsInRow = 0;
  }

  /** Positions must rise within a row. */
  void add(int position, CellText cell) {
    if (copied.wants(position)) {
      copied.add(position, row, cell.asWritten());
    }
    bytesInBatch += cell.length();
    int slot = slots[position];
    if (slot != NOT_READ) {
      addCode(slot, readers[slot].read(cell, row));
    }
  }

  @Override
  public void text(int position, String text) {
    if (text.length() > Limits.CELL_CHARS) {
      throw source.error(line, Limits.exceeded(Limits.CELL_CHARS, "characters in a cell"));
    }
    add(position, CellText.of(text));
  }

  @Override
  public void number(int position, double value) {
    if (Double.isNaN(value)) {
      addMissing(position, "");
      return;
    }
    if (copied.wants(position)) {
      copied.add(position, row, Checks.plain(value));
    }
    int slot = slots[position];
    if (slot != NOT_READ) {
      addCode(slot, readers[slot].read(value, row));
    }
  }

  void addMissing(int position, String written) {
    if (copied.wants(position)) {
      copied.add(position, row, written);
    }
    if (slots[position] != NOT_READ) {
      addCode(slots[position], Double.NaN);
    }
  }

  private void addCode(int slot, double code) {
    rowSlots[cellsInRow] = slot;
    rowCodes[cellsInRow++] = code;
  }

  @Override
  public void endRow() {
    endRow(1);
  }

  void endRow(double weight) {
    if (cellsInRow == readers.length) {
      codes.addRow(rowCodes, weight);
    } else {
      codes.addSparseRow(
          Arrays.copyOf(rowSlots, cellsInRow), Arrays.copyOf(rowCodes, cellsInRow), weight);
    }
    bytesInBatch += (long) cellsInRow * Double.BYTES;
    if (job.inBatches() && (source.rowCount() == BATCH_ROWS || bytesInBatch >= BATCH_BYTES)) {
      deliver();
      codes = Table.builder(codeSchema);
    }
  }

  void finish() {
    if (source.rowCount() > 0) {
      deliver();
    } else if (!hasDelivered) {
      throw source.error("there is a header, but no rows of data");
    }
  }

  private void deliver() {
    Table table = table(codes.build());
    Map<String, List<String>> texts = copied.endBatch(source.rowCount());
    bytesInBatch = 0;
    hasDelivered = true;
    job.receiver().accept(new LoadedTable(table, List.of(), source.endBatch(), texts));
  }

  /** Every column is drafted before any is finished, since each may settle the others' doubts. */
  private Table table(Table coded) {
    List<Draft> drafts =
        choices.stream()
            .map(choice -> slots[choice.position()])
            .map(slot -> readers[slot].draft(coded.feature(slot)))
            .toList();
    List<Optional<ReadColumn>> found = drafts.stream().map(Draft::finish).toList();
    boolean hasOneThatVaries =
        IntStream.range(0, found.size())
                .filter(at -> !choices.get(at).isTarget() && choices.get(at).field().named())
                .filter(at -> found.get(at).filter(ReadColumn::varies).isPresent())
                .limit(2)
                .count()
            == 1;
    List<ReadColumn> read = new ArrayList<>();
    for (int index = 0; index < choices.size(); index++) {
      Choice choice = choices.get(index);
      found
          .get(index)
          .filter(column -> ColumnAdvice.check(column, choice, hasOneThatVaries, source))
          .map(conversions.get(index)::apply)
          .ifPresent(read::add);
    }
    List<Cells> cells = read.stream().map(ReadColumn::cells).toList();
    return Table.ofCells(schema(read.stream().map(ReadColumn::column).toList()), cells)
        .withWeights(coded.weights());
  }

  private Schema schema(List<Column> columns) {
    int last = columns.size() - 1;
    return hasTarget()
        ? Schema.of(columns.subList(0, last), columns.get(last))
        : Schema.of(columns);
  }
}
