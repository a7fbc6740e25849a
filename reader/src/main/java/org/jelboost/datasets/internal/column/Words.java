package org.jelboost.datasets.internal.column;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jelboost.datasets.internal.Limits;

/**
 * The texts of a column, packed, since there may be a timestamp for each row. Repeats are found
 * among as many texts as a column may have labels.
 */
final class Words {
  private final Map<String, Integer> indexes = new HashMap<>();
  private final StringBuilder chars = new StringBuilder(0);
  private int[] ends = new int[1];
  private int[] counts = new int[1];
  private int size;

  /** Counts a cell with this text, and returns the text's index. */
  int add(String text) {
    Integer known = indexes.get(text);
    int index = known == null ? append(text) : known;
    counts[index]++;
    return index;
  }

  private int append(String text) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2 + 1);
      counts = Arrays.copyOf(counts, ends.length);
    }
    if (size < Limits.LEVELS) {
      indexes.put(text, size);
    }
    ends[size] = chars.append(text).length();
    return size++;
  }

  int size() {
    return size;
  }

  String text(int index) {
    return chars.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
  }

  /** The number of cells with the text at {@code index}. */
  int count(int index) {
    return counts[index];
  }
}
