package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.column.ColumnType;
import org.jelboost.datasets.internal.column.Field;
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

  /** The columns that hold numbers or dates rather than words, with the kind of each. */
  private final Map<Integer, CellKind> valueColumns = new HashMap<>();

  private final int top;
  private final boolean present;
  private final boolean isGuess;

  /** The sample must have a row. */
  CsvHeader(CsvSample sample, Header header, Request request) {
    this.sample = sample;
    this.rows = sample.rows();
    surveyColumns();
    int likeliest = firstRowAfterTitles();
    int named = header == Header.ABSENT ? -1 : rowNaming(request.modelFeatures(), likeliest);
    if (named >= 0) {
      top = named;
      present = true;
    } else if (request.expectsNoHeader()
        && header != Header.PRESENT
        && !hasOnlyNames(rows.get(likeliest))) {
      top = firstRowThatMayBeData(likeliest);
      present = false;
    } else {
      top = likeliest;
      present = header == Header.DETECT ? !isData(top) : header == Header.PRESENT;
    }
    isGuess = header == Header.DETECT && !request.expectsNoHeader();
  }

  /** The row that has a model's column names, which needs no guessing; −1 if none has. */
  private int rowNaming(List<String> names, int likeliest) {
    return names.isEmpty()
        ? -1
        : IntStream.concat(IntStream.of(likeliest), IntStream.range(0, rows.size()))
            .filter(index -> rows.get(index).hasAll(names))
            .findFirst()
            .orElse(-1);
  }

  /** A row with many gaps looks like a title, but must get its prediction. */
  private int firstRowThatMayBeData(int latest) {
    return IntStream.range(0, latest)
        .filter(index -> rows.get(index).cells().size() == sample.usualSize())
        .filter(index -> fitsValueColumns(rows.get(index)))
        .findFirst()
        .orElse(latest);
  }

  /** Judges by the last rows of the sample, which are the least likely to be titles. */
  private void surveyColumns() {
    List<Row> body =
        rows.subList(Math.max(rows.size() / 2, rows.size() - ROWS_FOR_TYPES), rows.size());
    for (int position = 0; position < sample.usualSize(); position++) {
      Map<CellKind, Integer> counts = new EnumMap<>(CellKind.class);
      for (Row row : body) {
        String cell = row.cell(position);
        if (!cell.isEmpty()) {
          usedColumns.set(position);
        }
        counts.merge(CellKind.of(cell), 1, Integer::sum);
      }
      int filled = body.size() - counts.getOrDefault(CellKind.MISSING, 0);
      for (CellKind kind : CellKind.VALUES) {
        if (2 * counts.getOrDefault(kind, 0) > filled) {
          valueColumns.put(position, kind);
        }
      }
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
        && (valueColumns.isEmpty() ? !fits && !hasRowNames(row) : hasOnlyNames(next));
  }

  private boolean hasOnlyNames(Row row) {
    return !row.hasNumber()
        && valueColumns.keySet().stream()
            .anyMatch(at -> CellKind.of(row.cell(at)) == CellKind.WORD);
  }

  private boolean isData(int index) {
    Row row = rows.get(index);
    if (valueColumns.isEmpty()) {
      return row.cells().size() == sample.usualSize()
          && usedColumns.stream().allMatch(position -> recursBelow(index, position));
    }
    boolean hasValue =
        row.hasNumber()
            || valueColumns.keySet().stream()
                .anyMatch(position -> CellKind.of(row.cell(position)) != CellKind.MISSING);
    return hasValue && fitsValueColumns(row) && !countsFromZero(index);
  }

  private boolean fitsValueColumns(Row row) {
    return valueColumns.entrySet().stream()
        .allMatch(column -> column.getValue().admits(CellKind.of(row.cell(column.getKey()))));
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

  /** pandas names the columns of an array 0, 1, 2 and so on; columns added later have words. */
  private boolean countsFromZero(int index) {
    List<String> cells = rows.get(index).cells();
    List<Integer> numbered = new ArrayList<>();
    int words = 0;
    for (int position = cells.get(0).isEmpty() ? 1 : 0; position < cells.size(); position++) {
      if (cells.get(position).equals(String.valueOf(numbered.size()))) {
        numbered.add(position);
      } else if (CellKind.of(cells.get(position)) == CellKind.WORD
          && namesLabels(index, position)) {
        words++;
      } else {
        return false;
      }
    }
    if (words == 0) {
      return cells.size() >= 3;
    }
    return numbered.size() >= 2 || (numbered.size() == 1 && hasFractions(numbered.get(0)));
  }

  /** Whether the cells below a cell repeat each other, but never it. */
  private boolean namesLabels(int index, int position) {
    List<String> below = rows.stream().skip(index + 1L).map(row -> row.cell(position)).toList();
    return !below.contains(rows.get(index).cell(position))
        && 2 * below.stream().distinct().count() <= below.size();
  }

  private boolean hasFractions(int position) {
    return rows.stream()
        .anyMatch(row -> Math.abs(NumberParser.valueOf(row.cell(position)) % 1) > 0);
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
      fields.add(
          present && named ? Field.of(name, ColumnType.AS_FOUND) : Field.madeUp(position, named));
    }
    return fields;
  }

  private boolean isEverFilled(int position) {
    return rows.stream().skip(top).anyMatch(row -> !row.cell(position).isEmpty());
  }

  /** Reports what was skipped or assumed. */
  void warn(Source source) {
    if (top > 0) {
      Row title = rows.get(0);
      String text = title.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
      source.warn(
          title.line(),
          "skipped %s as a title; the table starts on line %d"
              .formatted(CellText.quoted(text), rows.get(top).line()));
    }
    if (!present && isGuess) {
      source.warn(
          rows.get(top).line(),
          "this looks like data, not names, so the columns are column1, column2 and so on;"
              + " settle it with --header");
    }
  }
}
