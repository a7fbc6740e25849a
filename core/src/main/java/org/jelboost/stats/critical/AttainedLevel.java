package org.jelboost.stats.critical;

/**
 * The level that a test attains with an estimated critical value, from the null density f and its
 * first three derivatives there. The paper's Proposition 2 has wrong signs and a term in the wrong
 * units, so the expansion is derived again.
 */
record AttainedLevel(double alpha, int draws, double f, double f1, double f2, double f3) {
  static AttainedLevel at(double q, double alpha, Draws draws) {
    return new AttainedLevel(
        alpha,
        draws.count,
        draws.derivative(q, 0),
        draws.derivative(q, 1),
        draws.derivative(q, 2),
        draws.derivative(q, 3));
  }

  /** The standard error of the quantile of the draws alone. */
  double quantileError() {
    return Math.sqrt(alpha * (1 - alpha) / draws) / f;
  }

  /** The expected level, if q is the true critical value and h the bandwidth. */
  double mean(double q, double h, Prior prior) {
    double v = Math.pow(quantileError(), 2);
    double c = prior.weightAgainst(quantileError());
    double smoothing = -f1 * h * h / 2 + (f1 * f2 / (4 * f) - f3 / 8) * Math.pow(h, 4);
    double sampling = (2 * alpha - 1) / (2.0 * draws) - v * f1 / 2;
    double pull = f * c * (prior.mean() - q);
    return alpha - (smoothing + sampling + pull) / (1 + c) - f1 * v / (2 * (1 + c) * (1 + c));
  }

  double deviation(Prior prior) {
    return Math.sqrt(alpha * (1 - alpha) / draws) / (1 + prior.weightAgainst(quantileError()));
  }
}
