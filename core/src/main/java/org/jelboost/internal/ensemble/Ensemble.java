package org.jelboost.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.tree.Forest;
import org.jelboost.internal.tree.TreeShap;

/** The outcome of boosting: a function for each output, and how the fit went. */
public final class Ensemble {
  private final DateExpansion expansion;
  private final List<AdditiveFunction> outputs;
  private final int rounds;
  private final double[] heldOutLosses;
  private final Forest forest;
  private final int threads;

  /** By output, made when it is first explained. */
  private final Map<Integer, TreeShap> explainers = new ConcurrentHashMap<>();

  public Ensemble(
      DateExpansion expansion,
      List<AdditiveFunction> outputs,
      int rounds,
      double[] heldOutLosses,
      int threads) {
    this.expansion = expansion;
    this.outputs = List.copyOf(outputs);
    this.rounds = rounds;
    this.heldOutLosses = heldOutLosses.clone();
    this.forest = new Forest(outputs.stream().map(AdditiveFunction::trees).toList());
    this.threads = Workers.checkThreads(threads);
  }

  /** The same fit with other functions. */
  public Ensemble with(List<AdditiveFunction> newOutputs) {
    return new Ensemble(expansion, newOutputs, rounds, heldOutLosses, threads);
  }

  public Ensemble withThreads(int limit) {
    return new Ensemble(expansion, outputs, rounds, heldOutLosses, limit);
  }

  /** The user's columns. */
  public Schema schema() {
    return expansion.given();
  }

  /** The way from those to the features that the functions read. */
  public DateExpansion expansion() {
    return expansion;
  }

  public List<AdditiveFunction> outputs() {
    return outputs;
  }

  public int rounds() {
    return rounds;
  }

  public double[] heldOutLosses() {
    return heldOutLosses.clone();
  }

  public double[] scores(Row row) {
    Row features = expansion.expand(row);
    double[] scores = withoutTrees(features);
    forest.addTo(scores, features);
    return scores;
  }

  /** The finished scores of every row, with columns matched by name. They may reuse the array. */
  public double[][] predict(Table table, UnaryOperator<double[]> finish) {
    Table features = expansion.expand(table.featuresFor(schema()));
    double[][] results = new double[features.rowCount()][];
    Workers.of(threads)
        .forBlocks(
            results.length,
            (from, to) -> {
              for (int row = from; row < to; row++) {
                results[row] = withoutTrees(features.row(row));
              }
              forest.addTo(results, features, from, to);
              for (int row = from; row < to; row++) {
                results[row] = finish.apply(results[row]);
              }
            });
    return results;
  }

  /**
   * Adds the Shapley value of each of the user's features in a row's score, and returns the part
   * that no feature has.
   */
  public double addContributions(int output, Row row, double[] byFeature) {
    AdditiveFunction function = outputs.get(output);
    if (!function.hosted().isEmpty()) {
      throw new InvalidInputException(
          "contributions need built-in weak learners; this model uses a host library's");
    }
    Row features = expansion.expand(row);
    TreeShap trees =
        explainers.computeIfAbsent(
            output, first -> new TreeShap(function.trees(), expansion::sourceOf));
    trees.addTo(byFeature, features);
    for (Effect effect : function.effects()) {
      byFeature[expansion.sourceOf(effect.predictor().feature())] += effect.valueOf(features);
    }
    return function.constant() + trees.mean();
  }

  /** Each feature's share of the importance; all 0 if no built-in weak learner used a feature. */
  public double[] importance() {
    double[] parts = new double[expansion.expanded().features().size()];
    outputs.forEach(output -> output.addImportance(parts));
    double[] importance = expansion.credit(parts);
    double total = Arrays.stream(importance).sum();
    return total > 0 ? Arrays.stream(importance).map(part -> part / total).toArray() : importance;
  }

  private double[] withoutTrees(Row row) {
    double[] scores = new double[outputs.size()];
    for (int output = 0; output < scores.length; output++) {
      scores[output] = outputs.get(output).withoutTrees(row);
    }
    return scores;
  }
}
