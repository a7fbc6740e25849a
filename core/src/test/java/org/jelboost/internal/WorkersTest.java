package org.jelboost.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void runsEveryTaskOnce() {
    AtomicIntegerArray runs = new AtomicIntegerArray(1000);
    Workers.of(4).forEach(runs.length(), (index, worker) -> runs.incrementAndGet(index));
    assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
  }

  @Test
  void aHelperJoinsEveryPhaseWhetherItLingersOrHasLeft() throws InterruptedException {
    Workers pair = Workers.of(2);
    for (int phase = 0; phase < 300; phase++) {
      Thread.sleep(phase % 50 == 0 ? 2 : 0);
      CyclicBarrier bothTasks = new CyclicBarrier(2);
      pair.forEach(
          2,
          (index, worker) ->
              assertThatCode(() -> bothTasks.await(30, TimeUnit.SECONDS))
                  .doesNotThrowAnyException());
    }
  }

  @Test
  void aTaskMayStartAPhaseOfItsOwn() {
    Workers workers = Workers.of(3);
    AtomicIntegerArray runs = new AtomicIntegerArray(400);
    workers.forEach(
        20,
        (outer, first) ->
            workers.forEach(20, (inner, second) -> runs.incrementAndGet(20 * outer + inner)));
    assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
  }

  @Test
  void blocksCoverEveryRowOnce() {
    for (int rows : new int[] {0, 1, 16_384, 16_385, 50_001}) {
      AtomicIntegerArray visits = new AtomicIntegerArray(rows);
      Workers.of(2)
          .forBlocks(
              rows, (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));
      assertThat(IntStream.range(0, rows).filter(row -> visits.get(row) != 1)).isEmpty();
    }
  }

  @Test
  void passesOnAFailure() {
    Workers.Task failing =
        (index, worker) -> {
          if (index == 57) {
            throw new IllegalStateException("task 57");
          }
        };
    assertThatThrownBy(() -> Workers.of(3).forEach(100, failing)).hasMessage("task 57");
  }

  @Test
  void stopsWhenInterruptedAndKeepsTheFlag() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Workers.of(3).forEach(100, (index, worker) -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
