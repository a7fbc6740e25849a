package org.jelboost.datasets.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.DayOrder;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.column.ColumnType;
import org.jelboost.datasets.internal.column.Given;

/**
 * Reads an ARFF or CSV file, gzipped or not, in one pass. With {@code jelboost-formats} on the
 * class path it also reads xlsx, Parquet, LIBSVM text and Weka's predictions.
 *
 * <p>The format, encoding, delimiter, decimal mark, header and column types are found from the
 * content unless they are set here. The last column is the target. A file that cannot be read gives
 * an {@link InvalidInputException} naming the file, line, column and cause; a guess that could be
 * wrong gives one of the {@link LoadedTable#warnings()}. Messages refer to settings by the
 * command's options {@code --encoding}, {@code --delimiter}, {@code --decimal}, {@code --header},
 * {@code --dates}, {@code --missing} and {@code --include}.
 *
 * <p>Each column of the table remembers how it was written, and so does a model that is trained on
 * it. {@link #withSchema} reads a later file in the same way.
 *
 * <p>A column that is asked for by name may differ in case in the file; the table then has the name
 * asked for. A reader is immutable and can be shared between threads.
 */
public final class TableReader {
  /** Whether a CSV file names its columns. If not, they are column1, column2 and so on. */
  public enum Header {
    DETECT,
    PRESENT,
    ABSENT
  }

  /** Whether 01/02/2024 is the first of February or the second of January. */
  public enum DateOrder {
    DETECT,
    DAY_FIRST,
    MONTH_FIRST
  }

  private final Given given;
  private final Header header;
  private final Request request;

  private TableReader(Given given, Header header, Request request) {
    this.given = given;
    this.header = header;
    this.request = request;
  }

  /** A reader of every column that detects everything. */
  public static TableReader withDefaults() {
    return new TableReader(Given.NOTHING, Header.DETECT, Request.EVERYTHING);
  }

  /** The encoding of a file that does not show its own by a byte-order mark. */
  public TableReader withEncoding(Charset encoding) {
    return with(given.withEncoding(encoding));
  }

  /** The character between the cells of a CSV file. */
  public TableReader withDelimiter(char delimiter) {
    if ("\"\r\n\0".indexOf(delimiter) >= 0) {
      throw new InvalidInputException("the delimiter must not be a double quote or a line break");
    }
    return with(given.withDelimiter(delimiter));
  }

