package org.jelboost.datasets.io;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jelboost.datasets.internal.format.Destination;
import org.jelboost.datasets.internal.format.OpenFile;
import org.jelboost.datasets.internal.format.Rows;
import org.jelboost.datasets.internal.format.TableFormat;

/**
 * A format for tests. Its first line is TOY, a kind of rows and any names. In the others, #5 is a
 * stored number and _ a cell that is left out.
 */
public final class ToyFormat implements TableFormat {
  @Override
  public boolean recognises(String head) {
    return head.startsWith("TOY ");
  }

  @Override
  public void read(OpenFile file, Destination destination) throws IOException {
    List<String> lines = Files.readAllLines(file.path());
    List<String> first = List.of(lines.get(0).split(" ", -1));
    List<String> names = first.subList(2, first.size());
    Rows rows =
        switch (first.get(1)) {
          case "table" -> destination.table(names);
          case "sparse" -> destination.sparseTable(names);
          default -> destination.sheet();
        };
    for (int line = 1; line < lines.size(); line++) {
      rows.startRow(line);
      String[] cells = lines.get(line).split(" ", -1);
      for (int position = 0; position < cells.length; position++) {
        if (cells[position].startsWith("#")) {
          rows.number(position, Double.parseDouble(cells[position].substring(1)));
        } else if (!cells[position].equals("_")) {
          rows.text(position, cells[position]);
        }
      }
      rows.endRow();
    }
  }
}
