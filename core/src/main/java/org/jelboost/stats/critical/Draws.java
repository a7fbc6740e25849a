package org.jelboost.stats.critical;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Replicates;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/** Draws of a statistic under the null hypothesis, smoothed by a Gaussian kernel. */
final class Draws {
  /** Beyond this many standard deviations a normal density is 0 to rounding. */
  private static final double FAR = 9;

  private static final int PANELS = 400;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  final int count;
  final double deviation;
  final double bandwidth;
  private final double[] sorted;

  /** The bandwidth is a function of the draws' standard deviation and number. */
  Draws(double[] draws, DoubleBinaryOperator bandwidthRule) {
    sorted = Values.finiteCopy("a draw", draws);
    Arrays.sort(sorted);
    count = Checks.atLeast("the number of draws", sorted.length, 2);
    deviation = Checks.positive("the standard deviation of the draws", Vectors.deviation(sorted));
    bandwidth = bandwidthRule.applyAsDouble(deviation, count);
  }

  /** The q at which the smoothed upper tail is α. */
  double quantile(double alpha) {
    return Crossing.find(
        q -> Arrays.stream(excess(q, alpha)).sum() / count,
        ranked(1 - alpha - 2.0 / count) - FAR * bandwidth,
        FAR * bandwidth,
        sorted[count - 1] + FAR * bandwidth);
  }

  /** The standard error 1/(B√t) that the curvature of the likelihood gives at its maximum q. */
  double curvatureError(double q, double alpha) {
    double[] g = excess(q, alpha);
    return Math.sqrt(Vectors.dot(g, g)) / count / derivative(q, 0, bandwidth);
  }

  /** The density's derivative of an order from 0 to 3, at the normal reference bandwidth. */
  double derivative(double q, int order) {
    double width = deviation * Math.pow(4.0 / (2 * order + 3) / count, 1.0 / (2 * order + 5));
    return derivative(q, order, width);
  }

  /** The mean of q under likelihood times prior, by Simpson's rule; NaN if they do not meet. */
  double posteriorMean(double alpha, Prior prior) {
    double slack = FAR * Math.sqrt(alpha * (1 - alpha) / count) + FAR * FAR / count;
    double low = Math.max(sorted[0], ranked(1 - alpha - slack) - FAR * bandwidth);
    double high = Math.min(sorted[count - 1], ranked(1 - alpha + slack) + FAR * bandwidth);
    double from = Math.max(low, prior.mean() - FAR * prior.deviation());
    double to = Math.min(high, prior.mean() + FAR * prior.deviation());
    if (from >= to) {
      return Double.NaN;
    }
    double[] nodes = Vectors.of(PANELS + 1, i -> from + (to - from) * i / PANELS);
    double[] logs = Vectors.of(nodes.length, i -> logPosterior(nodes[i], alpha, prior));
    double peak = Arrays.stream(logs).max().orElseThrow();
    double[] weights =
        Vectors.of(
            nodes.length, i -> (i % PANELS == 0 ? 1 : 2 + 2 * (i % 2)) * Math.exp(logs[i] - peak));
    return Vectors.dot(nodes, weights) / Arrays.stream(weights).sum();
  }

  /** (1 + the number of draws that reach the statistic) / (t + 1). */
  double pValue(double statistic) {
    return Replicates.pValue(sorted, statistic);
  }

  private double logPosterior(double q, double alpha, Prior prior) {
    Checks.notInterrupted();

    double distance = (q - prior.mean()) / prior.deviation();
    return -(ScalarSolver.ofZeroMean(excess(q, alpha)) + distance * distance) / 2;
  }

  private double[] excess(double q, double alpha) {
    return Vectors.of(
        count,
        j -> {
          double u = (q - sorted[j]) / bandwidth;
          return alpha - (Math.abs(u) < FAR ? NORMAL.survivalProbability(u) : (u < 0 ? 1 : 0));
        });
  }

  private double derivative(double q, int order, double width) {
    double sum =
        Vectors.sum(
            count,
            j -> {
              double u = (q - sorted[j]) / width;
              double hermite =
                  switch (order) {
                    case 0 -> 1;
                    case 1 -> -u;
                    case 2 -> u * u - 1;
                    default -> u * (3 - u * u);
                  };
              return hermite * NORMAL.density(u);
            });
    return sum / count / Math.pow(width, order + 1);
  }

  private double ranked(double share) {
    return sorted[(int) Math.max(0, Math.min(count - 1, share * count))];
  }
}
