package org.jelboost.cli.internal.learner;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jelboost.data.Column;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.roc.Scores;
import org.jspecify.annotations.Nullable;

/** What a model says of each row of a table. The arrays are by row; they are shared, not copied. */
public final class Predictions {
  /** What the columns of {@link #values()} stand for. */
  public sealed interface Meaning {}

  /** The probability of each level of the target. */
  public record Classes() implements Meaning {}

  /** The quantile at each level. */
  public record Quantiles(List<Double> levels) implements Meaning {}

  /** 1 and 0 for a row that passes as {@code normal}; 0 and 1 for an anomaly. */
  public record Anomalies(String normal) implements Meaning {}

  private final Meaning meaning;
  private final double[][] values;
  private final double @Nullable [][] ranks;

  Predictions(Meaning meaning, double[][] values, double @Nullable [][] ranks) {
    this.meaning = meaning;
    this.values = values;
    this.ranks = ranks;
  }

  /** Puts the predictions for each fold's test rows back in the order of the table. */
  public static Predictions join(List<Predictions> parts, Folds folds) {
    Predictions first = parts.get(0);
    return new Predictions(
        first.meaning,
        scatter(fold -> parts.get(fold).values, folds),
        first.ranks == null
            ? null
            : scatter(fold -> Objects.requireNonNull(parts.get(fold).ranks), folds));
  }

  private static double[][] scatter(IntFunction<double[][]> ofFold, Folds folds) {
    double[][] joined = new double[folds.assignments().length][];
    for (int fold = 0; fold < folds.count(); fold++) {
      int[] rows = folds.testRows(fold);
      double[][] part = ofFold.apply(fold);
      for (int i = 0; i < rows.length; i++) {
        joined[rows[i]] = part[i];
      }
    }
    return joined;
  }

  public Meaning meaning() {
    return meaning;
  }

  public double[][] values() {
    return values;
  }

  /** One column of the values. */
  public double[] column(int index) {
    return Arrays.stream(values).mapToDouble(row -> row[index]).toArray();
  }

  /** The table with the target that these predict: for anomalies, the normal label or the rest. */
  public Table truthOf(Table table) {
    if (!(meaning instanceof Anomalies anomalies)) {
      return table;
    }
    Column target = table.schema().target();
    int normal = target.indexOf(anomalies.normal());
    String rest =
        target.levels().size() == 2 ? target.levels().get(1 - normal) : "not " + anomalies.normal();
    Column twoClasses = Column.nominal(target.name(), List.of(anomalies.normal(), rest));
    return table.withTarget(
        twoClasses, table.target().map(label -> label == normal ? 0 : 1).toArray());
  }

  /** The class or anomaly scores beside the labels of {@code table}, none of which is missing. */
  public Scores scores(Table table) {
    Table truth = truthOf(table);
    if (ranks == null) {
      return Scores.ofProbabilities(truth, values);
    }
    int[] classes =
        Arrays.stream(truth.target().toArray()).mapToInt(label -> (int) label).toArray();
    return Scores.ofLogOdds(truth.schema().target().levels(), classes, ranks)
        .withWeights(truth.weights());
  }
}
