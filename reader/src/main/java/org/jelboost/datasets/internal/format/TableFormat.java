package org.jelboost.datasets.internal.format;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A file format that the reader finds through {@link java.util.ServiceLoader}. It only supplies
 * cells; the reader decides what they mean, as it does for CSV. It must have no state.
 */
public interface TableFormat {
  /** Whether a file is of this format, by its first 2,048 bytes after gzip, one to a character. */
  boolean recognises(String head);

  /** Whether a folder holds one table of this format. */
  default boolean recognisesFolder(Path folder) {
    return false;
  }

  /** Asks {@code destination} for one kind of {@link Rows}, and fills them with the whole file. */
  void read(OpenFile file, Destination destination) throws IOException;
}
