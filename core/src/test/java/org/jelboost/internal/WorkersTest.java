package org.jelboost.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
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
