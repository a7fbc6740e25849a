package org.jelboost.stats.twosample;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.stats.internal.SortedSample;

/** Two independent samples, X and Y in the formulas. */
record Pair(SortedSample x, SortedSample y) {
  static Pair of(double[] first, double[] second) {
    return new Pair(SortedSample.of(first, "first"), SortedSample.of(second, "second"));
  }

  /** The pair whose second sample is changed in a way that keeps its order. */
  Pair mappingY(DoubleUnaryOperator rising) {
    return new Pair(x, y.mapped(rising));
  }

  Pair resampled(UniformRandomProvider random) {
    return new Pair(x.resampled(x.size(), random), y.resampled(y.size(), random));
  }

  int size() {
    return x.size() + y.size();
  }

  int smallerSize() {
    return Math.min(x.size(), y.size());
  }

  boolean isHeavilyTied() {
    return x.isHeavilyTied() || y.isHeavilyTied();
  }

  /** Why the samples allow no interval; empty if they may. */
  Optional<String> obstacle(int leastSize) {
    if (smallerSize() < leastSize) {
      return Optional.of("each sample needs at least " + leastSize + " values");
    }
    return x.range() == 0 && y.range() == 0
        ? Optional.of("both samples are constant")
        : Optional.empty();
  }

  /** As {@link #obstacle}, where neither sample may be constant. */
  Optional<String> obstacleToRescaling(int leastSize) {
    return obstacle(leastSize)
        .or(
            () ->
                Optional.of("a sample is constant").filter(s -> x.range() == 0 || y.range() == 0));
  }

  /** Adds the number of values and the warnings to a result. */
  EstimateBuilder describe(EstimateBuilder result) {
    return y.describe(x.describe(result)).count(size());
  }

  EstimateBuilder start(String method, double level) {
    return describe(Estimate.builder(method, level));
  }
}
