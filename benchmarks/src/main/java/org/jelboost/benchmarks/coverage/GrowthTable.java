package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.jelboost.benchmarks.support.MarkdownTable;

/** Prints the least CPU time of jobs at several sizes, and how it grows between the last two. */
final class GrowthTable {
  private static final int REPEATS = 3;

  private GrowthTable() {}

  /** Takes at least two sizes, and for each the same jobs by name. */
  static void print(
      String title, List<Integer> sizes, IntFunction<Map<String, Runnable>> jobsOfSize) {
    Map<String, double[]> seconds = new LinkedHashMap<>();
    // The largest size goes first, so that the others are timed in compiled code and a grown heap.
    for (int k = sizes.size() - 1; k >= 0; k--) {
      int place = k;
      jobsOfSize
          .apply(sizes.get(k))
          .forEach(
              (name, job) ->
                  seconds.computeIfAbsent(name, key -> new double[sizes.size()])[place] =
                      leastSeconds(job));
    }
    int last = sizes.size() - 1;
    double allowed =
        sizes.get(last)
            * Math.log(sizes.get(last))
            / (sizes.get(last - 1) * Math.log(sizes.get(last - 1)));
    List<String> header = new ArrayList<>(List.of("Work"));
    sizes.forEach(size -> header.add(String.format(Locale.ROOT, "%,d rows", size)));
    header.add("Last growth (n log n: " + fixed(allowed, 1) + ")");
    MarkdownTable table =
        MarkdownTable.start(
            "%s: thread CPU seconds, best of %d, in a heap of %d MB"
                .formatted(title, REPEATS, Runtime.getRuntime().maxMemory() >> 20),
            header.toArray(String[]::new));
    seconds.forEach(
        (name, times) -> {
          List<String> cells = new ArrayList<>(List.of(name));
          Arrays.stream(times).forEach(time -> cells.add(fixed(time, 3)));
          cells.add(fixed(times[last] / times[last - 1], 1));
          table.row(cells);
        });
  }

  private static double leastSeconds(Runnable job) {
    long least = Long.MAX_VALUE;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      job.run();
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return least / 1e9;
  }
}
