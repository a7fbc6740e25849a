package org.jelboost.benchmarks.speed;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jelboost.benchmarks.peers.Contender;
import org.jelboost.benchmarks.peers.Recipe;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Quality;
import org.jelboost.benchmarks.support.Race;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.benchmarks.support.Synthetic;
import org.jelboost.data.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Training time at equal rounds, depth and bins, binning included, with test quality beside it. */
@Command(name = "training-speed", description = "Training time beside XGBoost and LightGBM.")
public final class TrainingSpeed implements Callable<Integer> {
  private static final int WARM_UP_ROWS = 2000;

  private record Workload(String key, String title, int depth, Supplier<Split> data) {}

  @Mixin private final ReferenceData reference = new ReferenceData();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "WORK",
      description = "Some of stumps, trees, quantiles, sparse, counts, wide, many-class.")
  private List<String> only = List.of();

  @Option(names = "--runs", description = "Timed runs of each library (default ${DEFAULT-VALUE}).")
  private int runs = 3;

  @Option(names = "--threads", description = "Threads for each library (default ${DEFAULT-VALUE}).")
  private int threads = 2;

  @Override
  public Integer call() throws Exception {
    List<Workload> workloads = workloads();
    MarkdownTable table = table("Training, 100 rounds on " + threads + " threads");
    for (Workload workload : workloads) {
      if (only.isEmpty() || only.contains(workload.key)) {
        List<Contender> boosters = new Recipe(workload.depth, threads).boosters();
        race(table, workload.title, boosters, workload.data.get(), runs);
      }
    }
    return 0;
  }

  private List<Workload> workloads() {
    List<Workload> all = new ArrayList<>();
    Supplier<Split> million =
        () -> new Split(Synthetic.classes(1_000_000, 28, 1), Synthetic.classes(100_000, 28, 2));
    all.add(new Workload("stumps", "Stumps, 1,000,000 × 28", 1, million));
    all.add(new Workload("trees", "Depth 6, 1,000,000 × 28", 6, million));
    all.add(
        new Workload(
            "quantiles",
            "Three quantiles, depth 6, 200,000 × 20",
            6,
            () -> new Split(Synthetic.numbers(200_000, 20, 1), Synthetic.numbers(100_000, 20, 2))));
    all.add(
        new Workload(
            "sparse", "Depth 6, 100,000 × 20,000 at 0.5%, real values", 6, () -> documents(false)));
    all.add(
        new Workload(
            "counts", "Depth 6, 100,000 × 20,000 at 0.5%, word counts", 6, () -> documents(true)));
    if (reference.isGivenFor("prostate and USPS", "prostate.arff.gz", "usps-train.arff.gz")) {
      all.add(
          new Workload(
              "wide",
              "Depth 6, prostate, 77 × 5,966",
              6,
              () -> Split.random(reference.read("prostate.arff.gz"), 77, 1)));
      all.add(
          new Workload(
              "many-class",
              "Depth 6, USPS, 7,291 × 256, 10 classes",
              6,
              () ->
                  new Split(
                      reference.read("usps-train.arff.gz"), reference.read("usps-test.arff.gz"))));
    }
    return all;
  }

  private static Split documents(boolean counts) {
    return new Split(
        Synthetic.documents(100_000, 20_000, 105, counts, 1),
        Synthetic.documents(20_000, 20_000, 105, counts, 2));
  }

  static MarkdownTable table(String title) {
    return MarkdownTable.start(
        title, "Work", "Library", "Seconds", "Times ours", "Peak heap, MB", "Test quality");
  }

  /** Adds a row for each contender. The first is ours. */
  static void race(
      MarkdownTable table, String title, List<Contender> contenders, Split data, int runs)
      throws Exception {
    int[] first = IntStream.range(0, Math.min(WARM_UP_ROWS, data.training().rowCount())).toArray();
    Table few = data.training().select(first);
    String[] qualities = new String[contenders.size()];
    List<Race.Result> results =
        Race.run(
            runs,
            runners(contenders, new Split(few, few), new String[qualities.length]),
            runners(contenders, data, qualities));
    for (int i = 0; i < qualities.length; i++) {
      table.row(
          i == 0 ? title : "",
          contenders.get(i).name(),
          fixed(results.get(i).seconds(), 3),
          fixed(results.get(i).seconds() / results.get(0).seconds(), 2),
          fixed(results.get(i).peakHeapMegabytes(), 0),
          qualities[i]);
    }
  }

  private static List<Race.Runner> runners(
      List<Contender> contenders, Split data, String[] qualities) {
    IntFunction<Race.Runner> runner =
        index ->
            clock -> {
              try (Contender.Entry entry =
                  contenders.get(index).load(data.training(), data.test())) {
                clock.time(entry::fit);
                if (qualities[index] == null) {
                  qualities[index] = quality(data.test(), entry.predict());
                }
              }
            };
    return IntStream.range(0, qualities.length).mapToObj(runner).toList();
  }

  private static String quality(Table test, double[][] predicted) {
    if (!test.schema().target().isNominal()) {
      return "pinball " + fixed(Quality.pinball(test, predicted, Recipe.QUANTILES), 4);
    }
    return predicted[0].length == 2
        ? "AUC " + fixed(Quality.auc(test, predicted), 4)
        : "error " + fixed(Quality.error(test, predicted), 4);
  }
}
