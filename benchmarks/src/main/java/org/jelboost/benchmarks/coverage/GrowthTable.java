package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.stats.internal.Vectors;

/** Prints the least CPU time of jobs at several sizes, and how it grows between the last two. */
final class GrowthTable {
  private static final int REPEATS = 3;
  private static final int MOST_IN_A_TURN = 10;

  private GrowthTable() {}

  /** Takes at least two sizes, and for each the same jobs by name. */
  static void print(
      String title, List<Integer> sizes, IntFunction<Map<String, Runnable>> jobsOfSize) {
    List<Map<String, Runnable>> jobs = sizes.stream().map(jobsOfSize::apply).toList();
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
    for (String name : jobs.get(0).keySet()) {
      double[] times =
          leastSeconds(
              sizes, jobs.stream().map(each -> Objects.requireNonNull(each.get(name))).toList());
      List<String> cells = new ArrayList<>(List.of(name));
      Arrays.stream(times).forEach(time -> cells.add(fixed(time, 3)));
      cells.add(fixed(times[last] / times[last - 1], 1));
      table.row(cells);
    }
  }

  /**
   * The sizes take turns, and a smaller one is run several times in its turn. Otherwise a short job
   * would be the only one to fit in a quiet moment of the machine.
   */
  private static double[] leastSeconds(List<Integer> sizes, List<Runnable> jobs) {
    double[] least = Vectors.filled(sizes.size(), Double.POSITIVE_INFINITY);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (int k = 0; k < least.length; k++) {
        int runs =
            Math.max(1, Math.min(MOST_IN_A_TURN, sizes.get(least.length - 1) / sizes.get(k)));
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int run = 0; run < runs; run++) {
          jobs.get(k).run();
        }
        long spent = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        least[k] = Math.min(least[k], spent / 1e9 / runs);
      }
    }
    return least;
  }
}
