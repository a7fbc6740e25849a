package org.jelboost.internal.boost.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.ensemble.Effect;
import org.jelboost.internal.ensemble.Predictor;
import org.jelboost.internal.ensemble.Term;
import org.jelboost.internal.order.ByName;

/** A table's features as the variables of a linear model, in the order of their names. */
final class LinearDesign {
  final List<Variable> variables = new ArrayList<>();
  private final int rowCount;

  /** The sums over all rows of the gradients, of the weights, and of both with each variable. */
  record Sums(double gradient, double weight, List<Variable.Moments> byVariable) {}

  LinearDesign(Table table) {
    this.rowCount = table.rowCount();
    int[] allRows = IntStream.range(0, rowCount).toArray();
    for (int feature : ByName.features(table.schema())) {
      for (int level : levelsOf(table.schema().features().get(feature))) {
        Checks.notInterrupted();
        Variable.of(feature, level, table.feature(feature), allRows).ifPresent(variables::add);
      }
    }
  }

  private static List<Integer> levelsOf(Column column) {
    if (!column.isNominal()) {
      return List.of(Predictor.NUMERIC);
    }
    return column.levels().stream().sorted(Comparator.naturalOrder()).map(column::indexOf).toList();
  }

  Sums sums(double[] gradients, double[] weights, Workers workers) {
    double gradient = Arrays.stream(gradients).sum();
    double weight = Arrays.stream(weights).sum();
    Variable.Moments[] moments = new Variable.Moments[variables.size()];
    workers
        .forWork((long) rowCount * variables.size())
        .forEach(
            moments.length,
            (index, worker) ->
                moments[index] =
                    variables.get(index).moments(gradients, weights, gradient, weight));
    return new Sums(gradient, weight, Arrays.asList(moments));
  }

  /** The function constant + Σ slope · z, with a slope for each variable. */
  Direction direction(double constant, double[] slopes) {
    double[] outputs = new double[rowCount];
    List<Effect> effects = new ArrayList<>();
    double common = constant;
    for (int index = 0; index < slopes.length; index++) {
      if (slopes[index] != 0) {
        common += variables.get(index).addTo(outputs, slopes[index]);
        effects.add(variables.get(index).effect(slopes[index]));
      }
    }
    for (int row = 0; row < rowCount; row++) {
      outputs[row] += common;
    }
    return new Direction.OfValues(
        outputs,
        step ->
            new Term.Linear(
                step * constant, effects.stream().map(effect -> effect.times(step)).toList()));
  }
}
