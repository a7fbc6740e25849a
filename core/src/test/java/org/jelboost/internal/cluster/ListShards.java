package org.jelboost.internal.cluster;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.shard.Shards;

/** Shards that all lie in memory. */
record ListShards<T>(List<T> pieces) implements Shards<T> {
  @Override
  public int count() {
    return pieces.size();
  }

  @Override
  public <R> List<R> ask(Task<T, R> question) {
    return pieces.stream().map(question::apply).toList();
  }

  @Override
  public <R> R reduce(Task<T, R> question, Join<R, R, R> merge) {
    return ask(question).stream().reduce(merge::apply).orElseThrow();
  }

  @Override
  public <U> Shards<U> map(Join<Integer, T, U> function) {
    return new ListShards<>(
        IntStream.range(0, count()).mapToObj(i -> function.apply(i, pieces.get(i))).toList());
  }

  @Override
  public <U, V> Shards<V> zip(Shards<U> others, Join<T, U, V> function) {
    List<U> theirs = others.ask(piece -> piece);
    return map((i, piece) -> function.apply(piece, theirs.get(i)));
  }

  @Override
  public <P> Shards<List<P>> exchange(int receivers, Task<T, List<P>> pack) {
    List<List<P>> sent = ask(pack);
    return new ListShards<>(
        IntStream.range(0, receivers)
            .mapToObj(to -> sent.stream().map(parcels -> parcels.get(to)).toList())
            .toList());
  }

  @Override
  public Shards<T> keep() {
    return this;
  }

  @Override
  public void release() {}
}
