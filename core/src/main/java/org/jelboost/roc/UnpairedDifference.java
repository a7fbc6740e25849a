package org.jelboost.roc;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Profile;

/**
 * The difference of two independent estimates. The distances from each estimate to its own limits
 * add in squares, as standard errors do, so the difference keeps the skew of both intervals.
 */
final class UnpairedDifference {
  private static final double LARGEST_QUANTILE = 1e6;

  private final double firstValue;
  private final double secondValue;
  private final Profile first;
  private final Profile second;

  private UnpairedDifference(Jel first, Jel second, IntervalMethod method) {
    this.firstValue = first.estimate();
    this.secondValue = second.estimate();
    this.first = first.profile(method);
    this.second = second.profile(method);
  }

  static Estimate of(Analysis first, Analysis second, IntervalMethod method, double level) {
    double value = first.value() - second.value();
    List<String> warnings =
        Stream.concat(first.warnings().stream(), second.warnings().stream()).toList();
    Jel one = first.jel();
    Jel other = second.jel();
    if (one == null || other == null) {
      String reason = (one == null ? first : second).reason();
      return new Analysis(value, null, reason, 0, warnings, List.of()).estimate(method, level);
    }
    double standardError = Math.hypot(one.standardError(), other.standardError());
    UnpairedDifference difference = new UnpairedDifference(one, other, method);
    double widest = difference.first.most() - difference.first.least();
    EstimateBuilder result =
        method == IntervalMethod.DELONG
            ? Analysis.invert(Profile.wald(value, standardError, -widest, widest), method, level)
            : difference.invert(method.toString(), level);
    return result.value(value).standardError(standardError).warnings(warnings).build();
  }

  private EstimateBuilder invert(String method, double level) {
    double z = Profile.normalQuantile(level);
    double value = firstValue - secondValue;
    return Estimate.builder(method, level)
        .interval(value - down(z), value + up(z))
        .statistic(this::statistic);
  }

  private double down(double z) {
    return Math.hypot(firstValue - first.lower(z), second.upper(z) - secondValue);
  }

  private double up(double z) {
    return Math.hypot(first.upper(z) - firstValue, secondValue - second.lower(z));
  }

  /** The critical value at which a limit reaches the hypothesis. */
  private double statistic(double hypothesis) {
    double gap = hypothesis - (firstValue - secondValue);
    if (gap == 0) {
      return 0;
    }
    double z =
        Crossing.find(
            quantile -> (gap < 0 ? down(quantile) : up(quantile)) / Math.abs(gap) - 1,
            0,
            1,
            LARGEST_QUANTILE);
    return z == LARGEST_QUANTILE ? Double.POSITIVE_INFINITY : z * z;
  }
}
