package org.jelboost.el;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jelboost.el.internal.Curve;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.el.internal.Terms;
import org.jelboost.el.internal.Values;

/** The uncalibrated statistic for values having mean 0: a discrepancy, after a variant's points. */
record Criterion(Variant variant, Discrepancy discrepancy) {
  private static final double BALANCE_DEVIATIONS = 1.9;

  double of(Values values) {
    return values.isFinite() ? discrepancy.statistic(augmented(values)) : Double.NaN;
  }

  /** As {@link #of}, without a pass over the data where the curve offers a summary. */
  double at(Curve curve, double theta) {
    Optional<Terms> summary = discrepancy.isLikelihood() ? curve.termsAt(theta) : Optional.empty();
    if (summary.isEmpty()) {
      return of(curve.valuesAt(theta));
    }
    Terms terms = summary.get();
    Sample.Moments moments = terms.sample().moments();
    double offset = moments.mean() - terms.origin();
    double n = moments.weight();
    List<Terms> groups = new ArrayList<>(List.of(terms));
    for (double multiple : multiples(n, () -> Math.abs(offset) / moments.spread() * Math.sqrt(n))) {
      groups.add(Terms.of(Sample.of(new double[] {multiple * offset}, null), 0, 1));
    }
    return ScalarSolver.solve(groups).statistic();
  }

  Values augmented(Values values) {
    return values.plusMultiplesOfMean(multiples(values.weight(), values::standardisedLength));
  }

  /**
   * The points to append, as multiples of the mean.
   *
   * @param length the mean's length in standard deviations with divisor n
   */
  private double[] multiples(double n, DoubleSupplier length) {
    return switch (variant) {
      case PLAIN, EXTENDED -> new double[0];
      case ADJUSTED -> new double[] {-Math.max(1, Math.log(n) / 2)};
      case BALANCED -> {
        double reach = BALANCE_DEVIATIONS * Math.sqrt(n / (n - 1)) / length.getAsDouble();
        yield Double.isFinite(reach) ? new double[] {-reach, 2 + reach} : new double[2];
      }
    };
  }
}
