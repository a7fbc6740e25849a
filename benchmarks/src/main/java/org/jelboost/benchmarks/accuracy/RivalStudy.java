package org.jelboost.benchmarks.accuracy;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jelboost.benchmarks.peers.Rival;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Synthetic;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.TableReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Our defaults beside a {@link Rival}: test loss, processor time, and what our model costs. */
@Command(name = "rival", description = "Default test loss beside a tuned XGBoost's or LightGBM's.")
public final class RivalStudy implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A table of shuffled rows with the target last. Its last third is the test.")
  private List<Path> files = List.of();

  @Override
  public Integer call() throws Exception {
    MarkdownTable table =
        MarkdownTable.start(
            "Test log loss, or mean pinball loss at 0.1, 0.5 and 0.9",
            "Table",
            "Training rows × columns",
            "jelboost",
            "Rival",
            "Ratio",
            "Our seconds",
            "The rival's",
            "Our model, MB",
            "Our µs a row",
            "Inside our 80% interval");
    warmUp();
    List<Double> ratios = new ArrayList<>();
    for (Path file : files) {
      ratios.add(compare(file, table));
    }
    System.out.printf(
        Locale.ROOT,
        "%nThe ratios' geometric mean is %.3f, and the largest is %.3f.%n",
        Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow()),
        ratios.stream().mapToDouble(ratio -> ratio).max().orElseThrow());
    return 0;
  }

  /** Has the JVM compile our loops, so that the first tables do not pay for it. */
  private static void warmUp() {
    ProbitBoost.withDefaults().withThreads(1).fit(Synthetic.mixedWithGaps(4000, 1));
    QuantileBoost.withDefaults().withThreads(1).withRounds(100).fit(Synthetic.numbers(3000, 15, 1));
  }

  private static double compare(Path file, MarkdownTable table) throws Exception {
    Table data = TableReader.withDefaults().read(file).table();
    int cut = (int) (2L * data.rowCount() / 3);
    Table training = data.select(IntStream.range(0, cut).toArray());
    Table test = data.select(IntStream.range(cut, data.rowCount()).toArray());
    double start = processorSeconds();
    BoostedModel model =
        data.schema().target().isNominal()
            ? ProbitBoost.withDefaults().withThreads(1).fit(training)
            : QuantileBoost.withDefaults().withThreads(1).fit(training);
    double fitted = processorSeconds();
    double[][] predicted =
        model instanceof BoostedClassifier classifier
            ? classifier.probabilities(test)
            : ((QuantileModel) model).quantiles(test);
    double finished = processorSeconds();
    double theirs = AccuracyStudy.loss(test, Rival.fitAndPredict(training, test));
    double theirSeconds = processorSeconds() - finished;
    double ours = AccuracyStudy.loss(test, predicted);
    table.row(
        String.valueOf(file.getFileName()).replaceFirst("\\..*", ""),
        cut + " × " + data.featureCount(),
        fixed(ours, 4),
        fixed(theirs, 4),
        fixed(ours / theirs, 3),
        fixed(finished - start, 1),
        fixed(theirSeconds, 1),
        fixed(model.save().bytes().length / 1e6, 1),
        fixed(1e6 * (finished - fitted) / test.rowCount(), 0),
        model instanceof QuantileModel ? fixed(inside(test, predicted), 3) : "");
    return ours / theirs;
  }

  private static double inside(Table test, double[][] quantiles) {
    double[] y = test.target().toArray();
    return IntStream.range(0, y.length)
        .map(row -> y[row] >= quantiles[row][0] && y[row] <= quantiles[row][2] ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /** Of the whole process, so that the compiler and the garbage collector count too. */
  private static double processorSeconds() {
    Duration used = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    return used.toNanos() / 1e9;
  }
}
