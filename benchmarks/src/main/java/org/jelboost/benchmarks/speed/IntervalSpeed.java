package org.jelboost.benchmarks.speed;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Race;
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
public final class IntervalSpeed implements Callable<Integer> {
  @Option(names = "--scores", description = "The number of scores (default ${DEFAULT-VALUE}).")
  private int count = 10_000_000;

  @Option(names = "--runs", description = "Timed runs of each (default ${DEFAULT-VALUE}).")
  private int runs = 3;

  /** Equally likely classes in random order, whose scores are unit normals one apart. */
  private static final class Data {
    private final List<String> labels;
    private final int[] classes;
    private final double[] values;

    Data(int count, String... labels) {
      Random random = new Random(Seeds.DEFAULT);
      this.labels = List.of(labels);
      classes = random.ints(count, 0, labels.length).toArray();
      values = Arrays.stream(classes).mapToDouble(t -> t + random.nextGaussian()).toArray();
    }

    Scores scores() {
      return Scores.of(labels, classes, values);
    }
  }

  @Override
  public Integer call() throws Exception {
    Data two = new Data(Checks.atLeast("--scores", count, 1), "0", "1");
    Data three = new Data(count, "low", "middle", "high");
    Map<String, Race.Work> jobs = new LinkedHashMap<>();
    jobs.put("Arrays.sort of a copy", () -> Arrays.sort(two.values.clone()));
    jobs.put("AUC", () -> Auc.withDefaults().of(two.scores()));
    jobs.put("partial AUC, FPR to 0.1", () -> PartialAuc.upTo(0.1).of(two.scores()));
    jobs.put("partial AUC, FPR to 1", () -> PartialAuc.upTo(1).of(two.scores()));
    jobs.put("VUS", () -> Vus.withDefaults().of(three.scores()));
    jobs.put("ROC curve with 99 intervals", () -> Auc.withDefaults().curve(two.scores()));
    List<Race.Result> results = Race.run(runs, jobs.values().stream().map(Race::whole).toList());

    MarkdownTable table =
        MarkdownTable.start(count + " scores on one thread", "Work", "Seconds", "Times the sort");
    int job = 0;
    for (String name : jobs.keySet()) {
      double seconds = results.get(job++).seconds();
      table.row(name, fixed(seconds, 2), fixed(seconds / results.get(0).seconds(), 2));
    }
    return 0;
  }
}
