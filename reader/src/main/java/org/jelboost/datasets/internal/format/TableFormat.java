package org.jelboost.datasets.internal.format;

import java.io.IOException;

/**
 * A file format that the reader finds through {@link java.util.ServiceLoader}. It only supplies
 * cells; the reader decides what they mean, as it does for CSV. It must have no state.
 */
public interface TableFormat {
  /** Whether a file is of this format, by its first 2,048 bytes after gzip, one to a character. */
  boolean recognises(String head);

  /** Asks {@code destination} for one kind of {@link Rows}, and fills them with the whole file. */
  void read(OpenFile file, Destination destination) throws IOException;
}
