package org.jelboost.internal.boost.local;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.ensemble.Term;
import org.jelboost.internal.tree.TreeShape;
import org.jelboost.model.WeakLearner;
import org.jelboost.model.WeakModel;

/** Poses each round to a {@link WeakLearner} as a table. */
final class HostedFitter implements WeakFitter {
  private final WeakLearner learner;
  private final Table table;
  private final boolean votes;
  private final Column target;

  HostedFitter(WeakLearner learner, Table table, boolean votes) {
    this.learner = learner;
    this.table = table;
    this.votes = votes;
    String name = table.schema().target().name();
    this.target = votes ? Column.nominal(name, List.of("-1", "+1")) : Column.numeric(name);
  }

  @Override
  public Direction fit(double[] gradients, double[] weights, TreeShape shape, long seed) {
    double[] outputs = new double[weights.length];
    int[] rows = IntStream.range(0, weights.length).filter(row -> weights[row] > 0).toArray();
    if (rows.length == 0) {
      return new Direction.OfValues(outputs, step -> new Term.Linear(0, List.of()));
    }
    double meanWeight = Arrays.stream(weights).sum() / rows.length;
    double[] responses =
        Arrays.stream(rows)
            .mapToDouble(
                row -> votes ? (gradients[row] > 0 ? 1 : 0) : gradients[row] / weights[row])
            .toArray();
    Table round =
        (rows.length == weights.length ? table : table.select(rows))
            .withTarget(target, responses)
            .withWeights(
                Arrays.stream(rows).mapToDouble(row -> weights[row] / meanWeight).toArray());
    WeakModel model = learner.fit(round, seed);
    Checks.notInterrupted();
    Arrays.setAll(outputs, row -> checked(model.predict(table.row(row))));
    return new Direction.OfValues(outputs, step -> new Term.Hosted(model, step));
  }

  private double checked(double output) {
    if (votes ? output != Math.signum(output) : !Double.isFinite(output)) {
      throw new InvalidInputException(
          "the weak learner must predict %s, but predicted %s"
              .formatted(votes ? "-1, 0 or +1" : "a finite number", output));
    }
    return output;
  }
}
