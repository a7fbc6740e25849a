package org.jelboost.benchmarks.speed;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jelboost.benchmarks.peers.Jelboost;
import org.jelboost.benchmarks.peers.Recipe;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Race;
import org.jelboost.benchmarks.support.Synthetic;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Table;
import org.jelboost.model.Fit;
import org.jelboost.roc.Auc;
import org.jelboost.roc.Scores;
import picocli.CommandLine.Command;

/** How memory and time grow with the data. */
@Command(name = "growth", description = "Training memory, and time against the number of rows.")
public final class Growth implements Callable<Integer> {
  private static final int ROUNDS = 30;

  @Override
  public Integer call() throws Exception {
    Table million = Synthetic.classes(1_000_000, 28, 1);
    memory(million);
    MarkdownTable table =
        MarkdownTable.start(
            "Ten times the rows", "Work", "Rows", "Seconds for a tenth", "for all", "Ratio");
    Jelboost stumps = new Jelboost(new Recipe(1, 2));
    Jelboost trees = new Jelboost(new Recipe(6, 2));
    time(table, "100 stumps, 28 columns", million, stumps.classifier()::fit);
    time(
        table,
        "30 trees of depth 6, 28 columns",
        million,
        trees.classifier().withRounds(ROUNDS)::fit);
    time(
        table,
        "30 rounds of three quantiles, 20 columns",
        Synthetic.numbers(1_000_000, 20, 1),
        trees.regressor().withRounds(ROUNDS)::fit);
    time(table, "AUC interval", Synthetic.scores(10_000_000, 1), Growth::auc);
    return 0;
  }

  private static void memory(Table million) {
    MarkdownTable table =
        MarkdownTable.start(
            "Live heap that a running ProbitBoost fit adds to its input",
            "Work",
            "MB",
            "1.5 bytes a stored cell + 64 a row, MB");
    ProbitBoost trees = new Jelboost(new Recipe(6, 2)).classifier();
    memory(table, "1,000,000 × 28, depth 6", million, trees);
    memory(table, "1,000,000 × 28, defaults", million, ProbitBoost.withDefaults());
    memory(
        table,
        "20,000 × 28, defaults",
        Synthetic.classes(20_000, 28, 1),
        ProbitBoost.withDefaults());
    memory(
        table,
        "100,000 × 20,000 at 0.5%, depth 6",
        Synthetic.documents(100_000, 20_000, 105, true, 1),
        trees);
  }

  private static void memory(MarkdownTable table, String title, Table data, ProbitBoost learner) {
    long before = Race.liveHeapBytes();
    Fit<?> fit = learner.start(data);
    IntStream.range(0, 10).forEach(round -> fit.step());
    long added = Race.liveHeapBytes() - before;
    // A further step keeps the fit alive through the measurement.
    fit.step();
    long cells =
        IntStream.range(0, data.featureCount()).mapToLong(i -> data.feature(i).storedCount()).sum();
    table.row(title, fixed(added / 1e6, 1), fixed((1.5 * cells + 64.0 * data.rowCount()) / 1e6, 1));
  }

  private static void time(MarkdownTable table, String title, Table all, Consumer<Table> work)
      throws Exception {
    Table tenth = all.select(IntStream.range(0, all.rowCount() / 10).toArray());
    List<Race.Result> results =
        Race.run(
            3, List.of(Race.whole(() -> work.accept(tenth)), Race.whole(() -> work.accept(all))));
    double small = results.get(0).seconds();
    double large = results.get(1).seconds();
    table.row(
        title,
        Integer.toString(all.rowCount()),
        fixed(small, 3),
        fixed(large, 3),
        fixed(large / small, 1));
  }

  private static void auc(Table table) {
    int[] classes =
        IntStream.range(0, table.rowCount()).map(row -> (int) table.target().get(row)).toArray();
    Auc.withDefaults()
        .of(Scores.of(table.schema().target().levels(), classes, table.feature(0).toArray()));
  }
}
