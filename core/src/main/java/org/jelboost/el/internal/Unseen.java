package org.jelboost.el.internal;

import java.util.function.Supplier;

/**
 * What the cases of a sample tell of those that it lacks.
 *
 * @param tell the same cases, with values that rise with theirs. A share that has few misses shows
 *     neither how long its runs are nor whether they lie on the heavy rows, but the margins behind
 *     it do. It is made only for weights and for time.
 * @param farther on a side without a bound, an unseen unit may lie this many times as far out as
 *     the farthest
 */
public record Unseen(Supplier<Contributions> tell, double farther) {

  static final double FARTHER = 2;

  /** For a loss, which has a bound below and a long tail above. */
  private static final double FARTHER_IF_SKEWED = 3.5;

  /** What the values and their bounds tell by themselves. */
  public static Unseen beside(Contributions cases) {
    return new Unseen(
        () -> cases, Double.isFinite(cases.phantoms()[0][0]) ? FARTHER_IF_SKEWED : FARTHER);
  }

  public Unseen withTell(Supplier<Contributions> other) {
    return new Unseen(other, farther);
  }

  public Unseen withFarther(double factor) {
    return new Unseen(tell, factor);
  }
}
