package org.jelboost.stats.functional;

import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.SortedSample;
import org.jelboost.stats.internal.Vectors;

/** The distinct values of a sample in rising order, with their counts. */
final class Atoms {

  /** In standard errors. */
  private static final double JUST_BEYOND = 1e-6;

  final double[] sorted;
  final double[] values;
  final double[] counts;
  private final SortedSample rows;

  Atoms(double[] sample) {
    rows = SortedSample.of(sample);
    sorted = rows.values();
    Ranks ranks = Ranks.of(sorted);
    values = Vectors.of(ranks.groupCount(), ranks::level);
    counts = ranks.groupSizes();
  }

  /** The result for a sample without values. */
  Estimate empty(EmpiricalLikelihood engine) {
    return describe(engine.mean(sorted).toBuilder());
  }

  /** The distance from the least value to the greatest. */
  double span() {
    return values[values.length - 1] - values[0];
  }

  Estimate describe(EstimateBuilder result) {
    return rows.describe(result).build();
  }

  /** The likelihood for a functional whose range is not known. */
  Estimate likelihood(EmpiricalLikelihood engine, Functional functional) {
    return likelihood(engine, functional, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The likelihood for {@code offset} plus a functional that lies strictly between two bounds. */
  Estimate likelihood(
      EmpiricalLikelihood engine, Functional functional, double offset, double least, double most) {
    Reweighting search = new Reweighting(functional, counts);
    double estimate = search.estimate();
    double[] influence = Values.finiteCopy("the functional's gradient", search.influence());
    Checks.require(Double.isFinite(estimate), "the functional", estimate, "finite");
    double value = offset + estimate;
    double error = standardError(influence);
    if (values.length == 1) {
      return describe(engine.mean(Vectors.filled(sorted.length, value)).toBuilder());
    }
    if (error == 0) {
      return describe(
          Estimate.builder("el", engine.level())
              .value(value)
              .status(
                  Status.UNDEFINED, "the functional is flat at these data, so the χ² limit fails"));
    }
    DoubleFunction<double[]> equation =
        theta ->
            theta - offset > least && theta - offset < most
                ? search.valuesAt(theta - offset)
                : Vectors.filled(values.length, value - theta);
    return describe(
        Results.warnIfSmallOrSkewed(inverted(engine, equation, value, error), influence, counts));
  }

  /**
   * Searches can stall near the edge of what is possible, which is mostly far beyond a limit. So
   * the engine is told that such a value is out of reach, and what rests on that is withdrawn.
   */
  private EstimateBuilder inverted(
      EmpiricalLikelihood engine, DoubleFunction<double[]> equation, double value, double error) {
    DoublePredicate stalls = theta -> Double.isNaN(equation.apply(theta)[0]);
    DoubleFunction<double[]> lenient =
        theta -> {
          double[] z = equation.apply(theta);
          return Double.isNaN(z[0]) ? Vectors.filled(z.length, value - theta) : z;
        };
    Estimate found =
        engine.of(Equation.of(lenient, value, error).withFrequencies(counts).withEstimate(value));
    EstimateBuilder result = found.toBuilder().standardError(error);
    if (found.status() == Status.OK) {
      double beyond = JUST_BEYOND * error;
      result.interval(
          stalls.test(found.lower() - beyond) ? Double.NaN : found.lower(),
          stalls.test(found.upper() + beyond) ? Double.NaN : found.upper());
    }
    return result.statistic(
        theta -> {
          double statistic = found.statistic(theta);
          return Double.isInfinite(statistic) && stalls.test(theta) ? Double.NaN : statistic;
        });
  }

  double standardError(double[] influence) {
    double largest = Math.max(Double.MIN_NORMAL, Values.largest(influence));
    double squares =
        Vectors.sum(values.length, k -> counts[k] * Math.pow(influence[k] / largest, 2));
    return largest * Math.sqrt(squares) / sorted.length;
  }
}
