package org.jelboost.datasets.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a file's bytes come from, under the name that messages give it. */
record Origin(String name, @Nullable Path path, Opener opener) {
  @FunctionalInterface
  interface Opener {
    InputStream open() throws IOException;
  }

  static Origin of(Path file) {
    return new Origin(file.toString(), file, () -> Files.newInputStream(file));
  }

  static Origin of(InputStream in, String name) {
    return new Origin(name, null, () -> in);
  }
}
