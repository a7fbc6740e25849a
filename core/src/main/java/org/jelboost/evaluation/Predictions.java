package org.jelboost.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.kinds.ModelCases;
import org.jelboost.internal.split.FoldLoop;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Model;
import org.jelboost.roc.Scores;
import org.jelboost.svdd.SvddModel;
import org.jspecify.annotations.Nullable;

/** What a model says of each row of a table. The arrays are by row; they are shared, not copied. */
public final class Predictions {
  /** What the columns of {@link #values()} stand for. */
  public enum Kind {
    /** The probability of each level of the target. */
    CLASSES,
    /** The quantile at each of the {@link #quantileLevels()}. */
    QUANTILES,
    /** 1 and 0 for a row that passes as the {@link #normalLabel()}; 0 and 1 for an anomaly. */
    ANOMALIES,
    /** One column, the expected target. */
    MEANS
  }

  private record Meaning(Kind kind, List<Double> levels, Optional<String> normal) {}

  private static final Meaning CLASSES = new Meaning(Kind.CLASSES, List.of(), Optional.empty());

  private final Meaning meaning;
  private final double[][] values;

  /** Scores that rank the rows without the false ties of rounded probabilities. */
  private final double @Nullable [][] ranks;

  private Predictions(Meaning meaning, double[][] values, double @Nullable [][] ranks) {
    this.meaning = meaning;
    this.values = values;
    this.ranks = ranks;
  }

  /** The probability of each level of the target. A row of NaN is left out, with a warning. */
  public static Predictions ofProbabilities(double[][] rows) {
    return new Predictions(CLASSES, rows, null);
  }

  /** The quantiles at rising {@code levels}. Give a median the one level 0.5. */
  public static Predictions ofQuantiles(List<Double> levels, double[][] rows) {
    return new Predictions(
        new Meaning(Kind.QUANTILES, List.copyOf(levels), Optional.empty()), rows, null);
  }

  /** The expected target of each row. */
  public static Predictions ofMeans(double[] means) {
    return new Predictions(
        new Meaning(Kind.MEANS, List.of(), Optional.empty()),
        Arrays.stream(means).mapToObj(mean -> new double[] {mean}).toArray(double[][]::new),
        null);
  }

  /** What a model says of a table with a target. Classes are matched by name. */
  static Predictions of(Model model, Table table) {
    return ModelCases.match(
        model,
        classifier -> ofClassifier(classifier, table),
        quantiles -> ofQuantiles(quantiles.quantileLevels(), quantiles.quantiles(table)),
        mean -> ofMeans(mean.predict(table)),
        sphere -> ofSphere(sphere, table));
  }

  private static Predictions ofClassifier(ClassificationModel model, Table table) {
    int[] own =
        table.schema().target().levels().stream().mapToInt(model.classes()::indexOf).toArray();
    return new Predictions(
        CLASSES,
        rearranged(model.probabilities(table), own, 0),
        rearranged(model.logOdds(table), own, Double.NEGATIVE_INFINITY));
  }

  private static double[][] rearranged(double[][] rows, int[] columns, double absent) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(columns).mapToDouble(c -> c < 0 ? absent : row[c]).toArray())
        .toArray(double[][]::new);
  }

  private static Predictions ofSphere(SvddModel sphere, Table table) {
    double[] scores = sphere.scores(table);
    double[][] verdicts = new double[scores.length][];
    double[][] ranks = new double[scores.length][];
    for (int row = 0; row < scores.length; row++) {
      verdicts[row] = scores[row] > sphere.threshold() ? new double[] {0, 1} : new double[] {1, 0};
      ranks[row] = new double[] {scores[row]};
    }
    return new Predictions(
        new Meaning(Kind.ANOMALIES, List.of(), sphere.normalLabel()), verdicts, ranks);
  }

  /** The predictions of the folds, back in the order of the table. */
  static <R> Predictions join(FoldLoop.Pass<R> pass, Function<R, Predictions> of) {
    Predictions first = of.apply(pass.parts().get(0));
    if (!pass.parts().stream().map(of).allMatch(part -> part.meaning.equals(first.meaning))) {
      throw new InvalidInputException("every fold's model must predict the same kind of thing");
    }
    Function<Function<Predictions, double[][]>, double[][]> joined =
        rows -> pass.byRow(of.andThen(rows).andThen(Arrays::asList)).toArray(double[][]::new);
    return new Predictions(
        first.meaning,
        joined.apply(part -> part.values),
        first.ranks == null ? null : joined.apply(part -> Objects.requireNonNull(part.ranks)));
  }

  public Kind kind() {
    return meaning.kind;
  }

  public double[][] values() {
    return values;
  }

  /** Empty unless these are quantiles. */
  public List<Double> quantileLevels() {
    return meaning.levels;
  }

  /** The label that an anomaly detector learnt; empty for other models. */
  public Optional<String> normalLabel() {
    return meaning.normal;
  }

  /** The table with the target that these predict: for anomalies, the normal label or the rest. */
  Table truthOf(Table table) {
    if (meaning.normal.isEmpty()) {
      return table;
    }
    String label = meaning.normal.get();
    Column target = table.schema().target();
    int normal = target.indexOf(label);
    String rest = target.levels().size() == 2 ? target.levels().get(1 - normal) : "not " + label;
    return table.withTarget(
        Column.nominal(target.name(), List.of(label, rest)),
        table.target().map(level -> level == normal ? 0 : 1).toArray());
  }

  /** The class or anomaly scores beside the labels of {@code table}, none of which is missing. */
  Scores scores(Table table) {
    Table truth = truthOf(table);
    if (ranks == null) {
      return Scores.ofProbabilities(truth, values);
    }
    return meaning.kind == Kind.ANOMALIES
        ? Scores.of(truth, Arrays.stream(ranks).mapToDouble(row -> row[0]).toArray())
            .withPositive(truth.schema().target().levels().get(1))
        : Scores.ofLogOdds(truth, ranks);
  }
}
