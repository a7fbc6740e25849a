package org.jelboost.el;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.FDistribution;
import org.jelboost.el.internal.ChiSquared;
import org.jelboost.el.internal.Replicates;
import org.jelboost.internal.Checks;

/**
 * A calibration worked out for one question.
 *
 * @param critical the uncalibrated statistic at the limits
 * @param tail the p-value of an adjusted statistic
 * @param refusal why these data allow no such calibration; empty if they do
 */
record Reference(
    double critical,
    Adjustment adjustment,
    DoubleUnaryOperator tail,
    List<String> warnings,
    String refusal) {
  private static final Adjustment NONE = (statistic, hypothesis) -> statistic;

  /** Stands in for an infinite critical value: the limits are then the edges of the hull. */
  private static final double ALL_FINITE = 1e12;

  /** Turns the uncalibrated statistic into the one that is reported. */
  @FunctionalInterface
  interface Adjustment {
    double apply(double statistic, double[] hypothesis);
  }

  static Reference of(LikelihoodSettings settings, Question question) {
    Reference limit = chiSquared(settings.level(), question.degreesOfFreedom());
    if (question.scale() == 0 || question.degreesOfFreedom() == 0) {
      return limit;
    }
    return switch (settings.calibration()) {
      case CHI_SQUARED -> limit;
      case F -> fisher(settings.level(), question.size(), question.degreesOfFreedom());
      case BOOTSTRAP -> bootstrap(settings, question, limit);
      default -> Corrections.of(settings, question, limit);
    };
  }

  static Reference refused(String reason) {
    return new Reference(Double.NaN, NONE, statistic -> Double.NaN, List.of(), reason);
  }

  private static Reference chiSquared(double level, int d) {
    return new Reference(
        ChiSquared.quantile(level, d), NONE, value -> ChiSquared.tail(value, d), List.of(), "");
  }

  private static Reference fisher(double level, double n, int d) {
    if (n <= d) {
      return refused("the F calibration needs more than " + d + " observations");
    }
    FDistribution law = FDistribution.of(d, n - d);
    double factor = d * (n - 1) / (n - d);
    return new Reference(
        factor * law.inverseCumulativeProbability(level),
        NONE,
        statistic -> law.survivalProbability(statistic / factor),
        List.of(),
        "");
  }

  private static Reference bootstrap(
      LikelihoodSettings settings, Question question, Reference limit) {
    int count = settings.resamples();
    int rank = Replicates.rank(settings.level(), count);
    Checks.require(
        rank <= count, "resamples", count, "more for level " + Checks.plain(settings.level()));
    if (question.values(question.centre()).filter(z -> z.whitened().dimension() == 0).isPresent()) {
      return limit; // Resamples of constant data tell nothing.
    }
    Replicates replicates = new Replicates(count, settings.seed(), question::replicate);
    double critical = replicates.critical(settings.level());
    return new Reference(
        Math.min(critical, ALL_FINITE),
        NONE,
        replicates::pValue,
        Double.isFinite(critical)
            ? List.of()
            : List.of(
                "so many resamples miss the estimate that the limits are the data's extremes"),
        "");
  }
}
