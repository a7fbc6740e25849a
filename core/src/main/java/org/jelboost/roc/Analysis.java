package org.jelboost.roc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Profile;
import org.jelboost.internal.Checks;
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
    BitSet unscored = scores.unscored();
    List<Strata> repeats = estimator.strataOfRepeats(scores, unscored);
    Supplier<Stream<PseudoValues>> values = () -> repeats.stream().map(estimator::merged);
    return of(estimator, repeats, values, estimator.range()).noting(scores.cases(), unscored);
  }

  /** The first model's measure minus the second's, on the cases that both scored. */
  static Analysis ofPaired(Estimator estimator, Scores first, Scores second) {
    first.cases().checkSame(second.cases(), "a paired comparison");
    BitSet unscored = first.unscored();
    unscored.or(second.unscored());
    List<Strata> one = estimator.strataOfRepeats(first, unscored);
    List<Strata> other = estimator.strataOfRepeats(second, unscored);
    checkSameClasses(one.get(0), other.get(0));
    if (one.size() != other.size()) {
      throw new InvalidInputException(
          "a paired comparison needs as many repeats of each model, but there are %d and %d"
              .formatted(one.size(), other.size()));
    }
    Supplier<Stream<PseudoValues>> differences =
        () ->
            IntStream.range(0, one.size())
                .mapToObj(
                    r ->
                        estimator.caseByCase(one.get(r)).minus(estimator.caseByCase(other.get(r))));
    List<Strata> all = Stream.concat(one.stream(), other.stream()).toList();
    Range range = estimator.range().minus(estimator.range());
    return of(estimator, all, differences, range).noting(first.cases(), unscored);
  }

  /** Analyses the pseudo-values of the repeats, asking for them only if all the strata allow it. */
  static Analysis of(
      Estimator estimator, List<Strata> all, Supplier<Stream<PseudoValues>> repeats, Range range) {
    return ofSamples(
        estimator, all, () -> PseudoValues.pool(repeats.get().toList()).samples(), range);
  }

  static Analysis ofSamples(
      Estimator estimator, List<Strata> all, Supplier<PseudoSamples> samples, Range range) {
    Optional<String> noEstimate =
        all.stream().flatMap(strata -> strata.obstacleToEstimate().stream()).findFirst();
    if (noEstimate.isPresent()) {
      return new Analysis(Double.NaN, null, noEstimate.get(), 0, List.of(), List.of());
    }
    PseudoSamples values = samples.get();
    List<String> warnings = new ArrayList<>(values.warnings());
    for (Strata strata : all) {
      warnings.addAll(strata.warnings());
      warnings.addAll(estimator.warnings(strata));
    }
    Optional<String> noInterval = all.get(0).obstacleToInterval();
    return new Analysis(
        values.estimate(),
        noInterval.isPresent() ? null : new Jel(values, range),
        noInterval.orElse(""),
        all.get(0).smallestSize(),
        warnings,
        estimator.ifBelowHalf(all.get(0).scores()));
  }

  private static void checkSameClasses(Strata one, Strata other) {
    boolean same = one.count() == other.count();
    for (int i = 0; same && i < one.cases().count(); i++) {
      same = one.cases().classOf(i) == other.cases().classOf(i);
    }
    if (!same) {
      throw new InvalidInputException(
          "a paired comparison needs the same positive class or order, but the models have (%s) and (%s)"
              .formatted(
                  Checks.listed(one.cases().labels()), Checks.listed(other.cases().labels())));
    }
  }

  /** This analysis, with a warning that counts the cases left out. */
  Analysis noting(Cases cases, BitSet unscored) {
    if (unscored.isEmpty()) {
      return this;
    }
    double count = unscored.stream().mapToDouble(cases::weight).sum();
    List<String> noted = new ArrayList<>(warnings);
    noted.add(
        Checks.plain(count)
            + (count == 1 ? " case was" : " cases were")
            + " left out for a missing (NaN) score");
    return new Analysis(value, jel, reason, smallestClass, noted, ifBelowHalf);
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
