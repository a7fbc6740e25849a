package org.jelboost.internal.shard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jelboost.internal.cluster.ListShards;
import org.junit.jupiter.api.Test;

class JournalTest {
  private static final AtomicInteger CHANGES = new AtomicInteger();

  private record Counter(int start) implements Journal.Origin<AtomicInteger> {
    @Override
    public AtomicInteger open() {
      return new AtomicInteger(start);
    }

    @Override
    public long fingerprint() {
      return start;
    }
  }

  /** Shards that are read anew for every question, as those on a disk are. */
  private record Spilled<T>(Shards<T> stored) implements Shards<T> {
    @Override
    public int count() {
      return stored.count();
    }

    @Override
    public <R> List<R> ask(Task<T, R> question) {
      return stored.keep().ask(question);
    }

    @Override
    public <R> R reduce(Task<T, R> question, Join<R, R, R> merge) {
      return stored.keep().reduce(question, merge);
    }

    @Override
    public <U> Shards<U> map(Join<Integer, T, U> function) {
      return new Spilled<>(stored.map(function));
    }

    @Override
    public <U, V> Shards<V> zip(Shards<U> others, Join<T, U, V> function) {
      throw new UnsupportedOperationException();
    }

    @Override
    public <P> Shards<List<P>> exchange(int receivers, Task<T, List<P>> pack) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Shards<T> keep() {
      return this;
    }

    @Override
    public void release() {}
  }

  @Test
  void aShardOnDiskHasEachChangeOnce() {
    Remote<AtomicInteger> states =
        new Journal<>(new Spilled<>(new ListShards<>(List.of(new Counter(0), new Counter(100)))));
    for (int round = 1; round <= 20; round++) {
      states.tell(
          state -> {
            state.incrementAndGet();
            CHANGES.incrementAndGet();
          });
      assertThat(states.ask(AtomicInteger::get)).containsExactly(round, 100 + round);
    }
    assertThat(CHANGES).hasValue(2 * 20);
  }
}
