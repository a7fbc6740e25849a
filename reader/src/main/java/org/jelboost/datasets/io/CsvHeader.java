package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.io.CsvSample.Row;
import org.jelboost.datasets.io.TableReader.Header;

/** Tells a CSV file's titles, its header and its first row of data apart. */
final class CsvHeader {
  /** What pandas calls an empty name after it has read and saved a file again. */
  private static final Pattern UNNAMED = Pattern.compile("|Unnamed: \\d+");

  private static final int MOST_TITLES = 50;
  private static final int ROWS_FOR_TYPES = 30;

  private final CsvSample sample;
  private final List<Row> rows;
  private final BitSet usedColumns = new BitSet();
  private final BitSet numericColumns = new BitSet();
  private final int top;
  private final boolean present;

  /** The sample must have a row. */
  CsvHeader(CsvSample sample, Header header) {
    this.sample = sample;
    this.rows = sample.rows();
    surveyColumns();
    top = firstRowAfterTitles();
    present = header == Header.DETECT ? !isData(top) : header == Header.PRESENT;
  }

  /** Judges by the last rows of the sample, which are the least likely to be titles. */
  private void surveyColumns() {
    List<Row> body =
        rows.subList(Math.max(rows.size() / 2, rows.size() - ROWS_FOR_TYPES), rows.size());
    for (int position = 0; position < sample.usualSize(); position++) {
      int numbersLessWords = 0;
      for (Row row : body) {
        String cell = row.cell(position);
        if (!cell.isEmpty()) {
          usedColumns.set(position);
        }
        numbersLessWords += CsvSample.isNumber(cell) ? 1 : isMissing(cell) ? 0 : -1;
      }
      numericColumns.set(position, numbersLessWords > 0);
    }
  }

  private int firstRowAfterTitles() {
    int index = 0;
    while (index < Math.min(MOST_TITLES, rows.size() - 1) && isTitle(index)) {
      index++;
    }
    // A short line right above the data is a header that does not fit, which must be reported.
    boolean skippedHeader = index > 0 && isData(index) && rows.get(index - 1).filled() > 1;
    return skippedHeader ? index - 1 : index;
  }

  private boolean isTitle(int index) {
    Row row = rows.get(index);
    int used = usedColumns.cardinality();
    boolean fits = row.cells().size() == sample.usualSize();
    if (fits && isData(index) && row.filled() > 1) {
      return false;
    }
    boolean namesIndexAndOneColumn =
        fits && used == 2 && row.cell(0).isEmpty() && isData(index + 1);
    if (row.filled() * 2 <= used && !namesIndexAndOneColumn) {
      return true;
    }
    // Otherwise it takes a better header further down to show that this is none.
    Row next = rows.get(index + 1);
    boolean setApart = !fits || row.filled() < next.filled() || next.line() > row.line() + 1;
    return !isData(index)
        && (setApart || row.cell(0).startsWith("#"))
        && (numericColumns.isEmpty() ? !fits && !hasRowNames(row) : hasOnlyNames(next));
  }

  private boolean hasOnlyNames(Row row) {
    return !row.hasNumber() && numericColumns.stream().anyMatch(at -> !isMissing(row.cell(at)));
  }

  private boolean isData(int index) {
    Row row = rows.get(index);
    if (numericColumns.isEmpty()) {
      return row.cells().size() == sample.usualSize()
          && usedColumns.stream().allMatch(position -> recursBelow(index, position));
    }
    return row.hasNumber()
        && !countsFromZero(row)
        && numericColumns.stream()
            .mapToObj(row::cell)
            .allMatch(cell -> CsvSample.isNumber(cell) || isMissing(cell));
  }

  /** Whether a cell is a label rather than a name. Names recur too, where files were joined. */
  private boolean recursBelow(int index, int position) {
    Row row = rows.get(index);
    return rows.stream()
            .skip(index + 1L)
            .filter(other -> other.cell(position).equals(row.cell(position)))
            .limit(2)
            .count()
        == 2;
  }

  /** pandas names the columns of an array 0, 1, 2 and so on. */
  private static boolean countsFromZero(Row row) {
    int first = row.cell(0).isEmpty() ? 1 : 0;
    return row.cells().size() >= 3
        && IntStream.range(first, row.cells().size())
            .allMatch(position -> row.cell(position).equals(String.valueOf(position - first)));
  }

  /**
   * R's write.table gives the row names no cell in the header. With commas, the extra cell is more
   * likely to come from an unquoted decimal comma.
   */
  private boolean hasRowNames(Row header) {
    List<Row> below = rows.stream().filter(row -> row.line() > header.line()).toList();
    return sample.delimiter() != ','
        && header.cells().size() == sample.usualSize() - 1
        && usedColumns.get(sample.usualSize() - 1)
        && below.stream().map(row -> row.cell(0)).distinct().count() == below.size();
  }

  private static boolean isMissing(String cell) {
    return CellText.of(cell).isMissing();
  }

  /** The first line that may hold data. */
  long firstDataLine() {
    return rows.get(top).line() + (present ? 1 : 0);
  }

  /** The header's cells as written; none if there is no header. */
  List<String> cells() {
    return present ? rows.get(top).cells() : List.of();
  }

  List<Field> fields() {
    List<String> names = new ArrayList<>(rows.get(top).cells());
    if (present) {
      // NumPy writes the header as a comment.
      names.set(0, names.get(0).replaceFirst("^# +", ""));
      if (hasRowNames(rows.get(top))) {
        names.add(0, "");
      }
    }
    List<Field> fields = new ArrayList<>();
    for (int position = 0; position < names.size(); position++) {
      String name = names.get(position);
      boolean named = present ? !UNNAMED.matcher(name).matches() : isEverFilled(position);
      fields.add(new Field(present && named ? name : Field.madeUpName(position), named, null));
    }
    return fields;
  }

  private boolean isEverFilled(int position) {
    return rows.stream().skip(top).anyMatch(row -> !row.cell(position).isEmpty());
  }

  /** Reports what was skipped or assumed. */
  void warn(Header asked, Source source) {
    if (top > 0) {
      Row title = rows.get(0);
      String text = title.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
      source.warn(
          title.line(),
          "skipped %s as a title; the table starts on line %d"
              .formatted(CellText.quoted(text), rows.get(top).line()));
    }
    if (!present && asked == Header.DETECT) {
      source.warn(
          rows.get(top).line(),
          "this looks like data, not names, so the columns are column1, column2 and so on;"
              + " settle it with --header");
    }
  }
}
