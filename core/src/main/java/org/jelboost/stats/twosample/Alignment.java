package org.jelboost.stats.twosample;

/**
 * The shift μ and the rescaling σ that take a second sample Y to a first one: X ~ σY + μ.
 *
 * @param location μ
 * @param scale σ
 */
public record Alignment(double location, double scale) {
  /** A value of the second sample, on the scale of the first. */
  public double apply(double value) {
    return scale * value + location;
  }
}
