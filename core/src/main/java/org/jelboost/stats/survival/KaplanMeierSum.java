package org.jelboost.stats.survival;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.stats.internal.Vectors;

/**
 * A sum of ξ(time) over the jumps of a Kaplan–Meier or Nelson–Aalen curve, in linear time.
 *
 * @param terms for each row n times its part of the sum, so that their mean is the sum
 * @param leftOut the sum without each row
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
record KaplanMeierSum(double[] terms, double[] leftOut) {
  /**
   * ∫ξ dF. The last time counts as an event, and so does the last of each smaller sample.
   *
   * @param cut later times count as events too, which changes no sum whose ξ is flat from there
   */
  static KaplanMeierSum overDistribution(Lifetimes sample, DoubleUnaryOperator xi, double cut) {
    int n = sample.size();
    double[] values = Vectors.of(n, i -> xi.applyAsDouble(sample.time(i)));
    double[] events =
        Vectors.of(n, i -> sample.isEvent(i) || sample.time(i) > cut || i == n - 1 ? 1 : 0);
    return of(values, events, 1);
  }

  /** The cumulative hazard at {@code time}. Tied events are counted one after another. */
  static KaplanMeierSum ofHazard(Lifetimes sample, double time) {
    int n = sample.size();
    double[] events = Vectors.of(n, i -> sample.isEvent(i) ? 1 : 0);
    return of(Vectors.of(n, i -> sample.time(i) <= time ? events[i] : 0), events, 0);
  }

  /**
   * Leaving out a row takes one from the number at risk before it, and changes nothing after it.
   *
   * @param depletion 1 if an event takes its share from what later ones can have, 0 if not
   */
  private static KaplanMeierSum of(double[] values, double[] events, double depletion) {
    int n = values.length;
    double[] fromHere = new double[n + 1];
    for (int i = n - 1; i >= 0; i--) {
      double hazard = events[i] / (n - i);
      fromHere[i] = hazard * values[i] + (1 - depletion * hazard) * fromHere[i + 1];
    }
    double[] terms = new double[n];
    double alive = 1;
    for (int i = 0; i < n; i++) {
      double hazard = events[i] / (n - i);
      terms[i] = n * alive * hazard * values[i];
      alive *= 1 - depletion * hazard;
    }
    double[] leftOut = new double[n];
    double sum = 0;
    alive = 1;
    for (int i = 0; i < n - 1; i++) {
      leftOut[i] = sum + alive * fromHere[i + 1];
      double hazard = i == n - 2 ? 1 : events[i] / (n - 1 - i);
      sum += alive * hazard * values[i];
      alive *= 1 - depletion * hazard;
    }
    leftOut[n - 1] = sum;
    return new KaplanMeierSum(terms, leftOut);
  }

  /** This sum over another, which is estimated anew in each smaller sample. */
  KaplanMeierSum over(KaplanMeierSum divisor) {
    double whole = divisor.value();
    return new KaplanMeierSum(
        Vectors.of(terms.length, i -> terms[i] / whole),
        Vectors.of(terms.length, i -> leftOut[i] / divisor.leftOut[i]));
  }

  double value() {
    return Arrays.stream(terms).sum() / terms.length;
  }

  boolean isFinite() {
    return Arrays.stream(Vectors.join(terms, leftOut)).allMatch(Double::isFinite);
  }

  /** The standard error that the sum would have if its terms were independent. */
  double naiveError() {
    return Vectors.deviation(terms) * Math.sqrt(terms.length - 1.0) / terms.length;
  }

  double jackknifeError() {
    return Vectors.deviation(leftOut) * (terms.length - 1) / Math.sqrt(terms.length);
  }
}
