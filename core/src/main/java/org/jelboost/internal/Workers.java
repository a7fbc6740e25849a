package org.jelboost.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on a bounded number of threads, the caller's among them.
 *
 * <p>A boosting round is a string of sub-millisecond phases. Unlike a fork-join, a phase here never
 * waits for a helper that has not started, and there is no pool to close when a fit is abandoned.
 */
public final class Workers {
  /** Runs everything on the calling thread. */
  public static final Workers SERIAL = new Workers(1);

  private static final int MAX_THREADS = 1024;
  private static final int ROWS_PER_BLOCK = 16_384;
  private static final long LEAST_WORK_TO_SHARE = 60_000;
  private static final int SPINS_BEFORE_PARKING = 4_000;
  private static final Executor HELPERS = Executors.newCachedThreadPool(Workers::daemon);

  /** One numbered piece of work. */
  @FunctionalInterface
  public interface Task {
    /**
     * No two tasks of one call run at once with the same {@code worker}, so it can index scratch.
     */
    void run(int index, int worker);
  }

  /** Work on the rows from {@code from} up to, but not including, {@code to}. */
  @FunctionalInterface
  public interface Block {
    void run(int from, int to);
  }

  /** Work on a block of rows that yields a number. */
  @FunctionalInterface
  public interface BlockSum {
    double of(int from, int to);
  }

  private final int threads;

  private Workers(int threads) {
    this.threads = threads;
  }

  /** Workers on {@code threads} threads; 0 means one for each core. */
  public static Workers of(int threads) {
    return new Workers(
        checkThreads(threads) == 0 ? Runtime.getRuntime().availableProcessors() : threads);
  }

  public static int checkThreads(int threads) {
    return Checks.between("threads", threads, 0, MAX_THREADS);
  }

  public int threads() {
    return threads;
  }

  /** These workers if about {@code nanoseconds} of work repays waking a thread, else the caller. */
  public Workers forWork(long nanoseconds) {
    return nanoseconds < LEAST_WORK_TO_SHARE ? SERIAL : this;
  }

  /** As many of these workers as can each hold {@code bytes} in half the heap, and at least one. */
  public Workers forMemory(long bytes) {
    long fitting = Runtime.getRuntime().maxMemory() / 2 / Math.max(1, bytes);
    return new Workers((int) Math.max(1, Math.min(threads, fitting)));
  }

  /**
   * Runs tasks 0 to {@code count} − 1 and rethrows the first failure.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public void forEach(int count, Task task) {
    if (threads == 1 || count <= 1) {
      for (int index = 0; index < count; index++) {
        Checks.notInterrupted();
        task.run(index, 0);
      }
      return;
    }
    Phase phase = new Phase(count, task);
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      int worker = helper;
      HELPERS.execute(() -> phase.work(worker));
    }
    phase.work(0);
    phase.await();
  }

  /** The result of {@code work} for each item, in order. */
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    forEach(items.size(), (index, worker) -> results.set(index, work.apply(items.get(index))));
    return results;
  }

  /** Covers rows 0 to {@code rows} − 1 with blocks whose bounds do not depend on the threads. */
  public void forBlocks(int rows, Block block) {
    forEach(blocks(rows), (index, worker) -> block.run(start(index), end(index, rows)));
  }

  /** Adds block results in block order, so that the sum is the same for any thread count. */
  public double sumBlocks(int rows, BlockSum block) {
    double sum = 0;
    for (double part : mapBlocks(rows, block)) {
      sum += part;
    }
    return sum;
  }

  /** The result of each block, in block order. */
  public double[] mapBlocks(int rows, BlockSum block) {
    double[] parts = new double[blocks(rows)];
    forEach(
        parts.length, (index, worker) -> parts[index] = block.of(start(index), end(index, rows)));
    return parts;
  }

  private static int blocks(int rows) {
    return rows == 0 ? 0 : (rows - 1) / ROWS_PER_BLOCK + 1;
  }

  private static int start(int block) {
    return block * ROWS_PER_BLOCK;
  }

  private static int end(int block, int rows) {
    return start(block) + Math.min(ROWS_PER_BLOCK, rows - start(block));
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "jelboost-worker");
    thread.setDaemon(true);
    return thread;
  }

  private static final class Phase {
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final int count;
    private final Task task;

    Phase(int count, Task task) {
      this.count = count;
      this.task = task;
      this.unfinished = new AtomicInteger(count);
    }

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
}
