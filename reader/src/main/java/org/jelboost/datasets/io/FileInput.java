package org.jelboost.datasets.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.zip.ZipException;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.format.OpenFile;
import org.jelboost.datasets.internal.format.TableFormat;
import org.jspecify.annotations.Nullable;

/** Opens a file, and hands it to the parser of its format. */
final class FileInput implements OpenFile, Closeable {
  private static final Charset USUAL_CODE_PAGE = Charset.forName("windows-1252");
  private static final List<TableFormat> ADDED_FORMATS =
      ServiceLoader.load(TableFormat.class, TableFormat.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private final Job job;
  private final PushbackInputStream bytes;
  private final @Nullable Path folder;
  private @Nullable Path path;
  private boolean isTemporary;
  private @Nullable DecodingReader decoded;
  private boolean hasWarnedOfEncoding;

  /** What the receiver throws is its own failure, and must not be blamed on the file. */
  private @Nullable UncheckedIOException receiversFailure;

  private FileInput(InputStream raw, @Nullable Path file, Job job) throws IOException {
    this.job = job;
    PushbackInputStream packed = Bytes.peekable(raw);
    bytes = Bytes.unpacked(packed, job.source());
    folder = file != null && Files.isDirectory(file) ? file : null;
    path = bytes.equals(packed) && file != null && Files.isRegularFile(file) ? file : folder;
  }

  static void read(Origin origin, Job job) {
    boolean isFolder = origin.path() != null && Files.isDirectory(origin.path());
    try (InputStream raw = isFolder ? InputStream.nullInputStream() : origin.opener().open();
        FileInput file = new FileInput(raw, origin.path(), job)) {
      file.parse();
    } catch (IOException e) {
      throw unreadable(e, job.source());
    }
  }

  private void parse() throws IOException {
    try {
      parse(job.withReceiver(this::deliver));
    } catch (UncheckedIOException e) {
      if (receiversFailure != null) {
        throw receiversFailure;
      }
      throw unreadable(e.getCause() == null ? e : e.getCause(), job.source());
    }
  }

  private void parse(Job delivering) throws IOException {
    String head = Bytes.peek(bytes);
    Optional<TableFormat> added =
        ADDED_FORMATS.stream()
            .filter(f -> folder == null ? f.recognises(head) : f.recognisesFolder(folder))
            .findFirst();
    if (added.isPresent()) {
      AddedRows rows = new AddedRows(delivering);
      added.get().read(this, rows);
      rows.finish();
      return;
    }
    if (folder != null) {
      throw job.source().error("this is a directory, not a file");
    }
    Bytes.checkIsText(head, job.source());
    Text text = new Text(text());
    if (ArffParser.recognises(text.head())) {
      ArffParser.parse(text, delivering);
    } else {
      CsvParser.parse(text, delivering);
    }
  }

  private void deliver(LoadedTable batch) {
    warnOfEncoding(batch);
    try {
      job.receiver().accept(batch);
    } catch (UncheckedIOException e) {
      receiversFailure = e;
      throw e;
    }
  }

  /** The guess matters only if it shows in the table. */
  private void warnOfEncoding(LoadedTable batch) {
    long line = decoded == null ? 0 : decoded.fallBackLine();
    if (line == 0 || hasWarnedOfEncoding || !fallback().equals(USUAL_CODE_PAGE)) {
      return;
    }
    Optional<String> example =
        batch.texts().filter(text -> text.chars().anyMatch(c -> c >= 0x80)).findFirst();
    hasWarnedOfEncoding = example.isPresent();
    example.ifPresent(
        text ->
            job.source()
                .warn(
                    line,
                    "not UTF-8, so read as %s; if %s looks wrong, name the encoding with --encoding"
                        .formatted(USUAL_CODE_PAGE, CellText.quoted(text))));
  }

  /** The encoding of a file that turns out not to be UTF-8. */
  private Charset fallback() {
    Charset remembered = job.remembered().encoding();
    return remembered == null || remembered.name().matches("UTF-.*|US-ASCII")
        ? USUAL_CODE_PAGE
        : remembered;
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

  @Override
  public InputStream bytes() {
    return bytes;
  }

  @Override
  public Reader text() throws IOException {
    decoded = new DecodingReader(bytes, job.given().encoding(), fallback(), job.source());
    return decoded;
  }

  @Override
  public Path path() throws IOException {
    if (path != null) {
      return path;
    }
    Path copy = Files.createTempFile("jelboost", null);
    path = copy;
    isTemporary = true;
    try (OutputStream out = Files.newOutputStream(copy)) {
      bytes.transferTo(out);
    }
    return copy;
  }

  @Override
  public Source source() {
    return job.source();
  }

  @Override
  public List<String> requiredColumns() {
    return List.copyOf(job.request().required());
  }

  @Override
  public @Nullable Schema model() {
    return job.request().model();
  }

  @Override
  public @Nullable String sheet() {
    return job.given().sheet();
  }

  @Override
  public void close() throws IOException {
    try (bytes) {
      if (path != null && isTemporary) {
        Files.deleteIfExists(path);
      }
    }
  }
}
