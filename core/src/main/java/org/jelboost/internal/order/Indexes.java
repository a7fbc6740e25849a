package org.jelboost.internal.order;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sorts indexes by what they point to. Those that tie keep their order. */
public final class Indexes {
  private Indexes() {}

  public static int[] sorted(IntStream indexes, Comparator<Integer> order) {
    return indexes.boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  /** The indexes from 0 to {@code count} − 1, by a rising key. */
  public static int[] rising(int count, IntToDoubleFunction key) {
    return sorted(IntStream.range(0, count), Comparator.comparingDouble(key::applyAsDouble));
  }
}
