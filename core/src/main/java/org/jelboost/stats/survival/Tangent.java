package org.jelboost.stats.survival;

import org.jelboost.stats.internal.Vectors;

/** A function's value at a vector, and its gradient there. */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
record Tangent(double value, double[] gradient) {
  /** This function minus one of other arguments, which follow this one's. */
  Tangent minus(Tangent other) {
    double[] negated = Vectors.of(other.gradient.length, k -> -other.gradient[k]);
    return new Tangent(value - other.value, Vectors.join(gradient, negated));
  }
}
