package org.jelboost.benchmarks.accuracy;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.jelboost.benchmarks.peers.XgBoost;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Folds;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.datasets.Datasets;
import picocli.CommandLine.Command;

/** The test loss with and without monotone constraints, beside XGBoost's. */
@Command(name = "monotone", description = "What monotone constraints gain or cost, beside XGBoost.")
public final class MonotoneStudy implements Callable<Integer> {
  private static final int FOLDS = 5;

  record Case(String name, Table table, List<String> increasing, List<String> decreasing) {
    Case free() {
      return new Case(name, table, List.of(), List.of());
    }

    int signOf(Column feature) {
      return increasing.contains(feature.name()) ? 1 : decreasing.contains(feature.name()) ? -1 : 0;
    }
  }

  @Override
  public Integer call() throws XGBoostError {
    List<String> size = List.of("MMIN", "MMAX", "CACH", "CHMIN", "CHMAX");
    print(
        List.of(
            new Case("cpu", Datasets.load("cpu"), size, List.of("MYCT")),
            new Case(
                "credit-g",
                Datasets.load("credit-g"),
                List.of("duration", "installment_commitment"),
                List.of("age")),
            simulated("monotone truth", 0, false),
            simulated("monotone truth, classes", 0, true),
            simulated("truth with dips", 1, false)));
    return 0;
  }

  static void print(List<Case> cases) throws XGBoostError {
    MarkdownTable table =
        MarkdownTable.start(
            "Squared error or log loss, by five-fold cross-validation",
            "Data",
            "jelboost, free",
            "jelboost, constrained",
            "XGBoost, free",
            "XGBoost, constrained");
    for (Case each : cases) {
      double[] losses = new double[4];
      for (int fold = 0; fold < FOLDS; fold++) {
        Split split = Split.ofFold(each.table, Folds.of(each.table, FOLDS, 1), fold);
        losses[0] += loss(split.test(), ours(each.free(), split));
        losses[1] += loss(split.test(), ours(each, split));
        losses[2] += loss(split.test(), theirs(each.free(), split));
        losses[3] += loss(split.test(), theirs(each, split));
      }
      table.row(
          Stream.concat(
                  Stream.of(each.name),
                  Arrays.stream(losses).mapToObj(sum -> fixed(sum / FOLDS, 4)))
              .toList());
    }
  }

  /** Five uniform features, of which x0 and x1 raise the target and x2 lowers it, but for dips. */
  private static Case simulated(String name, double dips, boolean classes) {
    Column target = classes ? Column.nominal("y", List.of("no", "yes")) : Column.numeric("y");
    TableBuilder table =
        Table.builder(
            Schema.of(
                IntStream.range(0, 5).mapToObj(i -> Column.numeric("x" + i)).toList(), target));
    Random random = new Random(1);
    for (int row = 0; row < 4000; row++) {
      double[] x = random.doubles(6).toArray();
      double y =
          4 * x[0] * x[1]
              + dips * Math.sin(12 * x[0])
              - (x[2] > x[3] ? 1 : 0)
              + Math.sin(8 * x[3])
              + random.nextGaussian();
      x[5] = classes ? (y > 1 ? 1 : 0) : y;
      table.addRow(x);
    }
    return new Case(name, table.build(), List.of("x0", "x1"), List.of("x2"));
  }

  /** The mean, or the probability of the second class. */
  private static double[] ours(Case each, Split split) {
    String[] up = each.increasing.toArray(String[]::new);
    String[] down = each.decreasing.toArray(String[]::new);
    Column target = each.table.schema().target();
    if (!target.isNominal()) {
      return MeanBoost.withDefaults()
          .withIncreasing(up)
          .withDecreasing(down)
          .fit(split.training())
          .predict(split.test());
    }
    ProbitBoost learner =
        ProbitBoost.withDefaults()
            .withIncreasing(up)
            .withDecreasing(down)
            .withPositiveLabel(target.levels().get(1));
    return Arrays.stream(learner.fit(split.training()).probabilities(split.test()))
        .mapToDouble(row -> row[1])
        .toArray();
  }

  /** The average of five fits, each stopped early on a fifth of the training rows. */
  private static double[] theirs(Case each, Split split) throws XGBoostError {
    Schema schema = each.table.schema();
    Map<String, Object> parameters =
        new HashMap<>(
            Map.of("eta", 0.05, "max_depth", 4, "subsample", 0.8, "nthread", 1, "verbosity", 0));
    parameters.put(
        "objective", schema.target().isNominal() ? "binary:logistic" : "reg:squarederror");
    parameters.put(
        "monotone_constraints",
        schema.features().stream()
            .map(column -> "" + each.signOf(column))
            .collect(Collectors.joining(",", "(", ")")));
    double[] mean = new double[split.test().rowCount()];
    DMatrix test = XgBoost.matrix(split.test());
    for (int fold = 0; fold < FOLDS; fold++) {
      Split inner = Split.ofFold(split.training(), Folds.of(split.training(), FOLDS, 2), fold);
      DMatrix training = XgBoost.matrix(inner.training());
      DMatrix judge = XgBoost.matrix(inner.test());
      var booster =
          XGBoost.train(training, parameters, 2000, Map.of("judge", judge), null, null, null, 50);
      int best = Integer.parseInt(booster.getAttr("best_iteration"));
      float[][] predicted = booster.predict(test, false, best + 1);
      Arrays.setAll(mean, row -> mean[row] + predicted[row][0] / FOLDS);
      booster.dispose();
      training.dispose();
      judge.dispose();
    }
    test.dispose();
    return mean;
  }

  private static double loss(Table test, double[] predicted) {
    boolean classes = test.schema().target().isNominal();
    return IntStream.range(0, predicted.length)
        .mapToDouble(
            row -> {
              double error = Math.abs(test.target().get(row) - predicted[row]);
              return classes ? -Math.log1p(-error) : error * error;
            })
        .average()
        .orElseThrow();
  }
}
