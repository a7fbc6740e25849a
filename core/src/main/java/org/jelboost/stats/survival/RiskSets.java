package org.jelboost.stats.survival;

import org.jelboost.stats.internal.Vectors;

/** Who of two groups is at risk at each event time, for the partial likelihood. */
final class RiskSets {
  private final Jumps pooled;
  private final double[] firstAtRisk;
  private final double[] firstEvents;
  private final int rows;

  RiskSets(Lifetimes first, Lifetimes second) {
    rows = first.size() + second.size();
    pooled = Jumps.of(first.pooledWith(second), Double.POSITIVE_INFINITY);
    firstAtRisk = new double[pooled.size()];
    firstEvents = new double[pooled.size()];
    for (int k = 0, i = 0; k < pooled.size(); k++) {
      while (i < first.size() && first.time(i) < pooled.times()[k]) {
        i++;
      }
      firstAtRisk[k] = first.size() - i;
      for (; i < first.size() && first.time(i) == pooled.times()[k] && first.isEvent(i); i++) {
        firstEvents[k]++;
      }
    }
  }

  int rows() {
    return rows;
  }

  /** The first group's events less those expected at a log hazard ratio. */
  double score(double beta) {
    return Vectors.sum(pooled.size(), k -> firstEvents[k] - pooled.events()[k] * share(k, beta));
  }

  double information(double beta) {
    return Vectors.sum(pooled.size(), k -> binomialVariance(k, beta));
  }

  /** The hypergeometric variance of the score at 0. */
  double logRankVariance() {
    double[] atRisk = pooled.atRisk();
    return Vectors.sum(
        pooled.size(),
        k ->
            binomialVariance(k, 0) * (atRisk[k] - pooled.events()[k]) / Math.max(1, atRisk[k] - 1));
  }

  private double binomialVariance(int k, double beta) {
    return pooled.events()[k] * share(k, beta) * (1 - share(k, beta));
  }

  private double share(int k, double beta) {
    double first = firstAtRisk[k] * Math.exp(beta);
    return first / (first + (pooled.atRisk()[k] - firstAtRisk[k]));
  }
}
