package org.jelboost.formats.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.format.Destination;
import org.jelboost.datasets.internal.format.OpenFile;
import org.jelboost.datasets.internal.format.Rows;
import org.jelboost.datasets.internal.format.TableFormat;
import org.jelboost.formats.internal.Value;

/**
 * The predictions of classes that Weka writes as CSV. The table has a column of probabilities for
 * each class, and the true class last. The file's other columns are there if they are named.
 */
public final class WekaFormat implements TableFormat {
  /** The column of true classes. */
  public static final String ACTUAL = "actual";

  /** What a class's label follows in the name of its probabilities. */
  public static final String PROBABILITY_OF = "p_";

  private static final String FOLD = "fold";

  /** Also the header of Weka's plain text, and of a file that a spreadsheet has saved again. */
  private static final Pattern ANY_HEADER =
      Pattern.compile(
          "(?i)[ \"]*inst#\\W+actual\\W+predicted\\W+error\\W+(prediction|distribution)\\b.*");

  private static final Pattern HEADER =
      Pattern.compile(
          "inst#([,\t;])actual\\1predicted\\1error\\1(prediction|distribution)(\\1.*)?");
  private static final Pattern EMPTY_ROW = Pattern.compile("[\\s,;]*");
  private static final Pattern START_OF_PREDICTION = Pattern.compile("\\d+[,\t;]\\d+:");

  private record Offered(String name, Function<WekaRow, Value> cell) {
    static Offered ofText(String name, Function<WekaRow, String> text) {
      return new Offered(name, text.andThen(Value::of));
    }
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("#") && Lines.ofHead(head).anyMatch(ANY_HEADER.asMatchPredicate());
  }

  /** Holds all rows, since a class's label may first occur in the last of them. */
  @Override
  public void read(OpenFile file, Destination destination) throws IOException {
    Lines lines = new Lines(file.text(), file.source());
    String header = nextHeader(lines);
    if (!HEADER.matcher(header).matches()) {
      throw lines.error(
          "these are Weka's predictions, but not in its CSV; choose CSV as their format, and use the file as Weka wrote it");
    }
    WekaRow.Parser parser = new WekaRow.Parser(header, lines);
    List<WekaRow> predictions = predictions(lines, parser);
    List<Offered> columns = namedColumns(parser, file.requiredColumns());
    columns.addAll(probabilities(parser, file));
    columns.add(Offered.ofText(ACTUAL, WekaRow::actual));
    copy(predictions, columns, destination.table(columns.stream().map(Offered::name).toList()));
  }

  /** After an empty row may come Weka's summary, which is skipped, or more predictions. */
  private static List<WekaRow> predictions(Lines lines, WekaRow.Parser parser) throws IOException {
    List<WekaRow> predictions = new ArrayList<>();
    boolean mayHaveEnded = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (EMPTY_ROW.matcher(line).matches()) {
        mayHaveEnded = true;
      } else if (ANY_HEADER.matcher(line).matches()) {
        throw lines.error("a second table of predictions starts here; keep only one in a file");
      } else if (!mayHaveEnded || START_OF_PREDICTION.matcher(line).lookingAt()) {
        predictions.add(parser.parse(line));
        mayHaveEnded = false;
      }
    }
    return predictions;
  }

  /** Empty if there is none. */
  private static String nextHeader(Lines lines) throws IOException {
    String line = lines.next();
    while (line != null && !ANY_HEADER.matcher(line).matches()) {
      line = lines.next();
    }
    return line == null ? "" : line;
  }

  private static List<Offered> namedColumns(WekaRow.Parser parser, List<String> required) {
    List<Offered> columns = new ArrayList<>();
    columns.add(new Offered("inst#", row -> Value.ofWhole(row.instance())));
    columns.add(Offered.ofText("predicted", WekaRow::predicted));
    columns.add(Offered.ofText("error", WekaRow::error));
    List<String> attributes = parser.attributes();
    if (!attributes.contains(FOLD)) {
      columns.add(new Offered(FOLD, row -> Value.ofWhole(row.fold())));
    }
    for (int at = 0; at < attributes.size(); at++) {
      int attribute = at;
      columns.add(Offered.ofText(attributes.get(at), row -> row.attributes().get(attribute)));
    }
    Set<String> named = required.stream().map(CellText::folded).collect(Collectors.toSet());
    columns.removeIf(column -> !named.contains(CellText.folded(column.name())));
    return columns;
  }

  /** A class that is never true and never predicted has no label in the file, and no column. */
  private static List<Offered> probabilities(WekaRow.Parser parser, OpenFile file) {
    if (!parser.hasDistribution()
        && parser.labels().keySet().stream().anyMatch(index -> index > 2)) {
      throw file.source()
          .error(
              "there are more than two classes, but only the predicted one's probability; have Weka write the file with -distribution (outputDistribution)");
    }
    List<Offered> columns = new ArrayList<>();
    parser
        .labels()
        .forEach(
            (index, label) ->
                columns.add(new Offered(PROBABILITY_OF + label, row -> row.probability(index))));
    return columns;
  }

  private static void copy(List<WekaRow> predictions, List<Offered> columns, Rows rows) {
    for (WekaRow prediction : predictions) {
      rows.startRow(prediction.line());
      for (int position = 0; position < columns.size(); position++) {
        columns.get(position).cell().apply(prediction).addTo(rows, position);
      }
      rows.endRow();
    }
  }
}
