package org.jelboost.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.AtomicFile;

/** A file that a command will write. It appears whole or not at all. */
public final class OutputFile {
  /** Writes text. */
  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;

    /** Writes all of the text or, if making it fails, none. It waits in a temporary file. */
    default void writeWholeTo(Writer out) throws IOException {
      Path held = Files.createTempFile("jelboost", null);
      try (FileChannel file = FileChannel.open(held, READ, WRITE, DELETE_ON_CLOSE)) {
        Writer waiting = Channels.newWriter(file, UTF_8);
        writeTo(waiting);
        waiting.flush();
        Channels.newReader(file.position(0), UTF_8).transferTo(out);
      }
    }
  }

  private final String name;
  private final Path path;

  private OutputFile(String name, Path path) {
    this.name = name;
    this.path = path;
  }

  /**
   * Checks, before the work starts, that the file can be written and is none of the {@code inputs}.
   */
  public static OutputFile of(String option, Path path, List<String> inputs) throws IOException {
    OutputFile file = new OutputFile(option + " " + path, path);
    boolean exists = Files.exists(path);
    if (exists && !Files.isRegularFile(path)) {
      throw file.error("that is not a regular file");
    }
    for (String input : inputs) {
      File read = new File(input.equals("-") ? "/dev/stdin" : input);
      if (exists && read.exists() && Files.isSameFile(path, read.toPath())) {
        throw file.error("that would overwrite an input");
      }
    }
    Path folder = (exists ? path.toRealPath() : path.toAbsolutePath()).resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw file.error("there is no folder " + folder);
    }
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(path))) {
      throw file.error("there is no permission to write it");
    }
    return file;
  }

  public Path path() {
    return path;
  }

  /** Replaces the file with text in UTF-8. A failure leaves the old one as it was. */
  public void write(Text text) {
    try {
      AtomicFile.write(
          path,
          bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            text.writeTo(out);
            out.flush();
          });
    } catch (IOException e) {
      throw new InvalidInputException(name + ": cannot be written: " + AtomicFile.cause(e), e);
    }
  }

  private InvalidInputException error(String cause) {
    return new InvalidInputException(name + ": " + cause);
  }
}
