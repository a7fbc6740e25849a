package org.jelboost.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs numbered tasks on a bounded number of threads, the caller's among them.
 *
 * <p>A boosting round is a string of sub-millisecond phases. Unlike a fork-join, a phase here never
 * waits for a helper that has not started, and there is no pool to close when a fit is abandoned.
 */
public final class Workers {
  /** Runs everything on the calling thread. */
  public static final Workers SERIAL = new Workers(1);

  public static final int MAX_THREADS = 1024;
  private static final int ROWS_PER_BLOCK = 16_384;
  private static final long LEAST_WORK_TO_SHARE = 30_000;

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

  /** Work on a block of rows that yields several numbers. */
  @FunctionalInterface
  public interface BlockSums {
    double[] of(int from, int to);
  }

  private final int threads;
  private final List<Helper> helpers;

  private Workers(int threads) {
    this.threads = threads;
    this.helpers = IntStream.range(1, threads).mapToObj(Helper::new).toList();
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
    int busy = Math.min(threads, count);
    Phase phase = new Phase(count, busy, task);
    for (int worker = 1; worker < busy; worker++) {
      helpers.get(worker - 1).offer(phase);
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
    int blocks = partsOfAtMost(ROWS_PER_BLOCK, rows);
    forEach(
        blocks,
        (index, worker) -> block.run(start(index, blocks, rows), start(index + 1, blocks, rows)));
  }

  /** Adds block results in block order, so that the sum is the same for any thread count. */
  public double sumBlocks(int rows, BlockSum block) {
    return Arrays.stream(mapBlocks(rows, block)).reduce(0, Double::sum);
  }

  /** The same for {@code count} sums at once. */
  public double[] sumBlocks(int rows, int count, BlockSums block) {
    double[] sums = new double[count];
    for (double[] part : eachBlock(rows, block)) {
      for (int i = 0; i < count; i++) {
        sums[i] += part[i];
      }
    }
    return sums;
  }

  /** The result of each block, in block order. */
  public double[] mapBlocks(int rows, BlockSum block) {
    double[][] parts = eachBlock(rows, (from, to) -> new double[] {block.of(from, to)});
    return Arrays.stream(parts).mapToDouble(part -> part[0]).toArray();
  }

  private double[][] eachBlock(int rows, BlockSums block) {
    int blocks = partsOfAtMost(ROWS_PER_BLOCK, rows);
    double[][] parts = new double[blocks][];
    forEach(
        blocks,
        (index, worker) ->
            parts[index] = block.of(start(index, blocks, rows), start(index + 1, blocks, rows)));
    return parts;
  }

  /** How many equal parts of at most {@code size} cover the rows: even, to suit pairs of cores. */
  public static int partsOfAtMost(int size, int rows) {
    int parts = (int) (((long) rows + size - 1) / size);
    return parts > 1 ? parts + parts % 2 : parts;
  }

  private static int start(int block, int blocks, int rows) {
    return (int) ((long) rows * block / blocks);
  }
}
