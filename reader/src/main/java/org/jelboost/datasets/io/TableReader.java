package org.jelboost.datasets.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.datasets.internal.CellText;

/**
 * Reads an ARFF or CSV file, gzipped or not, in one pass.
 *
 * <p>The format, encoding, delimiter, decimal mark, header and column types are found from the
 * content unless they are set here. The last column is the target. A file that cannot be read gives
 * an {@link InvalidInputException} naming the file, line, column and cause; a guess that could be
 * wrong gives one of the {@link LoadedTable#warnings()}. Messages refer to the first four settings
 * by the command's options {@code --encoding}, {@code --delimiter}, {@code --decimal} and {@code
 * --header}.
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

  private final Dialect dialect;
  private final Request request;

  private TableReader(Dialect dialect, Request request) {
    this.dialect = dialect;
    this.request = request;
  }

  /** A reader of every column that detects everything. */
  public static TableReader withDefaults() {
    return new TableReader(Dialect.UNKNOWN, Request.EVERYTHING);
  }

  /** The encoding of a file that does not show its own by a byte-order mark. */
  public TableReader withEncoding(Charset encoding) {
    return with(
        new Dialect(encoding, dialect.delimiter(), dialect.decimalMark(), dialect.header()));
  }

  /** The character between the cells of a CSV file. */
  public TableReader withDelimiter(char delimiter) {
    if ("\"\r\n\0".indexOf(delimiter) >= 0) {
      throw new InvalidInputException("the delimiter must not be a double quote or a line break");
    }
    return with(
        new Dialect(dialect.encoding(), delimiter, dialect.decimalMark(), dialect.header()));
  }

  /** The decimal mark of a CSV file, '.' or ','. The other may then group thousands. */
  public TableReader withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("the decimal mark must be '.' or ',', but is '" + mark + "'");
    }
    return with(new Dialect(dialect.encoding(), dialect.delimiter(), mark, dialect.header()));
  }

  /** Whether the first row of a CSV table holds the names. */
  public TableReader withHeader(Header header) {
    return with(
        new Dialect(dialect.encoding(), dialect.delimiter(), dialect.decimalMark(), header));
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
   */
  public TableReader withSchema(Schema schema) {
    return with(request.withModel(schema));
  }

  /** Reads {@code file}, which may be a pipe. */
  public LoadedTable read(Path file) {
    Source source = new Source(file.toString());
    if (Files.isDirectory(file)) {
      throw source.error("this is a directory, not a file");
    }
    try {
      return read(Files.newInputStream(file), file.toString());
    } catch (IOException e) {
      throw unreadable(e, source);
    }
  }

  /** Reads and closes {@code in}, which messages call {@code name}. */
  public LoadedTable read(InputStream in, String name) {
    Source source = new Source(name);
    try (in;
        DecodingReader decoded =
            new DecodingReader(Bytes.ofText(in, source), dialect.encoding(), source)) {
      Table table = parse(new Text(decoded), source);
      if (decoded.fallBackLine() > 0) {
        warnOfEncoding(table, decoded.fallBackLine(), source);
      }
      return new LoadedTable(table, source);
    } catch (IOException e) {
      throw unreadable(e, source);
    } catch (UncheckedIOException e) {
      throw unreadable(e.getCause() == null ? e : e.getCause(), source);
    }
  }

  private Table parse(Text text, Source source) throws IOException {
    return ArffParser.recognises(text.head())
        ? ArffParser.parse(text, request, source)
        : CsvParser.parse(text, dialect, request, source);
  }

  /** The guess matters only if it shows in the table. */
  private static void warnOfEncoding(Table table, long line, Source source) {
    table.schema().columns().stream()
        .flatMap(column -> Stream.concat(Stream.of(column.name()), column.levels().stream()))
        .filter(text -> text.chars().anyMatch(c -> c >= 0x80))
        .findFirst()
        .ifPresent(
            example ->
                source.warn(
                    line,
                    "not UTF-8, so read as %s; if %s looks wrong, name the encoding with --encoding"
                        .formatted(DecodingReader.FALLBACK, CellText.quoted(example))));
  }

  private static InvalidInputException unreadable(Exception e, Source source) {
    String cause = "cannot be read: " + e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "there is no permission to read it";
    } else if (e instanceof ZipException || e instanceof EOFException) {
      cause = "the gzip data is damaged or cut short";
    }
    InvalidInputException error = source.error(cause);
    error.initCause(e);
    return error;
  }

  private TableReader with(Dialect other) {
    return new TableReader(other, request);
  }

  private TableReader with(Request other) {
    return new TableReader(dialect, other);
  }
}
