package org.jelboost.benchmarks.support;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.List;
import org.jelboost.internal.Checks;

/**
 * Times rivals in one process: a warm-up each, then alternating runs, of which the median counts.
 */
public final class Race {
  /** A rival. It may prepare and clean up around the part that it hands to the clock. */
  @FunctionalInterface
  public interface Runner {
    void run(Clock clock) throws Exception;
  }

  /** The part that counts. */
  @FunctionalInterface
  public interface Work {
    void run() throws Exception;
  }

  /**
   * A rival's medians.
   *
   * @param peakHeapMegabytes above the heap at the start, garbage included; native memory is not
   */
  public record Result(double seconds, double peakHeapMegabytes) {}

  /** Measures one run. */
  public static final class Clock {
    private Result result = new Result(Double.NaN, Double.NaN);

    private Clock() {}

    public void time(Work work) throws Exception {
      long before = liveHeapBytes();
      HEAP.forEach(MemoryPoolMXBean::resetPeakUsage);
      long start = System.nanoTime();
      work.run();
      double seconds = (System.nanoTime() - start) / 1e9;
      long peak = HEAP.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
      result = new Result(seconds, Math.max(0, peak - before) / 1e6);
    }
  }

  private static final List<MemoryPoolMXBean> HEAP =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .toList();

  /** Short work is repeated for this long, or the compiler would still be at it during the runs. */
  private static final long WARM_UP_NANOS = 2_000_000_000L;

  /** A rival that takes longer than this runs only once. */
  private static final double SLOW_SECONDS = 30;

  private static final double QUICK_SECONDS = 0.5;

  private Race() {}

  /** A rival with nothing to prepare. */
  public static Runner whole(Work work) {
    return clock -> clock.time(work);
  }

  /** The result of each runner, in order. */
  public static List<Result> run(int runs, List<Runner> runners) throws Exception {
    return run(runs, runners, runners);
  }

  /** The same, warming up on lighter work. */
  public static List<Result> run(int runs, List<Runner> warmUps, List<Runner> runners)
      throws Exception {
    Checks.atLeast("--runs", runs, 1);
    for (Runner runner : warmUps) {
      warmUp(runner);
    }
    Result[][] results = new Result[runners.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int runner = 0; runner < results.length; runner++) {
        Result first = results[runner][0];
        if (run == 0) {
          results[runner][0] = first(runners.get(runner));
        } else {
          results[runner][run] = first.seconds > SLOW_SECONDS ? first : once(runners.get(runner));
        }
      }
    }
    return Arrays.stream(results).map(Race::medians).toList();
  }

  /** Lighter work takes other paths, whose compilation would be much of a quick rival's time. */
  private static Result first(Runner runner) throws Exception {
    Result result = once(runner);
    return result.seconds < QUICK_SECONDS ? warmUp(runner) : result;
  }

  /** The result of the last repeat. */
  private static Result warmUp(Runner runner) throws Exception {
    long start = System.nanoTime();
    Result last;
    do {
      last = once(runner);
    } while (System.nanoTime() - start < WARM_UP_NANOS);
    return last;
  }

  private static Result once(Runner runner) throws Exception {
    Clock clock = new Clock();
    runner.run(clock);
    return clock.result;
  }

  /** The heap in use after a collection. */
  public static long liveHeapBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static Result medians(Result[] runs) {
    return new Result(
        Arrays.stream(runs).mapToDouble(Result::seconds).sorted().toArray()[runs.length / 2],
        Arrays.stream(runs)
            .mapToDouble(Result::peakHeapMegabytes)
            .sorted()
            .toArray()[runs.length / 2]);
  }
}
