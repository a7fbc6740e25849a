package org.jelboost.cli.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.BundledSet;
import org.jelboost.datasets.Datasets;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Data that the command line names, to be read once.
 *
 * @param stream the content; null for the file of that name
 * @param classOrder the order of a bundled set's classes; otherwise empty
 */
public record DataSource(String name, @Nullable InputStream stream, List<String> classOrder) {
  private static final int HEAD = 2048;

  /** A file, standard input for {@code -}, or else the bundled set of that name. */
  public static DataSource named(String name, InputStream standardInput) {
    if (name.equals("-")) {
      return new DataSource("standard input", standardInput, List.of());
    }
    Path file = pathOf(name);
    Optional<BundledSet> bundled = Datasets.find(name);
    if (bundled.isPresent() && !Files.isRegularFile(file)) {
      return new DataSource(name, Datasets.openArff(name), bundled.get().order());
    }
    if (Files.notExists(file) && name.matches("[\\w-]*")) {
      throw new InvalidInputException(
          "%s: there is no such file or bundled set; the sets are %s"
              .formatted(
                  name,
                  Checks.listed(Datasets.catalogue().stream().map(BundledSet::name).toList())));
    }
    return new DataSource(name, null, List.of());
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          name + ": this cannot be a file name here: " + e.getReason(), e);
    }
  }

  /** The same data, whose {@link #head} can be seen without using up a pipe. */
  public DataSource peekable() {
    return stream == null
        ? this
        : new DataSource(name, new BufferedInputStream(stream), classOrder);
  }

  boolean isFileOfAtMost(long bytes) {
    return stream == null
        && Files.isRegularFile(pathOf(name))
        && pathOf(name).toFile().length() <= bytes;
  }

  /** The first bytes after gzip, one to a character; empty if they cannot be seen beforehand. */
  public String head() {
    try {
      byte[] start = start();
      InputStream bytes = new ByteArrayInputStream(start);
      boolean isPacked = new String(start, ISO_8859_1).startsWith("\37\213");
      return new String(
          (isPacked ? new GZIPInputStream(bytes) : bytes).readNBytes(HEAD), ISO_8859_1);
    } catch (IOException e) {
      // The reader will meet the same failure, and can name it.
      return "";
    }
  }

  /** Twice the head, which is enough to unpack it from. */
  private byte[] start() throws IOException {
    if (stream != null) {
      stream.mark(2 * HEAD);
      byte[] start = stream.readNBytes(2 * HEAD);
      stream.reset();
      return start;
    }
    if (!Files.isRegularFile(pathOf(name))) {
      return new byte[0];
    }
    try (InputStream file = Files.newInputStream(pathOf(name))) {
      return file.readNBytes(2 * HEAD);
    }
  }

  public LoadedTable read(TableReader reader) {
    return stream == null ? reader.read(pathOf(name)) : reader.read(stream, name);
  }

  /** Hands over the rows a batch at a time, and returns the warnings. */
  public List<String> readInBatches(TableReader reader, Consumer<LoadedTable> batches) {
    return stream == null
        ? reader.readInBatches(pathOf(name), batches)
        : reader.readInBatches(stream, name, batches);
  }
}
