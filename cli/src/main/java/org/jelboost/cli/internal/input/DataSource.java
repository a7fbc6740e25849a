package org.jelboost.cli.internal.input;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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

  LoadedTable read(TableReader reader) {
    return stream == null ? reader.read(pathOf(name)) : reader.read(stream, name);
  }

  /** Hands over the rows a batch at a time, and returns the warnings. */
  public List<String> readInBatches(TableReader reader, Consumer<LoadedTable> batches) {
    return stream == null
        ? reader.readInBatches(pathOf(name), batches)
        : reader.readInBatches(stream, name, batches);
  }
}
