package org.jelboost.stats.copula;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * What the copula's score needs of each average rank among m rows, for one ν: the Student-t
 * quantile x of rank / (m + 1), its derivative x′ in ν, and the marginal term M(x).
 *
 * <p>Entries are indexed by twice the rank, since ties give half ranks.
 */
final class Margin {
  private static final double RELATIVE_STEP = 1e-3;
  private static final int MAX_NEWTON_STEPS = 200;

  /** Newton's error is about the square of its last step. */
  private static final double LAST_STEP = 1e-8;

  private final double nu;
  private final double[] quantiles;
  private final double[] slopes;
  private final double[] terms;

  /** Tabulates the whole ranks, and the half ranks too if {@code tied}. */
  Margin(double nu, int rows, boolean tied) {
    this.nu = nu;
    int end = 2 * (rows + 1);
    quantiles = new double[end];
    slopes = new double[end];
    terms = new double[end];
    TDistribution[] near = new TDistribution[5];
    Arrays.setAll(near, k -> TDistribution.of(nu * (1 + (k - 2) * RELATIVE_STEP)));
    double x = 0;
    for (int twice = rows + 1; twice < end - 1; twice++) {
      if (tied || twice % 2 == 0) {
        x = upperQuantile(near[2], (double) (end - twice) / end, x);
        double slope = slopeInNu(near, x);
        put(twice, x, slope);
        put(end - twice, -x, -slope);
      }
    }
  }

  /** The tail is convex, so Newton's steps from the previous quantile rise straight to the next. */
  private static double upperQuantile(TDistribution law, double tail, double from) {
    double x = from;
    for (int steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
      double step = (law.survivalProbability(x) - tail) / law.density(x);
      x += step;
      if (Math.abs(step) <= LAST_STEP * x) {
        break;
      }
    }
    return x;
  }

  /** By implicit differentiation, with a five-point difference of the tail. */
  private double slopeInNu(TDistribution[] near, double x) {
    double inner = near[3].survivalProbability(x) - near[1].survivalProbability(x);
    double outer = near[4].survivalProbability(x) - near[0].survivalProbability(x);
    return (8 * inner - outer) / (12 * RELATIVE_STEP * nu) / near[2].density(x);
  }

  private void put(int twice, double x, double slope) {
    quantiles[twice] = x;
    slopes[twice] = slope;
    terms[twice] =
        Math.log1p(x * x / nu) / 2 + (nu + 1) * (2 * x * slope - x * x / nu) / (2 * (nu + x * x));
  }

  /** The part of the score that depends on ν alone. */
  double constant() {
    return (Digamma.value((nu + 2) / 2) + Digamma.value(nu / 2)) / 2 - Digamma.value((nu + 1) / 2);
  }

  /** The ν-derivative of the log copula density at two doubled ranks, less {@link #constant}. */
  double score(double rho, int first, int second) {
    double x = quantiles[first];
    double y = quantiles[second];
    double inverse = 1 / (1 - rho * rho);
    double q = (x * x - 2 * rho * x * y + y * y) * inverse;
    double slope = 2 * ((x - rho * y) * slopes[first] + (y - rho * x) * slopes[second]) * inverse;
    double joint = Math.log(1 + q / nu) / 2 + (nu + 2) * (slope - q / nu) / (2 * (nu + q));
    return terms[first] + terms[second] - joint;
  }
}
