package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.datasets.internal.column.Field;

/** The text of the columns that the caller wants as they were written, for a batch of rows. */
final class CopiedText {
  private final List<Field> fields;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<Integer, List<String>> texts = new HashMap<>();
  private final boolean[] isCopied;

  CopiedText(List<String> names, List<Field> fields, Selection selection) {
    this.fields = fields;
    isCopied = new boolean[fields.size()];
    for (String name : names.stream().filter(selection::has).toList()) {
      int position = selection.position(name);
      positions.put(name, position);
      isCopied[position] = true;
    }
  }

  boolean wants(int position) {
    return isCopied[position];
  }

  void add(int position, int row, String text) {
    filledUpTo(position, row).add(text);
  }

  /** A sparse row leaves cells out. */
  private List<String> filledUpTo(int position, int row) {
    List<String> column = texts.computeIfAbsent(position, absent -> new ArrayList<>());
    while (column.size() < row) {
      column.add(fields.get(position).omittedText());
    }
    return column;
  }

  /** The text of each column, for a batch of this many {@code rows}. The next one starts empty. */
  Map<String, List<String>> endBatch(int rows) {
    Map<String, List<String>> byName = new HashMap<>();
    positions.forEach(
        (name, position) -> byName.put(name, List.copyOf(filledUpTo(position, rows))));
    texts.clear();
    return byName;
  }
}
