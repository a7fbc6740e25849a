package org.jelboost.cli.internal.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;
import org.jelboost.InvalidInputException;

/** A file that a command will write. It appears whole or not at all. */
public final class OutputFile {
  private final String name;
  private final Path path;

  private OutputFile(String name, Path path) {
    this.name = name;
    this.path = path;
  }

  /**
   * Checks, before the work starts, that the file can be written and is none of the {@code inputs}.
   */
  public static OutputFile of(String option, Path given, List<String> inputs) throws IOException {
    String name = option + " " + given;
    if (Files.exists(given)) {
      if (!Files.isRegularFile(given)) {
        throw new InvalidInputException(name + ": that is not a regular file");
      }
      for (String input : inputs) {
        if (new File(input).exists() && Files.isSameFile(given, Path.of(input))) {
          throw new InvalidInputException(name + ": that would overwrite the data");
        }
      }
    }
    Path path = Files.exists(given) ? given.toRealPath() : given.toAbsolutePath();
    Path folder = path.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(name + ": there is no folder " + folder);
    }
    if (!Files.isWritable(folder) || (Files.exists(path) && !Files.isWritable(path))) {
      throw new InvalidInputException(name + ": there is no permission to write it");
    }
    return new OutputFile(name, path);
  }

  /** Replaces the file in one step, so that a failure leaves the old one as it was. */
  public void write(byte[] content) throws IOException {
    // Not createTempFile, whose files only their owner may read.
    Path draft = path.resolveSibling(".jelboost-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      if (Files.exists(path)
          && Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(path));
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InvalidInputException(name + ": it cannot be written: " + e.getMessage(), e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
