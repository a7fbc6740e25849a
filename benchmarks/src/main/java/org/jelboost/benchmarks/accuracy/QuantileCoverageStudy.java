package org.jelboost.benchmarks.accuracy;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.benchmarks.accuracy.Problems.Problem;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Quality;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.PredictionInterval;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.model.Learner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The share of new rows at or below each default quantile, under repeated cross-validation. */
@Command(name = "quantile-coverage", description = "What the default quantiles cover on new rows.")
public final class QuantileCoverageStudy implements Runnable {
  private static final int FOLDS = 5;

  @Mixin private final ReferenceData reference = new ReferenceData();

  @Override
  public void run() {
    var problems = Problems.all(reference);
    MarkdownTable table =
        MarkdownTable.start(
            "Coverage of the quantiles 0.1, 0.5 and 0.9, and of the 95% interval",
            "Data", "Rows", "QuantileBoost", "LinearQuantile");
    for (Problem problem : problems) {
      Table data = problem.table().get();
      if (!data.schema().target().isNominal()) {
        table.row(
            problem.name(),
            Integer.toString(data.rowCount()),
            coverage(QuantileBoost.withDefaults(), data),
            coverage(LinearQuantile.withDefaults(), data));
      }
    }
  }

  private static String coverage(Learner<QuantileModel> learner, Table data) {
    int splits = data.rowCount() < 1000 ? 4 * FOLDS : FOLDS;
    double[] shares = new double[4];
    for (int i = 0; i < splits; i++) {
      Split split = Split.ofFold(data, Folds.of(data, FOLDS, 1000 + i / FOLDS), i % FOLDS);
      QuantileModel model = learner.fit(split.training());
      double[][] quantiles = model.quantiles(split.test());
      for (int level = 0; level < 3; level++) {
        shares[level] += Quality.coverage(split.test(), quantiles, level) / splits;
      }
      shares[3] += insideInterval(model, split.test()) / splits;
    }
    return Arrays.stream(shares)
        .mapToObj(share -> fixed(share, 3))
        .collect(Collectors.joining(" / "));
  }

  private static double insideInterval(QuantileModel model, Table test) {
    return IntStream.range(0, test.rowCount())
        .map(
            row -> {
              PredictionInterval interval = model.interval(test.row(row), 0.95);
              double target = test.target().get(row);
              return interval.lower() <= target && target <= interval.upper() ? 1 : 0;
            })
        .average()
        .orElseThrow();
  }
}
