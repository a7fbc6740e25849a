package org.jelboost.formats.internal.parquet;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.parquet.format.RowGroup;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.format.Destination;
import org.jelboost.datasets.internal.format.Rows;
import org.jelboost.formats.internal.Guard;
import org.jelboost.formats.internal.Value;
import org.jelboost.internal.Checks;

/** Turns the columns of a table's parts into rows. It holds one page of each wanted column. */
final class ParquetTable {
  /** pandas' name for row labels that have none. */
  private static final String UNNAMED_INDEX = "__index_level_";

  private final List<String> names;
  private final Rows rows;
  private final int[] wanted;
  private long line;

  private ParquetTable(List<String> names, Destination destination) {
    this.names = names;
    rows =
        destination.table(
            names.stream().map(name -> name.startsWith(UNNAMED_INDEX) ? "" : name).toList());
    wanted = IntStream.range(0, names.size()).filter(rows::wants).toArray();
  }

  static void copy(List<Part> parts, Source source, Destination destination) throws IOException {
    ParquetTable table = null;
    for (Part part : parts) {
      Guard guard = new Guard(source, part.subject());
      try (FileChannel channel = FileChannel.open(part.file())) {
        Footer footer = guard.decode(() -> Footer.read(channel, guard));
        List<String> names = namesOf(part, footer);
        table = table == null ? new ParquetTable(names, destination) : table;
        table.checkSameColumns(names, guard);
        table.checkReadable(footer, guard);
        for (RowGroup group : footer.rowGroups()) {
          table.copy(group, part, footer, new Pages.Shared(channel, guard));
        }
      }
    }
  }

  /** The partition's come first, so that the files' last column remains the target. */
  private static List<String> namesOf(Part part, Footer footer) {
    List<String> names = new ArrayList<>(part.partition().keySet());
    names.removeIf(footer.columns()::containsKey);
    names.addAll(footer.columns().keySet());
    return names;
  }

  private void checkSameColumns(List<String> others, Guard guard) {
    if (!new HashSet<>(others).equals(new HashSet<>(names))) {
      throw guard.refusal(
          "has the columns %s, but the first part has %s".formatted(listed(others), listed(names)));
    }
  }

  private void checkReadable(Footer footer, Guard guard) {
    List<String> unreadable =
        IntStream.of(wanted)
            .mapToObj(names::get)
            .filter(name -> footer.columns().get(name) instanceof StoredColumn.Unreadable)
            .toList();
    if (!unreadable.isEmpty()) {
      throw guard.refusal(
          "has nested or binary data in %s, which cannot be read; leave such columns out with --ignore"
              .formatted(listed(unreadable)));
    }
    if (footer.rowCount() > Limits.ROWS) {
      throw guard.refusal("has " + Limits.exceeded(Limits.ROWS, "rows"));
    }
  }

  private static String listed(List<String> names) {
    return Checks.listed(names.stream().map(CellText::quoted).toList());
  }

  private void copy(RowGroup group, Part part, Footer footer, Pages.Shared file) {
    if (group.getNum_rows() == 0) {
      return;
    }
    List<Supplier<Value>> columns = new ArrayList<>();
    for (int position : wanted) {
      String name = names.get(position);
      if (footer.columns().get(name) instanceof StoredColumn.Flat column) {
        columns.add(file.guard().decode(() -> column.open(group, footer.writer(), file)));
      } else {
        Value value = Value.of(part.partition().getOrDefault(name, ""));
        columns.add(() -> value);
      }
    }
    for (long row = 0; row < group.getNum_rows(); row++) {
      rows.startRow(++line);
      for (int at = 0; at < wanted.length; at++) {
        file.guard().decode(columns.get(at)::get).addTo(rows, wanted[at]);
      }
      rows.endRow();
    }
  }
}
