package org.jelboost.datasets.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.Source;
import org.jspecify.annotations.Nullable;

/** A file whose content can be had once, in one of three ways. The reader closes it. */
public interface OpenFile {
  InputStream bytes();

  /** The content decoded as that of a CSV file is. */
  Reader text() throws IOException;

  /**
   * The folder, or a regular file with the content. A pipe or a gzip file is copied to a temporary
   * one.
   */
  Path path() throws IOException;

  /** Makes the errors and takes the warnings. */
  Source source();

  /** The columns that the caller needs, such as a model's features; often none. */
  List<String> requiredColumns();

  /** The schema of the model that the file is read for, if any. */
  @Nullable Schema model();

  /** The sheet that the caller has named, if any. */
  @Nullable String sheet();
}
