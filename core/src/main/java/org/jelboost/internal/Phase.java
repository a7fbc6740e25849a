package org.jelboost.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The tasks of one call of {@link Workers#forEach}, which any thread may take in turn. */
final class Phase {
  private static final int SPINS_BEFORE_PARKING = 4_000;

  private final Thread caller = Thread.currentThread();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger unfinished;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final int count;
  private final Workers.Task task;

  Phase(int count, Workers.Task task) {
    this.count = count;
    this.task = task;
    this.unfinished = new AtomicInteger(count);
  }

  /** Runs tasks until none is left to start. The caller is worker 0. */
  void work(int worker) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      try {
        if (failure.get() == null && !caller.isInterrupted()) {
          task.run(index, worker);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
      if (unfinished.decrementAndGet() == 0 && worker != 0) {
        LockSupport.unpark(caller);
      }
    }
  }

  /** Waits for the tasks that others have started, and rethrows the first failure. */
  void await() {
    for (int spins = 0; unfinished.get() > 0; spins++) {
      if (spins < SPINS_BEFORE_PARKING) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    Throwable first = failure.get();
    if (first instanceof RuntimeException exception) {
      throw exception;
    }
    if (first instanceof Error error) {
      throw error;
    }
    Checks.notInterrupted();
  }
}
