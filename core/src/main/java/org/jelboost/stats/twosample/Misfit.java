package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/** How far two samples are from having one shape: the statistic of {@link LocationScale#test}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the array never leaves the package.
record Misfit(LocationScale.Method method, double[] quantiles, Bandwidth bandwidth, double decay) {
  static final Misfit DEFAULT =
      new Misfit(
          LocationScale.Method.EL, Vectors.of(9, k -> (k + 1) / 10.0), Bandwidth.NARROW, 0.5);

  private static final int MOST_FOR_PAIRS = 2000;

  /**
   * The repeats in a resample inflate its statistic, which makes the test conservative on fewer
   * values.
   */
  private static final int ENOUGH_DISTINCT = 1000;

  /** Starts the test's result, or refuses more values than the method takes. */
  EstimateBuilder start(Pair pair, double level) {
    if (method == LocationScale.Method.CHARACTERISTIC
        || method == LocationScale.Method.SYMMETRIC_CHARACTERISTIC) {
      Checks.between("the number of values", pair.size(), 0, MOST_FOR_PAIRS);
    }
    return pair.start(
        method.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", bootstrap", level);
  }

  /** Says where the test is known to miss its level. */
  EstimateBuilder warn(EstimateBuilder result, Pair pair) {
    if (pair.isHeavilyTied()) {
      return result.warning("many values are tied, so the test can miss a change of shape");
    }
    boolean coarse = Math.min(pair.x().distinctCount(), pair.y().distinctCount()) < ENOUGH_DISTINCT;
    return method == LocationScale.Method.EL && coarse
        ? result.warning(
            "under 1,000 distinct values, a 5% test of shape may reject only 0.5% of the time and miss a small change")
        : result;
  }

  /** NaN if the samples cannot be aligned. */
  double of(Pair pair, Aligner aligner) {
    Supplier<Optional<Pair>> aligned =
        () -> aligner.fit(pair).map(fit -> pair.mappingY(fit::apply));
    return switch (method) {
      case EL -> aligned.get().map(this::greatestTable).orElse(Double.NaN);
      case SMOOTHED_EL -> aligned.get().map(this::greatestSmoothed).orElse(Double.NaN);
      case CHARACTERISTIC -> new CharacteristicDistance(decay, false).of(pair);
      case SYMMETRIC_CHARACTERISTIC -> new CharacteristicDistance(decay, true).of(pair);
    };
  }

  private double greatestTable(Pair aligned) {
    return Arrays.stream(quantiles).map(t -> tableStatistic(aligned, t)).max().orElseThrow();
  }

  private double greatestSmoothed(Pair aligned) {
    return new SmoothedPair(aligned, bandwidth).greatestStatistic(quantiles, quantiles);
  }

  /**
   * The statistic for equal shares below a point midway between the two quantiles. It is the
   * likelihood ratio of a 2 × 2 table, which needs no search.
   */
  private static double tableStatistic(Pair pair, double t) {
    double point = (pair.x().quantile(t) + pair.y().quantile(t)) / 2;
    int x = pair.x().countUpTo(point);
    int y = pair.y().countUpTo(point);
    double apart = logLikelihood(x, pair.x().size()) + logLikelihood(y, pair.y().size());
    return Math.max(0, 2 * (apart - logLikelihood(x + y, pair.size())));
  }

  private static double logLikelihood(int below, int size) {
    double share = (double) below / size;
    return below == 0 || below == size
        ? 0
        : below * Math.log(share) + (size - below) * Math.log1p(-share);
  }
}
