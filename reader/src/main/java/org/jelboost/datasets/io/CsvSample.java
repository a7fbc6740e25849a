package org.jelboost.datasets.io;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.Source;

/**
 * The first rows of a CSV file, split at the delimiter that makes the most regular table of them.
 */
final class CsvSample {
  /** In order of preference on a tie. The comma is last, because it also occurs in numbers. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  private static final Pattern SEP_LINE =
      Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t]*[\\r\\n]", Pattern.CASE_INSENSITIVE);

  static final int MOST_ROWS = 200;

  /** A record that is not blank. */
  record Row(long line, List<String> cells) {
    String cell(int position) {
      return position < cells.size() ? cells.get(position) : "";
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
      return cells.stream().anyMatch(CsvSample::isNumber);
    }

    boolean hasAll(List<String> names) {
      Set<String> folded = cells.stream().map(CellText::folded).collect(Collectors.toSet());
      return names.stream().map(CellText::folded).allMatch(folded::contains);
    }
  }

  private final char delimiter;
  private final boolean padded;
  private final List<Row> rows = new ArrayList<>();
  private final int usualSize;

  private CsvSample(String head, char delimiter, Source source) {
    this.delimiter = delimiter;
    this.padded = delimiter > ' ' && hasSpaceAroundQuotes(head, delimiter);
    CsvRecords records = records(new StringReader(head), source);
    int firstLine = SEP_LINE.matcher(head).lookingAt() ? 2 : 1;
    try {
      while (rows.size() < MOST_ROWS && records.next()) {
        if (records.current().line() >= firstLine && records.current().width() > 0) {
          rows.add(new Row(records.current().line(), records.current().texts()));
        }
      }
    } catch (InvalidInputException wrongDelimiterOrBadFile) {
      // The rows so far are the sample. If the fault is the file's, reading it will report that.
    }
    usualSize = commonestSize(rows);
  }

  /** The first rows of a spreadsheet, which need no splitting. */
  CsvSample(List<Row> ofSheet) {
    delimiter = ',';
    padded = false;
    rows.addAll(ofSheet);
    usualSize = commonestSize(rows);
  }

  private static int commonestSize(List<Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  static CsvSample of(String head, Job job) {
    Source source = job.source();
    Character given = job.given().delimiter();
    if (given != null) {
      return new CsvSample(head, given, source);
    }
    Character remembered = job.remembered().delimiter();
    CsvSample asBefore = remembered == null ? null : new CsvSample(head, remembered, source);
    if (asBefore != null && asBefore.suits(job.request())) {
      return asBefore;
    }
    Matcher declared = SEP_LINE.matcher(head);
    if (declared.lookingAt()) {
      return new CsvSample(head, declared.group(1).charAt(0), source);
    }
    CsvSample best =
        DELIMITERS.stream()
            .map(delimiter -> new CsvSample(head, delimiter, source))
            .reduce((first, second) -> second.isBetterThan(first) ? second : first)
            .orElseThrow();
    if (best.usualSize > 1) {
      return best.isOneColumnOfDecimalCommas(job.given().decimalMark())
          ? new CsvSample(head, ';', source)
          : best;
    }
    CsvSample spaced = new CsvSample(head, ' ', source);
    return spaced.isTableOfNumbers() ? spaced : best;
  }

  private boolean suits(Request request) {
    return request.expectsNoHeader()
        ? usualSize > 1
        : rows.stream().anyMatch(row -> row.hasAll(request.modelFeatures()));
  }

  /** Whether there are several columns, and every row has them all. */
  boolean isRegular() {
    return usualSize > 1 && rows.stream().allMatch(row -> row.cells().size() == usualSize);
  }

  /** Splits {@code text} as this sample was split. */
  CsvRecords records(Reader text, Source source) {
    return new CsvRecords(text, delimiter, padded, source);
  }

  char delimiter() {
    return delimiter;
  }

  List<Row> rows() {
    return rows;
  }

  /** The most common number of cells in a row. */
  int usualSize() {
    return usualSize;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(NumberParser.valueOf(cell));
  }

  private static boolean hasSpaceAroundQuotes(String head, char delimiter) {
    String edge = "[\\r\\n" + Pattern.quote(String.valueOf(delimiter)) + "]";
    return Pattern.compile("(?:^|" + edge + ") ++\"|\" ++" + edge).matcher(head).find();
  }

  /** Where nothing splits the rows, the comma is assumed. */
  private boolean isBetterThan(CsvSample other) {
    return regularity() > other.regularity() || (delimiter == ',' && other.regularity() == 0);
  }

  /** A point for each row that is split, and another if it has the usual size. */
  private int regularity() {
    return rows.stream()
        .mapToInt(row -> row.cells().size())
        .map(size -> size < 2 ? 0 : size == usualSize ? 2 : 1)
        .sum();
  }

  private boolean isOneColumnOfDecimalCommas(char givenMark) {
    boolean hasOneName = rows.get(0).cells().size() == 1;
    return delimiter == ','
        && (hasOneName || givenMark == ',')
        && rows.stream()
            .skip(1)
            .map(row -> String.join(",", row.cells()))
            .allMatch(text -> CellKind.of(text) != CellKind.WORD);
  }

  /** Spaces also occur inside labels and numbers, so they delimit only a very regular file. */
  private boolean isTableOfNumbers() {
    return usualSize > 1
        && rows.get(0).cells().size() >= Math.max(2, usualSize - 1)
        && rows.stream()
            .skip(1)
            .allMatch(row -> row.cells().size() == usualSize && row.hasNumber());
  }
}
