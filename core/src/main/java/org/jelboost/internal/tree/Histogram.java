package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A node's exact sums of gradients and weights for every bin of every column, by group. */
final class Histogram implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[][] sums;

  Histogram(List<ColumnGroup> groups) {
    this.sums =
        groups.stream().map(group -> new long[group.histogramLength()]).toArray(long[][]::new);
  }

  private Histogram(long[][] sums) {
    this.sums = sums;
  }

  long[] of(int group) {
    return sums[group];
  }

  void clear() {
    for (long[] group : sums) {
      Arrays.fill(group, 0);
    }
  }

  void add(Histogram other) {
    for (int group = 0; group < sums.length; group++) {
      for (int slot = 0; slot < sums[group].length; slot++) {
        sums[group][slot] += other.sums[group][slot];
      }
    }
  }

  void subtract(int group, Histogram other) {
    long[] whole = sums[group];
    long[] part = other.sums[group];
    for (int slot = 0; slot < whole.length; slot++) {
      whole[slot] -= part[slot];
    }
  }

  /** Columns with few values, such as counts of words, leave nearly all their slots empty. */
  private Object writeReplace() {
    return new Packed(Arrays.stream(sums).map(Filled::of).toList());
  }

  private record Packed(List<Filled> groups) implements Serializable {
    private Object readResolve() {
      return new Histogram(groups.stream().map(Filled::unpacked).toArray(long[][]::new));
    }
  }

  /** The sums of a group that are not 0, and their slots. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Filled(int length, BitSet slots, long[] sums) implements Serializable {
    static Filled of(long[] all) {
      BitSet slots = new BitSet(all.length);
      for (int slot = 0; slot < all.length; slot++) {
        if (all[slot] != 0) {
          slots.set(slot);
        }
      }
      return new Filled(all.length, slots, slots.stream().mapToLong(slot -> all[slot]).toArray());
    }

    long[] unpacked() {
      long[] all = new long[length];
      int slot = -1;
      for (long sum : sums) {
        slot = slots.nextSetBit(slot + 1);
        all[slot] = sum;
      }
      return all;
    }
  }
}
