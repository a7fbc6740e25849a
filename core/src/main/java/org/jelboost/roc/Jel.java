package org.jelboost.roc;

import java.util.function.Function;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.UnitLikelihood;

/**
 * A measure's statistic by each {@link IntervalMethod}, whatever the units are.
 *
 * @param error the standard error before any inflation
 * @param likelihood a method's own likelihood, before any span with the normal interval
 * @param degrees those of the standard error; finite only where few units decide it
 * @param inflation the factor on the variance for cross-validation
 */
record Jel(
    double estimate,
    double error,
    Function<IntervalMethod, Profile> likelihood,
    double degrees,
    Range range,
    double inflation) {
  /** A standard error below this share of the measure's range is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  static Jel of(ClassLikelihood cases, Range range, double inflation) {
    return new Jel(
        cases.estimate(),
        cases.standardError(),
        cases::profile,
        Double.POSITIVE_INFINITY,
        range,
        inflation);
  }

  static Jel of(UnitLikelihood units, double degrees, Range range, double inflation) {
    return new Jel(
        units.estimate(),
        unlessNegligible(units.standardError(), range),
        method -> units.profile(method.reach(), range.low(), range.high()),
        degrees,
        range,
        inflation);
  }

  static double unlessNegligible(double standardError, Range range) {
    return standardError > NEGLIGIBLE * range.width() ? standardError : 0;
  }

  double standardError() {
    return error * Math.sqrt(inflation);
  }

  /** The method that stands in for {@code wanted} on these data. */
  IntervalMethod usable(IntervalMethod wanted) {
    return wanted == IntervalMethod.GUARDED && error == 0 ? IntervalMethod.BOUNDED : wanted;
  }

  Profile profile(IntervalMethod wanted) {
    return uncalibrated(usable(wanted)).inflated(inflation).onDegrees(degrees);
  }

  private Profile uncalibrated(IntervalMethod method) {
    Profile wald = Profile.wald(estimate, error, range.low(), range.high());
    if (error == 0) {
      return method.reach() > 0 ? likelihood.apply(method) : wald;
    }
    return switch (method) {
      case DELONG -> wald;
      case GUARDED, TEMPERED -> wald.spanning(likelihood.apply(method));
      // A likelihood cannot reach past the hull of a few blocks.
      case BOUNDED ->
          Double.isFinite(degrees)
              ? wald.spanning(likelihood.apply(method))
              : likelihood.apply(method);
      case WANG, YANG -> likelihood.apply(method);
    };
  }
}
