package org.jelboost.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.internal.shard.Shards;

/** Shards that all lie in memory. Functions and answers are copied, as if they had travelled. */
public record ListShards<T>(List<T> pieces) implements Shards<T> {
  /** Cuts rows into {@code count} consecutive stretches, and makes a piece of each. */
  public static <T> Shards<T> of(int rows, int count, Function<int[], T> pieceOfRows) {
    return new ListShards<>(
        IntStream.range(0, count)
            .mapToObj(i -> IntStream.range(rows * i / count, rows * (i + 1) / count).toArray())
            .map(pieceOfRows)
            .toList());
  }

  @Override
  public int count() {
    return pieces.size();
  }

  @Override
  public <R> List<R> ask(Task<T, R> question) {
    return sent(pieces.stream().map(sent(question)::apply).toList());
  }

  @Override
  public <R> R reduce(Task<T, R> question, Join<R, R, R> merge) {
    return ask(question).stream().reduce(sent(merge)::apply).orElseThrow();
  }

  @Override
  public <U> Shards<U> map(Join<Integer, T, U> function) {
    return numbered(sent(function));
  }

  @Override
  public <U, V> Shards<V> zip(Shards<U> others, Join<T, U, V> function) {
    List<U> theirs = ((ListShards<U>) others).pieces;
    Join<T, U, V> arrived = sent(function);
    return numbered((i, piece) -> arrived.apply(piece, theirs.get(i)));
  }

  private <U> Shards<U> numbered(Join<Integer, T, U> function) {
    return new ListShards<>(
        IntStream.range(0, count()).mapToObj(i -> function.apply(i, pieces.get(i))).toList());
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
    return new ListShards<>(sent(pieces));
  }

  @Override
  public void release() {}

  @SuppressWarnings("unchecked") // What is read is what was written.
  private static <V> V sent(V value) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return (V) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError("this cannot travel", e);
    }
  }
}
