package org.jelboost.internal;

import java.io.Serializable;
import java.util.Arrays;

/** The indexes of an array of keys, gathered by key. */
public final class Buckets implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] starts;
  private final int[] indexes;

  private Buckets(int[] starts, int[] indexes) {
    this.starts = starts;
    this.indexes = indexes;
  }

  /** The keys are below {@code count}; negative ones are left out. */
  public static Buckets of(int[] keys, int count) {
    int[] starts = new int[count + 1];
    Arrays.stream(keys).filter(key -> key >= 0).forEach(key -> starts[key + 1]++);
    for (int key = 0; key < count; key++) {
      starts[key + 1] += starts[key];
    }
    int[] next = starts.clone();
    int[] indexes = new int[starts[count]];
    for (int index = 0; index < keys.length; index++) {
      if (keys[index] >= 0) {
        indexes[next[keys[index]]++] = index;
      }
    }
    return new Buckets(starts, indexes);
  }

  public int count() {
    return starts.length - 1;
  }

  /** The indexes that have this key, ascending. */
  public int[] get(int key) {
    return Arrays.copyOfRange(indexes, starts[key], starts[key + 1]);
  }
}
