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
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.symmetry.SymmetryTest;

/** A regressor's one number for each row, for the measures that are not means of row losses. */
final class PointPredictions {
  /** The sign flips hold each case apart, so huge weights must not be expanded. */
  private static final int MOST_ADDED_CASES = 1_000_000;

  private final double[] targets;
  private final double[] predictions;

  /** The arrays are kept, not copied. */
  PointPredictions(double[] targets, double[] predictions) {
    this.targets = targets;
    this.predictions = predictions;
  }

  Estimate rankCorrelation(double[] weights, EmpiricalLikelihood engine) {
    return orUndefined(
        engine,
        () ->
            Correlations.spearman(rows(weights, targets, predictions))
                .likelihood(engine)
                .range(-1, 1)
                .build());
  }

  /** The jackknife is linear, so the pseudo-values of a difference are differences. */
  Estimate rankCorrelationMinus(
      PointPredictions other, double[] weights, EmpiricalLikelihood engine) {
    return orUndefined(
        engine,
        () -> {
          CompleteRows both = rows(weights, targets, predictions, other.targets, other.predictions);
          return Correlations.spearman(pair(both, 0))
              .minus(Correlations.spearman(pair(both, 2)))
              .likelihood(engine)
              .range(-2, 2)
              .build();
        });
  }

  Estimate residualSymmetry(double[] weights, EmpiricalLikelihood engine) {
    return orUndefined(
        engine,
        () ->
            SymmetryTest.withDefaults()
                .withLikelihood(engine)
                .of(residuals(rows(weights, targets, predictions))));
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

  private static CompleteRows rows(double[] weights, double[]... columns) {
    return CompleteRows.counted(Checks.wholeWeights(weights), columns);
  }

  private static CompleteRows pair(CompleteRows rows, int first) {
    return new CompleteRows(
        Arrays.copyOfRange(rows.columns(), first, first + 2), rows.counts(), rows.warnings());
  }

  /** One measure that the rows do not allow must not cost the others. */
  private static Estimate orUndefined(EmpiricalLikelihood engine, Supplier<Estimate> computation) {
    try {
      return computation.get();
    } catch (InvalidInputException refusal) {
      return Results.undefined(engine, String.valueOf(refusal.getMessage())).build();
    }
  }
}
