package org.jelboost.internal.shard;

import java.io.Serializable;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Numbered pieces of data that may lie on other machines. There is at least one.
 *
 * <p>Functions travel to the pieces, and may run more than once. Whatever is kept, exchanged or
 * returned must be serializable.
 *
 * @param <T> one piece
 */
public interface Shards<T> {
  int ENTRIES_PER_RECEIVER = 1 << 21;

  /** Every shard sends every receiver a parcel, so they multiply only when the data call for it. */
  int MOST_SMALL_RECEIVERS = 64;

  /** A function that can travel. */
  @FunctionalInterface
  interface Task<T, R> extends Serializable {
    R apply(T shard);
  }

  /** A function of two arguments that can travel. */
  @FunctionalInterface
  interface Join<A, B, R> extends Serializable {
    R apply(A first, B second);
  }

  int count();

  /** Each shard's answer, in order. */
  <R> List<R> ask(Task<T, R> question);

  /** All the answers, merged in any order. The merge may change and return its first argument. */
  <R> R reduce(Task<T, R> question, Join<R, R, R> merge);

  /** All the answers, merged in the shards' order so that rounding is the same every time. */
  default <R> R fold(Task<T, R> question, BinaryOperator<R> merge) {
    return ask(question).stream().reduce(merge).orElseThrow();
  }

  /** A function of each shard's number and content, computed whenever it is needed. */
  <U> Shards<U> map(Join<Integer, T, U> function);

  /** A function of each shard and the one of the same number among as many others. */
  <U, V> Shards<V> zip(Shards<U> others, Join<T, U, V> function);

  /**
   * Has each shard pack {@code receivers} parcels. New shard j holds the j-th parcel of every old
   * one, in order.
   */
  <P> Shards<List<P>> exchange(int receivers, Task<T, List<P>> pack);

  /** How many receivers should share so many entries of an {@link #exchange}. */
  default int receiversFor(long entries) {
    return (int) Math.max(Math.min(count(), MOST_SMALL_RECEIVERS), entries / ENTRIES_PER_RECEIVER);
  }

  /** Stores these shards when they are first computed. A lost one is computed again. */
  Shards<T> keep();

  /** Frees what {@link #keep} stored. */
  void release();
}
