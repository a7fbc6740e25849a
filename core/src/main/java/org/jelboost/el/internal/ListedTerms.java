package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Some of the {@link UnitTerms}, in memory. Each is {@code offset + slope · (T − θ)}, and counts
 * {@code copies} times.
 *
 * @param variance what these units add to the jackknife variance of the estimate
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
record ListedTerms(double[] offsets, double[] slopes, double[] copies, double variance)
    implements Serializable {

  /** What is known of the terms before any hypothesis. The sums count every copy. */
  record Summary(
      long listed, double variance, double offset, double slope, double lowest, double highest)
      implements Serializable {

    Summary plus(Summary other) {
      return new Summary(
          listed + other.listed,
          variance + other.variance,
          offset + other.offset,
          slope + other.slope,
          Math.min(lowest, other.lowest),
          Math.max(highest, other.highest));
    }

    /** The offset that lies farthest out on one side, +1 or −1. */
    double farthest(double side) {
      return side > 0 ? highest : lowest;
    }
  }

  static ListedTerms joined(List<ListedTerms> parts) {
    return new ListedTerms(
        joined(parts, ListedTerms::offsets),
        joined(parts, ListedTerms::slopes),
        joined(parts, ListedTerms::copies),
        parts.stream().mapToDouble(ListedTerms::variance).sum());
  }

  private static double[] joined(List<ListedTerms> parts, Function<ListedTerms, double[]> column) {
    return parts.stream().map(column).flatMapToDouble(Arrays::stream).toArray();
  }

  Summary summary() {

    return new Summary(
        copies.length,
        variance,
        Matrices.dot(copies, offsets),
        Matrices.dot(copies, slopes),
        Arrays.stream(offsets).min().orElse(Double.POSITIVE_INFINITY),
        Arrays.stream(offsets).max().orElse(Double.NEGATIVE_INFINITY));
  }

  /** The terms where T − θ is {@code gap}. */
  double[] at(double gap) {
    return Matrices.step(offsets, gap, slopes);
  }

  /** The copies of each term in one of so many repeats. */
  double[] weights(int repeats) {
    return repeats == 1 ? copies : Arrays.stream(copies).map(count -> count / repeats).toArray();
  }

  Sample sample(double gap, int repeats) {
    return ArraySample.of(at(gap), weights(repeats));
  }
}
