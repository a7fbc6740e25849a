package org.jelboost.benchmarks.svdd;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Default L-SVDD learns from the normal rows of each file's first half, and scores all others. */
@Command(name = "anomalies", description = "How well default L-SVDD finds labelled anomalies.")
public final class AnomalyStudy implements Callable<Integer> {
  private static final String NORMAL = "0";

  @Parameters(
      paramLabel = "DIR",
      description = "A folder of shuffled CSV files whose last column is 1 for an anomaly, else 0.")
  private Path folder = Path.of("");

  @Override
  public Integer call() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(file -> file.toString().matches(".*\\.csv(\\.gz)?")).sorted().toList();
    }
    MarkdownTable table =
        MarkdownTable.start(
            "Default L-SVDD", "Data", "Training rows", "AUC", "New normal rows rejected");
    double auc = 0;
    double rejected = 0;
    for (Path file : files) {
      Table data = TableReader.withDefaults().withNominalTarget().read(file).table();
      int half = data.rowCount() / 2;
      int[] training =
          Arrays.stream(Detection.rows(data, NORMAL, true)).filter(row -> row < half).toArray();
      int[] test =
          IntStream.range(0, data.rowCount())
              .filter(row -> Arrays.binarySearch(training, row) < 0)
              .toArray();
      SvddModel model = Svdd.withDefaults().withNormalLabel(NORMAL).fit(data.select(training));
      Detection found = Detection.of(model, data.select(test));
      auc += found.auc() / files.size();
      rejected += found.rejectedShare() / files.size();
      table.row(
          String.valueOf(file.getFileName()).replaceFirst("\\.csv.*", ""),
          Integer.toString(training.length),
          fixed(found.auc(), 3),
          fixed(found.rejectedShare(), 3));
    }
    table.row("mean", "", fixed(auc, 3), fixed(rejected, 3));
    return 0;
  }
}
