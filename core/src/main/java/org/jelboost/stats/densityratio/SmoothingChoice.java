package org.jelboost.stats.densityratio;

import java.util.Arrays;
import org.jelboost.el.internal.Matrices;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** Chooses what the user left open: the index and the bandwidth. */
final class SmoothingChoice {
  private static final int CANDIDATES = 12;

  /** The bias at a candidate is read off the one below it, itself and the two above. */
  private static final int NEIGHBOURS = 4;

  private static final int POINTS = 5;

  private SmoothingChoice() {}

  /**
   * The numeric term whose products with the covariates best explain the residuals of the constant
   * fit, by the sum of their squared scores. Null if no term has three distinct values.
   */
  static @Nullable Covariate index(Design design, Smoother smoother) {
    Cohort cohort = smoother.cohort;
    double[] p = smoother.constant.window().probabilities(smoother.constant.xi());
    Covariate best = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (int j = 1; j < cohort.width(); j++) {
      Checks.notInterrupted();
      int column = j;
      Covariate term = design.terms().get(j - 1);
      if (term.level() < 0
          && Arrays.stream(cohort.z()).mapToDouble(z -> z[column]).distinct().limit(3).count()
              == 3) {
        double score = Vectors.sum(cohort.width(), other -> squaredScore(cohort, p, column, other));
        best = score > highest ? term : best;
        highest = Math.max(highest, score);
      }
    }
    return best;
  }

  /**
   * Empirical-bias selection: the bandwidth, from h₀ = 1.06 n^(−1/5) to 10h₀ standard deviations,
   * with the least squared bias plus variance over the coefficients at five quantiles.
   */
  static double bandwidth(Smoother smoother, Workers workers) {
    double least = 1.06 * Math.pow(smoother.cohort.size(), -0.2);
    double[] h =
        Vectors.of(
            CANDIDATES + NEIGHBOURS - 1, j -> least * Math.pow(10, (j - 1.0) / (CANDIDATES - 1)));
    double[] centres = smoother.cohort.quantiles(POINTS);
    double[][] errors = new double[POINTS][];
    workers.forEach(POINTS, (point, worker) -> errors[point] = errors(smoother, centres[point], h));
    double[] total = Matrices.combination(errors, Vectors.filled(POINTS, 1));
    int best = CANDIDATES - 1;
    for (int j = best - 1; j >= 0; j--) {
      best = total[j] < total[best] ? j : best;
    }
    return h[best + 1];
  }

  /** The mean squared error of each candidate; infinite where its fit was strained. */
  private static double[] errors(Smoother smoother, double centre, double[] h) {
    int width = smoother.cohort.width();
    double[][] xi = new double[h.length][];
    double[] variances = Vectors.filled(h.length, Double.POSITIVE_INFINITY);
    for (int j = 0; j < h.length; j++) {
      LocalFit fit = smoother.at(centre, h[j]);
      xi[j] = fit.xi();
      if (j >= 1 && j <= CANDIDATES && fit.window().bandwidth == h[j]) {
        variances[j] =
            fit.covariance()
                .map(matrix -> Vectors.sum(width, l -> matrix.getEntry(l, l)))
                .orElse(Double.POSITIVE_INFINITY);
      }
    }
    return Vectors.of(
        CANDIDATES,
        j -> variances[j + 1] + Vectors.sum(width, l -> Math.pow(bias(h, xi, j, l), 2)));
  }

  /** h² times the slope of a coefficient's regression on h², over the candidate's neighbours. */
  private static double bias(double[] h, double[][] xi, int first, int coefficient) {
    double[] squares = Vectors.of(NEIGHBOURS, j -> Math.pow(h[first + j] / h[first + 1], 2));
    double[] centred = Matrices.minus(squares, Arrays.stream(squares).sum() / NEIGHBOURS);
    return Vectors.sum(NEIGHBOURS, j -> centred[j] * xi[first + j][coefficient])
        / Vectors.dot(centred, centred);
  }

  private static double squaredScore(Cohort cohort, double[] p, int one, int other) {
    double score = 0;
    double variance = Smoother.USUAL_RIDGE;
    for (int row = 0; row < p.length; row++) {
      double product = cohort.z()[row][one] * cohort.z()[row][other];
      score += cohort.weights()[row] * (cohort.y()[row] - p[row]) * product;
      variance += cohort.weights()[row] * p[row] * (1 - p[row]) * product * product;
    }
    return score * score / variance;
  }
}
