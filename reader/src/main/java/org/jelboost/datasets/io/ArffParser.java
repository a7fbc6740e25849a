package org.jelboost.datasets.io;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.column.Field;
import org.jelboost.datasets.internal.column.Habits;

/** Reads Weka's format: dense rows and sparse ones, each with an optional weight in braces. */
final class ArffParser {
  private static final Pattern DECLARATION =
      Pattern.compile("@(relation|attribute)\\b", Pattern.CASE_INSENSITIVE);

  private final ArffLines lines;
  private final NumberParser parser = new NumberParser('.');
  private final int width;
  private final RowCollector rows;

  private ArffParser(Reader text, Job job) throws IOException {
    lines = new ArffLines(text, job.source());
    List<Field> fields = new ArffHeader(lines, job.source()).read();
    width = fields.size();
    Habits habits = new Habits(job.given().withDecimalMark('.'), false, job.source());
    rows = new RowCollector(fields, habits, job);
  }

  /** Whether a file that starts with {@code head} is ARFF. Its comments may fill all the head. */
  static boolean recognises(String head) {
    List<String> lines =
        head.lines().map(line -> CellText.of(line).toString()).filter(l -> !l.isEmpty()).toList();
    return lines.stream().anyMatch(line -> DECLARATION.matcher(line).lookingAt())
        || (!lines.isEmpty() && lines.stream().allMatch(line -> line.startsWith("%")));
  }

  static void parse(Reader text, Job job) throws IOException {
    new ArffParser(text, job).readRows();
  }

  private void readRows() throws IOException {
    while (lines.nextLine()) {
      rows.startRow(lines.line());
      if (lines.skip('{')) {
        readSparseCells();
      } else {
        readDenseCells();
      }
      double weight = lines.skip('{') ? readWeight() : 1;
      if (!lines.atEnd()) {
        throw lines.error(
            "more values than the %d attributes; quote a value that has spaces or commas"
                .formatted(width));
      }
      rows.endRow(weight);
    }
    rows.finish();
  }

  private void readDenseCells() {
    for (int position = 0; position < width; position++) {
      if (lines.atEnd()) {
        throw lines.error(
            "only %d values for %d attributes; write ? for a missing value"
                .formatted(position, width));
      }
      readCell(position);
    }
  }

  private void readSparseCells() {
    int least = 0;
    while (!lines.skip('}')) {
      CellText token = lines.next("an attribute's index or '}'");
      double index = number(token);
      if (!(index >= least && index < width && index == Math.rint(index))) {
        throw lines.error(
            "%s cannot be the next index of a sparse row; indexes rise from 0 to %d"
                .formatted(CellText.quoted(token.toString()), width - 1));
      }
      readCell((int) index);
      least = (int) index + 1;
    }
  }

  private void readCell(int position) {
    CellText cell = lines.next("a value");
    if (lines.wasMissing()) {
      rows.addMissing(position, "?");
    } else {
      rows.add(position, cell);
    }
  }

  private double readWeight() {
    CellText token = lines.next("the row's weight");
    double weight = number(token);
    if (!(weight >= 0 && Double.isFinite(weight) && lines.skip('}'))) {
      throw lines.error(
          "a row's weight must be one finite number of at least 0 in braces, but starts with "
              + CellText.quoted(token.toString()));
    }
    return weight;
  }

  private double number(CellText token) {
    return parser.parse(token) == NumberParser.Form.NOT_A_NUMBER ? Double.NaN : parser.value();
  }
}
