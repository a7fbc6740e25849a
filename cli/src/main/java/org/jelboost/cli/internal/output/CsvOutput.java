package org.jelboost.cli.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jelboost.internal.Checks;

/**
 * Writes comma-separated rows that are safe to open in a spreadsheet. Text that would run as a
 * formula, because it starts with =, +, - or @, gets a leading apostrophe; numbers such as -1 do
 * not. A failure to write is an {@link UncheckedIOException}.
 */
final class CsvOutput implements Flushable {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\h]*+[=+\\-@＝＋－＠]");

  /** A sign before nothing but digits and their marks, as in -1,5 or +44 20 7946, calls nothing. */
  private static final Pattern NUMBER =
      Pattern.compile(
          " *+[+-](?:\\p{Sc}?+[\\d.,\\h]*+(?:[eE][+-]?\\d++|[%\\p{Sc}])?+|Inf(?:inity)?)");

  /** Where the list separator is the semicolon, a spreadsheet starts a new cell after one. */
  private static final Pattern FORMULA_AFTER_SEPARATOR =
      Pattern.compile("([;\\t\\r\\n])(?=[ \"]*+[=+\\-@])");

  private final CsvWriter csv;
  private final List<String> cells = new ArrayList<>();

  private CsvOutput(Writer out) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** Writes to {@code out}, which the caller closes after {@link #flush()}. */
  static CsvOutput to(Writer out) {
    return new CsvOutput(out);
  }

  /** Adds a cell of text, such as a name or a label from the user's file. */
  CsvOutput text(String text) {
    String inert = FORMULA_AFTER_SEPARATOR.matcher(text).replaceAll("$1'");
    boolean formula = FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
    cells.add(formula ? "'" + inert : inert);
    return this;
  }

  /** Adds a number with every digit needed to read it back exactly; NaN is an empty cell. */
  CsvOutput number(double value) {
    cells.add(Double.isNaN(value) ? "" : Checks.plain(value));
    return this;
  }

  /** Writes the cells added since the last row. */
  CsvOutput endRow() {
    csv.writeRecord(cells);
    cells.clear();
    return this;
  }

  @Override
  public void flush() {
    try {
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
