package org.jelboost.benchmarks.papers;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Quality;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.ClassSimulation;
import org.jelboost.datasets.Datasets;
import org.jelboost.datasets.LabelNoise;
import org.jelboost.stats.internal.Vectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tables II and IV of Xiao, Luo, Zhong and Dang, with our defaults beside them. */
@Command(name = "noise-paper", description = "CB-AdaBoost under flipped labels.")
public final class NoisePaper implements Runnable {
  private static final int RUNS = 30;
  private static final int FEWER_RUNS = 10;
  private static final double[] FLIPPED = {0, 0.1, 0.2, 0.3};

  @Mixin private final ReferenceData reference = new ReferenceData();

  @Override
  public void run() {
    MarkdownTable table =
        MarkdownTable.start(
            "Test error with 0 / 10 / 20 / 30% of the training labels flipped",
            "Data", "Runs", "Paper", "Ours, as published", "Ours, defaults", "AdaBoost");
    compare(
        table,
        "Normal, 500 rows",
        RUNS,
        simulated(ClassSimulation.NORMAL),
        ".081 / .084 / .085 / .103");
    compare(
        table,
        "Sine, 500 rows",
        RUNS,
        simulated(ClassSimulation.SINE),
        ".183 / .189 / .210 / .226");
    compare(table, "wdbc", RUNS, halves(Datasets.load("wdbc")), "– / .059 / .074 / .121");
    compare(
        table,
        "wine",
        RUNS,
        halves(firstAgainstRest(Datasets.load("wine"))),
        "– / .047 / .086 / .153");
    if (reference.isGivenFor("the other sets of Table IV")) {
      compare(table, "pima", FEWER_RUNS, halves("pima"), "– / .256 / .275 / .292");
      compare(table, "australian", FEWER_RUNS, halves("australian"), "– / .169 / .173 / .201");
      compare(table, "heart", FEWER_RUNS, halves("heart-statlog"), "– / .202 / .222 / .248");
      compare(table, "seeds", FEWER_RUNS, halves("seeds"), "– / .107 / .122 / .203");
      compare(table, "ecoli", FEWER_RUNS, halves("ecoli"), "– / .059 / .084 / .136");
      compare(table, "haberman", FEWER_RUNS, halves("haberman"), "– / .264 / .271 / .321");
      compare(table, "banknote", FEWER_RUNS, halves("banknote"), "– / .012 / .038 / .072");
    }
  }

  private static void compare(
      MarkdownTable table, String name, int runs, IntFunction<Split> splits, String paper) {
    table.row(
        name,
        Integer.toString(runs),
        paper,
        errors(runs, splits, CbAdaBoost.asPublished().withThreads(1)::fit),
        errors(runs, splits, CbAdaBoost.withDefaults().withThreads(1)::fit),
        errors(runs, splits, NoisePaper::adaBoost));
  }

  private static BoostedClassifier adaBoost(Table table) {
    double[] certain = Vectors.filled(table.rowCount(), 1);
    return CbAdaBoost.asPublished().withThreads(1).withConfidences(certain).fit(table);
  }

  private static String errors(
      int runs, IntFunction<Split> splits, Function<Table, BoostedClassifier> learner) {
    return Arrays.stream(FLIPPED)
        .map(
            share ->
                IntStream.range(0, runs)
                    .parallel()
                    .mapToDouble(run -> error(splits.apply(run), share, run, learner))
                    .average()
                    .orElseThrow())
        .mapToObj(error -> fixed(error, 3).substring(1))
        .collect(Collectors.joining(" / "));
  }

  private static double error(
      Split split, double share, int run, Function<Table, BoostedClassifier> learner) {
    BoostedClassifier model = learner.apply(LabelNoise.flip(split.training(), share, RUNS + run));
    return Quality.error(split.test(), model.probabilities(split.test()));
  }

  private static IntFunction<Split> simulated(ClassSimulation simulation) {
    Table test = simulation.sample(10_000, -1);
    return run -> new Split(simulation.sample(500, run), test);
  }

  private IntFunction<Split> halves(String name) {
    return halves(firstAgainstRest(reference.read(name + ".arff")));
  }

  private static IntFunction<Split> halves(Table data) {
    return run -> Split.random(data, data.rowCount() / 2, run);
  }

  private static Table firstAgainstRest(Table data) {
    double[] labels =
        Arrays.stream(data.target().toArray()).map(label -> label == 0 ? 0 : 1).toArray();
    return data.withTarget(
        Column.nominal(data.schema().target().name(), List.of("first", "rest")), labels);
  }
}
