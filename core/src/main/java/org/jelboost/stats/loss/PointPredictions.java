package org.jelboost.stats.loss;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.symmetry.SymmetryTest;

/** A regressor's one number for each row, for the measures that are not means of row losses. */
final class PointPredictions {
  /** The sign flips hold each case apart, so huge weights must not be expanded. */
  private static final int MOST_ADDED_CASES = 1_000_000;

  final double[] targets;
  final double[] predictions;

  /** The arrays are kept, not copied. */
  PointPredictions(double[] targets, double[] predictions) {
    this.targets = targets;
    this.predictions = predictions;
  }

  Estimate residualSymmetry(RowSetting setting, EmpiricalLikelihood engine) {
    SymmetryTest test = SymmetryTest.withDefaults().withLikelihood(engine);
    double[] weights = setting.weights();
    return orUndefined(
        engine,
        () ->
            setting.means(engine.level()).isPlain()
                ? test.of(
                    residuals(
                        CompleteRows.counted(Checks.wholeWeights(weights), targets, predictions)))
                : test.of(
                    setting.design(),
                    weights,
                    Vectors.of(targets.length, row -> targets[row] - predictions[row])));
  }

  private static double[] residuals(CompleteRows rows) {
    Checks.require(
        rows.cases() - rows.size() <= MOST_ADDED_CASES,
        "the sum of the weights",
        rows.cases(),
        "at most " + MOST_ADDED_CASES + " above the number of rows");
    double[] residuals = new double[rows.size()];
    Arrays.setAll(residuals, row -> rows.column(0)[row] - rows.column(1)[row]);
    return IntStream.range(0, residuals.length)
        .boxed()
        .flatMapToDouble(
            row -> DoubleStream.generate(() -> residuals[row]).limit((long) rows.counts()[row]))
        .toArray();
  }

  /** One measure that the rows do not allow must not cost the others. */
  static Estimate orUndefined(EmpiricalLikelihood engine, Supplier<Estimate> computation) {
    try {
      return computation.get();
    } catch (InvalidInputException refusal) {
      return Results.undefined(engine, String.valueOf(refusal.getMessage())).build();
    }
  }
}
