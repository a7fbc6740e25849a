package org.jelboost.roc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.UnitLikelihood;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.RowMeans;
import org.jspecify.annotations.Nullable;

/**
 * A measure, or a paired difference, worked out on some scores up to the choice of an interval.
 *
 * @param jel null if there is no interval
 * @param reason why there is none
 * @param smallestClass the number of cases in the smallest class
 * @param ifBelowHalf the warnings for an interval that lies wholly below 0.5
 */
record Analysis(
    double value,
    @Nullable Jel jel,
    String reason,
    double smallestClass,
    List<String> warnings,
    List<String> ifBelowHalf) {

  static Analysis of(Estimator estimator, Scores scores) {
    return new Comparand(estimator, List.of(scores)).analyse();
  }

  /** The first model's measure minus the second's, on the cases that both scored. */
  static Analysis ofPaired(Estimator estimator, Scores first, Scores second) {
    first.cases().checkSame(second.cases(), "a paired comparison");
    return new Comparand(estimator, List.of(first, second)).analyse();
  }

  static Analysis unlessRefused(List<Strata> all, Supplier<Analysis> analysis) {
    return all.stream()
        .flatMap(strata -> strata.obstacleToEstimate().stream())
        .findFirst()
        .map(reason -> new Analysis(Double.NaN, null, reason, 0, List.of(), List.of()))
        .orElseGet(analysis);
  }

  static Analysis ofSamples(
      Estimator estimator, List<Strata> all, PseudoSamples values, Range range, double inflation) {
    Optional<String> noInterval = all.get(0).obstacleToInterval();
    return new Analysis(
        values.estimate(),
        noInterval.isPresent()
            ? null
            : Jel.of(new ClassLikelihood(values, range), range, inflation),
        noInterval.orElse(""),
        all.get(0).smallestSize(),
        warnings(estimator, all, values.warnings()),
        estimator.ifBelowHalf(all.get(0).scores()));
  }

  /** Analyses pseudo-values that are listed case by case, counting the units of the design. */
  static Analysis ofUnits(
      Estimator estimator,
      List<Strata> all,
      List<PseudoValues> repeats,
      Range range,
      double inflation) {
    UnitLikelihood units =
        new UnitLikelihood(
            IntStream.range(0, repeats.size())
                .mapToObj(r -> all.get(r).contributions(repeats.get(r)))
                .toList(),
            all.get(0).cases().design(),
            false);
    return ofUnits(estimator, all, units, repeats.get(0).warnings(), range, inflation);
  }

  static Analysis ofUnits(
      Estimator estimator,
      List<Strata> all,
      UnitLikelihood units,
      List<String> valueWarnings,
      Range range,
      double inflation) {
    Cases cases = all.get(0).cases();
    List<String> warnings = warnings(estimator, all, valueWarnings);
    int lone = units.classInOneUnit();
    if (lone >= 0) {
      String reason =
          "%s lies in only one of the %s, and an interval needs two"
              .formatted(cases.labels().get(lone), RowMeans.unitsOf(cases.design()));
      return new Analysis(units.estimate(), null, reason, 0, warnings, List.of());
    }
    int scarcest =
        IntStream.range(0, cases.labels().size())
            .boxed()
            .min(Comparator.comparingDouble(units::effectiveUnits))
            .orElseThrow();
    warnings.addAll(units.warnings(cases.labels()));
    return new Analysis(
        units.estimate(),
        Jel.of(units, estimator.degrees(units, cases), range, inflation),
        "",
        units.effectiveUnits(scarcest),
        warnings,
        estimator.ifBelowHalf(all.get(0).scores()));
  }

  private static List<String> warnings(
      Estimator estimator, List<Strata> all, List<String> ofValues) {
    List<String> warnings = new ArrayList<>(ofValues);
    for (Strata strata : all) {
      warnings.addAll(strata.warnings());
      warnings.addAll(estimator.warnings(strata));
    }
    return warnings;
  }

  Analysis withWarnings(List<String> more) {
    return new Analysis(
        value,
        jel,
        reason,
        smallestClass,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        ifBelowHalf);
  }

  /** This analysis, with a warning that counts the cases left out. */
  Analysis noting(Cases cases, BitSet unscored) {
    return withWarnings(leftOut(cases, unscored));
  }

  static List<String> leftOut(Cases cases, BitSet unscored) {
    double count = unscored.stream().mapToDouble(cases::numberOf).sum();
    return count == 0
        ? List.of()
        : List.of(
            Checks.plain(count)
                + (count == 1 ? " case was" : " cases were")
                + " left out for a missing (NaN) score");
  }

  Estimate estimate(IntervalMethod method, double level) {
    EstimateBuilder result =
        jel == null
            ? Estimate.builder(method.toString(), level).status(Status.UNDEFINED, reason)
            : invert(jel.profile(method), jel.usable(method), level)
                .standardError(jel.standardError());
    return result.value(value).warnings(warnings).build();
  }

  /** A result with the profile's statistic and its interval at {@code level}. */
  static EstimateBuilder invert(Profile profile, IntervalMethod method, double level) {
    double z = Profile.normalQuantile(level);
    return Estimate.builder(method.toString(), level)
        .interval(profile.lower(z), profile.upper(z))
        .statistic(profile.statistic());
  }
}
