package org.jelboost.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of one call of {@link Workers#forEach}. Each worker starts on its own stretch of them,
 * so that from phase to phase the same rows stay in the same core's cache, and then helps with the
 * others.
 */
final class Phase {
  private static final int SPINS_BEFORE_PARKING = 4_000;

  private final Thread caller = Thread.currentThread();
  private final AtomicIntegerArray nextOfStretch;
  private final AtomicInteger unfinished;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final int count;
  private final Workers.Task task;

  Phase(int count, int workers, Workers.Task task) {
    this.count = count;
    this.nextOfStretch = new AtomicIntegerArray(workers);
    this.task = task;
    this.unfinished = new AtomicInteger(count);
  }

  /** Runs tasks until none is left to start. The caller is worker 0. */
  void work(int worker) {
    int stretches = nextOfStretch.length();
    for (int turn = 0; turn < stretches; turn++) {
      int stretch = (worker + turn) % stretches;
      int from = (int) ((long) count * stretch / stretches);
      int size = (int) ((long) count * (stretch + 1) / stretches) - from;
      for (int i = nextOfStretch.getAndIncrement(stretch);
          i < size;
          i = nextOfStretch.getAndIncrement(stretch)) {
        run(from + i, worker);
      }
    }
  }

  private void run(int index, int worker) {
    try {
      if (failure.get() == null && !caller.isInterrupted()) {
        task.run(index, worker);
      }
    } catch (Throwable e) {
      // Code that a host supplies can throw a checked exception without declaring it.
      failure.compareAndSet(null, e);
    }
    if (unfinished.decrementAndGet() == 0 && worker != 0) {
      LockSupport.unpark(caller);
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
    if (first != null) {
      Phase.<RuntimeException>rethrow(first);
    }
    Checks.notInterrupted();
  }

  /** Unwrapped, so that the caller gets the same failure for any number of threads. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}
