package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Seeds;

/** Times the interval for the mean of heavy-tailed values, as their number grows. */
final class MeanSpeed {
  private static final int REPEATS = 3;
  private static final Law PARETO = random -> Math.pow(1 - random.nextDouble(), -1 / 2.1);

  private MeanSpeed() {}

  static void print(long seed) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    MarkdownTable table =
        MarkdownTable.start(
            "The mean of Pareto(2.1) values, in a heap of %d MB; best of %d"
                .formatted(Runtime.getRuntime().maxMemory() >> 20, REPEATS),
            "Values",
            "Thread CPU nanoseconds a value",
            "Result");
    for (int count = 100_000; count <= 10_000_000; count *= 10) {
      double[] values = PARETO.sample(Seeds.stream(seed), count);
      double best = Double.POSITIVE_INFINITY;
      String result = "";
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        long start = clock.getCurrentThreadCpuTime();
        Estimate mean = EmpiricalLikelihood.withDefaults().mean(values);
        best = Math.min(best, (double) (clock.getCurrentThreadCpuTime() - start) / count);
        result = mean.toString();
      }
      table.row(Integer.toString(count), fixed(best, 0), result);
    }
  }
}
