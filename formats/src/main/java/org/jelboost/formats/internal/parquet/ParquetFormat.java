package org.jelboost.formats.internal.parquet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jelboost.datasets.internal.format.Destination;
import org.jelboost.datasets.internal.format.OpenFile;
import org.jelboost.datasets.internal.format.TableFormat;

/** A Parquet file, or a folder of them that together hold one table. */
public final class ParquetFormat implements TableFormat {
  /** A CSV file could start with the name PAR1, but not with a control character after it. */
  @Override
  public boolean recognises(String head) {
    return head.startsWith("PAR1\25") || (head.startsWith("PARE") && head.indexOf('\0') > 0);
  }

  @Override
  public boolean recognisesFolder(Path folder) {
    return Part.anyIn(folder);
  }

  @Override
  public void read(OpenFile file, Destination destination) throws IOException {
    Path path = file.path();
    List<Part> parts =
        Files.isDirectory(path)
            ? Part.allIn(path, file.source())
            : List.of(new Part(path, "the Parquet file", Map.of()));
    ParquetTable.copy(parts, file.source(), destination);
  }
}
