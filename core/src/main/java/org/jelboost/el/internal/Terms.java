package org.jelboost.el.internal;

/**
 * Estimating-function values z = scale · (x − origin) for the values x of a sample.
 *
 * @param scale positive
 * @param lowPhantom a value of x that was not seen but is possible. It may take probability, which
 *     adds the constraint 1 + λz ≥ 0, and it adds nothing to the likelihood.
 * @param highPhantom another such value, not below the first
 */
public record Terms(
    Sample sample, double origin, double scale, double lowPhantom, double highPhantom) {

  /** Terms for plain empirical likelihood, in which only what was seen is possible. */
  public static Terms of(Sample sample, double origin, double scale) {
    return new Terms(sample, origin, scale, sample.moments().min(), sample.moments().max());
  }

  double z(double x) {
    return scale * (x - origin);
  }
}