  /** The decimal mark of a CSV file, '.' or ','. The other may then group thousands. */
  public TableReader withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("the decimal mark must be '.' or ',', but is '" + mark + "'");
    }
    return with(given.withDecimalMark(mark));
  }

  /** Whether the first row of a CSV table holds the names. */
  public TableReader withHeader(Header header) {
    return new TableReader(given, header, request);
  }

  /** The sheet of a workbook, by its name or its number from 1. Other files ignore it. */
  public TableReader withSheet(String sheet) {
    return with(given.withSheet(sheet));
  }

  /** The order of day and month in dates that start with either. */
  public TableReader withDateOrder(DateOrder order) {
    return with(
        given.withDayOrder(
            DayOrder.shown(order == DateOrder.DAY_FIRST, order == DateOrder.MONTH_FIRST)));
  }

  /**
   * The texts that mark a missing cell, in place of the usual ones such as NA and ?. With {@link
   * #withSchema} they add to those of training. An empty cell is always missing.
   */
  public TableReader withMissingWords(String... words) {
    return with(given.withMissingWords(MissingWords.of(List.of(words))));
  }

  /**
   * Reads these columns, in this order, and any that other settings name. The rest are not parsed,
   * so nothing in them causes an error or a warning.
   */
  public TableReader withColumns(String... names) {
    return with(request.withOnly(List.of(names)));
  }

  /** Leaves these columns unread, such as identifiers. */
  public TableReader withoutColumns(String... names) {
    return with(request.withIgnored(List.of(names)));
  }

  /** Reads these columns even if they look like identifiers or row numbers. */
  public TableReader withIncluded(String... names) {
    String[] untyped =
        Arrays.stream(names)
            .filter(name -> !request.types().containsKey(name))
            .toArray(String[]::new);
    return with(request.withType(ColumnType.AS_FOUND, untyped));
  }

  /**
   * Also copies the text of these columns, whether or not they are in the table, for {@link
   * LoadedTable#text}.
   */
  public TableReader withText(String... names) {
    return with(request.withCopied(List.of(names), true));
  }

  /**
   * In place of {@link #withText}, for columns that a file may lack; see {@link
   * LoadedTable#hasText}.
   */
  public TableReader withTextIfPresent(String... names) {
    return with(request.withCopied(List.of(names), false));
  }

  /** Reads these columns as labels, even if they hold numbers; 1.0 becomes the label 1. */
  public TableReader withNominal(String... names) {
    return with(request.withType(ColumnType.NOMINAL, names));
  }

  /** Reads these columns as numbers, so that a word in one is an error. */
  public TableReader withNumeric(String... names) {
    return with(request.withType(ColumnType.NUMERIC, names));
  }

  /** Takes this column for the target instead of the last. */
  public TableReader withTarget(String name) {
    return with(request.withTarget(name, request.targetType()));
  }

  /** Like {@link #withNominal} for the target, whatever its name. */
  public TableReader withNominalTarget() {
    return with(request.withTarget(request.target(), ColumnType.NOMINAL));
  }

  /** Like {@link #withNumeric} for the target, whatever its name. */
  public TableReader withNumericTarget() {
    return with(request.withTarget(request.target(), ColumnType.NUMERIC));
  }

  /**
   * Reads a file for a model that was trained on {@code schema}: its features, found by name, with
   * their types, order and levels, and its target if the file has it. Other columns are not read. A
   * feature's unknown level becomes a missing cell, and a target's is added after the known ones,
   * both with a warning.
   *
   * <p>Each column is read as it was in training. Where that cannot be done, because percent signs
   * are gone for example, the error names the column and the change. If there is no target to read,
   * the table has a row for each row of the file, even one that is empty or looks like totals.
   */
  public TableReader withSchema(Schema schema) {
    return with(request.withModel(schema));
  }

  /** Reads {@code file}, which may be a pipe. */
  public LoadedTable read(Path file) {
    return readWhole(Origin.of(file));
  }

  /** Reads and closes {@code in}, which messages call {@code name}. */
  public LoadedTable read(InputStream in, String name) {
    return readWhole(Origin.of(in, name));
  }

  /**
   * Reads the features of {@link #withSchema} some thousand rows at a time, so that a file of any
   * size can be predicted. The batches hold a row for each row of the file, in order, and no
   * warnings. An error may come after some batches have been handed over.
   *
   * @return the warnings about the whole file
   * @throws InvalidInputException if the reader has no schema
   */
  public List<String> readInBatches(Path file, Consumer<LoadedTable> batches) {
    return stream(Origin.of(file), batches);
  }

  /** As {@link #readInBatches(Path, Consumer)}. It closes {@code in}. */
  public List<String> readInBatches(InputStream in, String name, Consumer<LoadedTable> batches) {
    return stream(Origin.of(in, name), batches);
  }

  private LoadedTable readWhole(Origin origin) {
    List<LoadedTable> whole = new ArrayList<>();
    Source source = new Source(origin.name());
    FileInput.read(origin, new Job(given, header, request, source, false, whole::add));
    return whole.get(0).withWarnings(source.warnings());
  }

  private List<String> stream(Origin origin, Consumer<LoadedTable> batches) {
    Schema model = request.model();
    if (model == null) {
      throw new InvalidInputException("reading in batches needs a schema; give one to withSchema");
    }
    Source source = new Source(origin.name());
    Request features =
        Request.EVERYTHING
            .withModel(Schema.of(model.features()))
            .withCopied(request.copied(), request.needsCopied());
    FileInput.read(origin, new Job(given, header, features, source, true, batches));
    return source.warnings();
  }

  private TableReader with(Given other) {
    return new TableReader(other, header, request);
  }

  private TableReader with(Request other) {
    return new TableReader(given, header, other);
  }
}
