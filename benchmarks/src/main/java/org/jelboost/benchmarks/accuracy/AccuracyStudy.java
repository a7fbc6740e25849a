package org.jelboost.benchmarks.accuracy;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jelboost.benchmarks.accuracy.Problems.Problem;
import org.jelboost.benchmarks.peers.Contender;
import org.jelboost.benchmarks.peers.Recipe;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Quality;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Test loss with no settings at all, on the same splits for every library. */
@Command(name = "accuracy", description = "Default test loss beside XGBoost's and LightGBM's.")
public final class AccuracyStudy implements Callable<Integer> {
  private static final int FOLDS = 4;
  private static final long FIRST_SEED = 1000;

  @Mixin private final ReferenceData reference = new ReferenceData();

  @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Only these tables.")
  private List<String> only = List.of();

  @Option(names = "--threads", description = "Threads for each library (default ${DEFAULT-VALUE}).")
  private int threads = 2;

  @Option(names = "--splits", description = "Splits of every table (default: by its size).")
  private int fixedSplits;

  @Override
  public Integer call() throws Exception {
    List<Problem> problems =
        Problems.all(reference).stream()
            .filter(problem -> only.isEmpty() || only.contains(problem.name()))
            .toList();
    compare("Test log loss", problems, true);
    compare("Test pinball loss, mean over the quantiles 0.1, 0.5 and 0.9", problems, false);
    return 0;
  }

  private void compare(String title, List<Problem> problems, boolean classes) throws Exception {
    MarkdownTable table =
        MarkdownTable.start(
            title,
            "Data",
            "Source",
            "Rows × columns",
            "Splits",
            "jelboost",
            "XGBoost",
            "LightGBM",
            "Against the better",
            "Our seconds a fit");
    List<Double> ratios = new ArrayList<>();
    for (Problem problem : problems) {
      Table data = problem.table().get();
      if (data.schema().target().isNominal() == classes) {
        ratios.add(compare(problem, data, table));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%nLowest on %d of %d; at worst %.3f times the better peer's.%n",
        ratios.stream().filter(ratio -> ratio < 1).count(),
        ratios.size(),
        ratios.stream().mapToDouble(ratio -> ratio).max().orElse(Double.NaN));
  }

  private double compare(Problem problem, Table data, MarkdownTable table) throws Exception {
    List<Contender> contenders = Recipe.defaults(threads).boosters();
    int splits = fixedSplits > 0 ? fixedSplits : splitsFor(data);
    double[] losses = new double[contenders.size()];
    double seconds = 0;
    for (int i = 0; i < splits; i++) {
      Split split = Split.ofFold(data, Folds.of(data, FOLDS, FIRST_SEED + i / FOLDS), i % FOLDS);
      for (int contender = 0; contender < losses.length; contender++) {
        long start = System.nanoTime();
        double[][] predicted =
            contenders.get(contender).fitAndPredict(split.training(), split.test());
        seconds += contender == 0 ? (System.nanoTime() - start) / 1e9 / splits : 0;
        losses[contender] += loss(split.test(), predicted) / splits;
      }
    }
    double ratio = losses[0] / Math.min(losses[1], losses[2]);
    table.row(
        problem.name(),
        problem.source().name().toLowerCase(Locale.ROOT),
        data.rowCount() + " × " + data.featureCount(),
        Integer.toString(splits),
        fixed(losses[0], 4),
        fixed(losses[1], 4),
        fixed(losses[2], 4),
        fixed(ratio, 3),
        fixed(seconds, 2));
    return ratio;
  }

  /** Small tables are cheap, and those of few rows are noisy, so they get more splits. */
  private static int splitsFor(Table data) {
    long cells = (long) data.rowCount() * data.featureCount();
    return cells < 20_000 || data.rowCount() < 200 ? 3 * FOLDS : cells < 500_000 ? FOLDS : 2;
  }

  static double loss(Table test, double[][] predicted) {
    return test.schema().target().isNominal()
        ? Quality.logLoss(test, predicted)
        : Quality.pinball(test, predicted, Recipe.QUANTILES);
  }
}
