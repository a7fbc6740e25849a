package org.jelboost.benchmarks.papers;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.boost.StepSize;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.datasets.QuantileSimulation;
import org.jelboost.model.Learner;
import org.jelboost.stats.loss.internal.RowLosses;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tables 3, 4, 7 and 8 of Zheng (2011). Each level is fitted alone, as in the paper. */
@Command(name = "quantile-paper", description = "Smooth quantile regression's experiments.")
public final class QuantilePaper implements Runnable {
  private static final int RUNS = 100;

  /** Gradient descent takes thousands of rounds. */
  private static final int LINEAR_RUNS = 20;

  private static final int SIMULATED_TEST_ROWS = 10_000;
  private static final int BOSTON_TRAINING_ROWS = 150;
  private static final double[] LEVELS = {0.25, 0.5, 0.75};

  @Mixin private final ReferenceData reference = new ReferenceData();

  @Override
  public void run() {
    MarkdownTable table =
        MarkdownTable.start(
            "Test error at τ = .25 / .5 / .75, mean of 100 runs (linear: 20)",
            "Data",
            "Learner",
            "Paper",
            "Ours");
    simulation(
        table,
        "Simulation 2",
        QuantileSimulation.simulation2(),
        100,
        ".580 / .532 / .538",
        ".644 / .587 / .582",
        ".692 / .624 / .631",
        ".694 / .625 / .633");
    simulation(
        table,
        "Simulation 3",
        QuantileSimulation.simulation3(),
        50,
        "1.326 / 1.180 / 1.331",
        "1.524 / 1.509 / 1.531",
        "2.842 / 2.642 / 2.859",
        "2.842 / 2.642 / 2.859");
    if (reference.isGivenFor("Boston and BigMac")) {
      Table boston = prepared(reference.read("boston-corrected.arff").without("rad"), true);
      real(
          table,
          "Boston",
          boston,
          BOSTON_TRAINING_ROWS,
          ".111 / .146 / .133",
          ".114 / .148 / .134",
          ".116 / .149 / .135",
          ".120 / .160 / .138");
      QuantileBoost sharper = QuantileBoost.asPublished().withSmoothing(0.1).withThreads(1);
      table.row(
          "Boston",
          "boosted, fixed step, α = 0.1",
          "–",
          byLevel(
              level ->
                  meanError(
                      sharper.withQuantiles(level),
                      RUNS,
                      run -> Split.random(boston, BOSTON_TRAINING_ROWS, run),
                      QuantilePaper::pinball)));
      real(
          table,
          "BigMac",
          prepared(reference.read("bigmac.arff"), false),
          20,
          ".148 / .233 / .247",
          ".170 / .258 / .266",
          ".217 / .282 / .279",
          ".215 / .290 / .283");
    }
  }

  private static void simulation(
      MarkdownTable table, String name, QuantileSimulation simulation, int rows, String... paper) {
    Table test = simulation.sample(SIMULATED_TEST_ROWS, 0);
    compare(
        table,
        name,
        run -> new Split(simulation.sample(rows, run + 1), test),
        (model, fresh) -> {
          double[] truth = simulation.trueQuantiles(fresh, model.centralLevel());
          double[] predicted = predictions(model, fresh);
          return IntStream.range(0, truth.length)
              .mapToDouble(row -> Math.abs(truth[row] - predicted[row]))
              .average()
              .orElseThrow();
        },
        paper);
  }

  private static void real(
      MarkdownTable table, String name, Table data, int rows, String... paper) {
    compare(table, name, run -> Split.random(data, rows, run), QuantilePaper::pinball, paper);
  }

  private static double pinball(QuantileModel model, Table test) {
    return RowLosses.pinball(
            test.target().toArray(), predictions(model, test), model.centralLevel())
        .mean();
  }

  private static String byLevel(DoubleUnaryOperator error) {
    return Arrays.stream(LEVELS)
        .map(error)
        .mapToObj(mean -> fixed(mean, 3).replaceFirst("^0", ""))
        .collect(Collectors.joining(" / "));
  }

  private static void compare(
      MarkdownTable table,
      String name,
      IntFunction<Split> splits,
      ToDoubleBiFunction<QuantileModel, Table> error,
      String[] paper) {
    for (int variant = 0; variant < paper.length; variant++) {
      boolean boosted = variant < 2;
      StepSize step = variant % 2 == 0 ? StepSize.FIXED : StepSize.LINE_SEARCH;
      int runs = boosted ? RUNS : LINEAR_RUNS;
      String ours = byLevel(level -> meanError(learner(boosted, step, level), runs, splits, error));
      String learner =
          (boosted ? "boosted, " : "linear, ")
              + (step == StepSize.FIXED ? "fixed step" : "line search");
      table.row(name, learner, paper[variant], ours);
    }
  }

  private static Learner<QuantileModel> learner(boolean boosted, StepSize step, double level) {
    return boosted
        ? QuantileBoost.asPublished().withStepSize(step).withQuantiles(level).withThreads(1)
        : LinearQuantile.asPublished().withStepSize(step).withQuantiles(level).withThreads(1);
  }

  private static double meanError(
      Learner<QuantileModel> learner,
      int runs,
      IntFunction<Split> splits,
      ToDoubleBiFunction<QuantileModel, Table> error) {
    return IntStream.range(0, runs)
        .parallel()
        .mapToObj(splits)
        .mapToDouble(split -> error.applyAsDouble(learner.fit(split.training()), split.test()))
        .average()
        .orElseThrow();
  }

  private static double[] predictions(QuantileModel model, Table table) {
    return Arrays.stream(model.quantiles(table)).mapToDouble(row -> row[0]).toArray();
  }

  /** Standardises the target and every feature that has more than two values. */
  private static Table prepared(Table table, boolean addSquares) {
    List<Column> features = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (Column column : table.schema().features()) {
      double[] values = table.cells(column.name()).toArray();
      boolean indicator = Arrays.stream(values).distinct().count() <= 2;
      features.add(Column.numeric(column.name()));
      columns.add(indicator ? values : standardised(values));
      if (addSquares && !indicator) {
        features.add(Column.numeric(column.name() + " squared"));
        columns.add(Arrays.stream(standardised(values)).map(z -> z * z).toArray());
      }
    }
    columns.add(standardised(table.target().toArray()));
    return Table.ofColumns(
        Schema.of(features, table.schema().target()), columns.toArray(double[][]::new));
  }

  private static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double spread = Math.sqrt(squares / (values.length - 1));
    return Arrays.stream(values).map(value -> (value - mean) / spread).toArray();
  }
}
