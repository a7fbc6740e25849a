package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.roc.Auc;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the default intervals, from per-case arrays to limits, beside one sort of the scores. */
@Command(name = "interval-speed", description = "Times the ROC intervals beside Arrays.sort.")
public final class IntervalSpeed implements Runnable {
  @Option(names = "--scores", description = "The number of scores (default ${DEFAULT-VALUE}).")
  int count = 10_000_000;

  @Option(names = "--repeats", description = "Timed runs of each (default ${DEFAULT-VALUE}).")
  int repeats = 5;

  /** Equally likely classes in random order, whose scores are unit normals one apart. */
  private static final class Data {
    private final List<String> labels;
    private final int[] classes;
    private final double[] values;

    Data(int count, String... labels) {
      UniformRandomProvider random = Seeds.stream(Seeds.DEFAULT);
      this.labels = List.of(labels);
      classes = random.ints(count, 0, labels.length).toArray();
      values = Arrays.stream(classes).mapToDouble(t -> t + Law.STANDARD.draw(random)).toArray();
    }

    Scores scores() {
      return Scores.of(labels, classes, values);
    }

    void sort() {
      Arrays.sort(values.clone());
    }
  }

  @Override
  public void run() {
    Checks.atLeast("--repeats", repeats, 1);
    Data two = new Data(Checks.atLeast("--scores", count, 1), "0", "1");
    Data three = new Data(count, "low", "middle", "high");
    Map<String, Runnable> jobs = new LinkedHashMap<>();
    jobs.put("Arrays.sort of a copy", two::sort);
    jobs.put("AUC", () -> Auc.withDefaults().of(two.scores()));
    jobs.put("partial AUC, FPR to 0.1", () -> PartialAuc.upTo(0.1).of(two.scores()));
    jobs.put("partial AUC, FPR to 1", () -> PartialAuc.upTo(1).of(two.scores()));
    jobs.put("VUS", () -> Vus.withDefaults().of(three.scores()));
    jobs.put("ROC curve with 99 intervals", () -> Auc.withDefaults().curve(two.scores()));
    print(List.copyOf(jobs.keySet()), List.copyOf(jobs.values()));
  }

  /** The jobs take turns, after a round that warms them up. */
  private void print(List<String> names, List<Runnable> jobs) {
    double[][] wall = new double[jobs.size()][repeats];
    double[][] cpu = new double[jobs.size()][repeats];
    jobs.forEach(Runnable::run);
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (int job = 0; job < jobs.size(); job++) {
        long wallStart = System.nanoTime();
        long cpuStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        jobs.get(job).run();
        cpu[job][repeat] =
            (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuStart) / 1e9;
        wall[job][repeat] = (System.nanoTime() - wallStart) / 1e9;
      }
    }
    MarkdownTable table =
        MarkdownTable.start(
            count + " scores on one thread, medians of " + repeats,
            "Work",
            "Seconds",
            "Times the sort",
            "Thread CPU seconds",
            "Times the sort");
    for (int job = 0; job < jobs.size(); job++) {
      table.row(
          names.get(job),
          fixed(median(wall[job]), 2),
          fixed(median(wall[job]) / median(wall[0]), 2),
          fixed(median(cpu[job]), 2),
          fixed(median(cpu[job]) / median(cpu[0]), 2));
    }
  }

  private static double median(double[] times) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
