package org.jelboost.benchmarks.coverage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.drift.Drift;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.ranking.FeatureRanking;
import org.jelboost.stats.symmetry.SymmetryTest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows how the time of feature ranking, drift and the residual checks grows with the rows. */
@Command(
    name = "ranking-speed",
    description = "Times feature ranking, drift, the symmetry tests and a mean as the rows grow.")
public final class RankingSpeed implements Runnable {

  @Option(names = "--rows", split = ",", description = "The sizes (default ${DEFAULT-VALUE}).")
  List<Integer> sizes = List.of(10_000, 100_000, 1_000_000);

  @Option(names = "--features", description = "Numeric features (default ${DEFAULT-VALUE}).")
  int features = 20;

  @Override
  public void run() {
    Checks.atLeast("--features", features, 1);
    sizes.forEach(rows -> Checks.atLeast("--rows", rows, 6));
    Checks.atLeast("the number of sizes in --rows", sizes.size(), 2);
    GrowthTable.print(features + " features on one thread", sizes, this::jobs);
    MeanSpeed.print();
  }

  private Map<String, Runnable> jobs(int rows) {
    UniformRandomProvider random = Seeds.stream(Seeds.DEFAULT);
    double[] y = Law.STANDARD.sample(random, rows);
    List<Column> columns =
        IntStream.range(0, features).mapToObj(i -> Column.numeric("x" + i)).toList();
    List<Cells> cells =
        IntStream.range(0, features)
            .mapToObj(
                i ->
                    Cells.of(Vectors.of(rows, row -> y[row] / (i + 1) + Law.STANDARD.draw(random))))
            .toList();
    Table table = Table.ofCells(Schema.of(columns), cells);
    double[] classes = Arrays.stream(y).map(value -> value > 0 ? 1 : 0).toArray();
    FeatureRanking ranking = FeatureRanking.withDefaults().withThreads(1);
    Map<String, Runnable> jobs = new LinkedHashMap<>();
    jobs.put(
        "ranking against a class",
        () -> ranking.of(table.withTarget(Column.nominal("y", List.of("0", "1")), classes)));
    jobs.put(
        "ranking against a number", () -> ranking.of(table.withTarget(Column.numeric("y"), y)));
    jobs.put(
        "drift between the halves",
        () -> Drift.withDefaults().withThreads(1).of(half(table, 0), half(table, 1)));
    jobs.put("symmetry of one column by JEL", () -> SymmetryTest.asPublished().of(y));
    jobs.put("symmetry of one column by sign flips", () -> SymmetryTest.withDefaults().of(y));
    return jobs;
  }

  private static Table half(Table table, int parity) {
    return table.select(
        IntStream.range(0, table.rowCount()).filter(row -> row % 2 == parity).toArray());
  }
}
