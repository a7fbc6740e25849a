package org.jelboost.formats.internal.xlsx;

import java.io.IOException;
import java.util.stream.Stream;
import org.jelboost.datasets.internal.format.Destination;
import org.jelboost.datasets.internal.format.OpenFile;
import org.jelboost.datasets.internal.format.TableFormat;

/** One sheet of an Excel workbook. */
public final class XlsxFormat implements TableFormat {
  @Override
  public boolean recognises(String head) {
    return head.startsWith("PK\3\4")
        && Stream.of("xl/", "[Content_Types]", "docProps/", "_rels/").anyMatch(head::contains);
  }

  @Override
  public void read(OpenFile file, Destination destination) throws IOException {
    try (Workbook workbook = new Workbook(file.path(), file.source())) {
      workbook.copy(file.sheet(), destination.sheet());
    }
  }
}
