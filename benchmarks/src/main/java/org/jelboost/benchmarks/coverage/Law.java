package org.jelboost.benchmarks.coverage;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.stats.internal.Vectors;

/** The distribution of one class's scores. */
@FunctionalInterface
interface Law {
  NormalDistribution PHI = NormalDistribution.of(0, 1);
  Law STANDARD = random -> ZigguratSampler.NormalizedGaussian.of(random).sample();

  double draw(UniformRandomProvider random);

  default double[] sample(UniformRandomProvider random, int count) {
    return Vectors.of(count, i -> draw(random));
  }

  static Law normal(double mean, double deviation) {
    return random -> mean + deviation * STANDARD.draw(random);
  }

  static Law exponential(double rate) {
    return random -> ZigguratSampler.Exponential.of(random).sample() / rate;
  }

  static Law cauchy(double median) {
    return random -> median + Math.tan(Math.PI * (random.nextDouble() - 0.5));
  }

  /** The distance between two unit normals that gives {@code auc}. */
  static double shiftFor(double auc) {
    return Math.sqrt(2) * PHI.inverseCumulativeProbability(auc);
  }

  /** Two models' scores for the same cases: normal, with equal deviations and a correlation. */
  static double[][] pairs(
      UniformRandomProvider random,
      int count,
      double[] means,
      double deviation,
      double correlation) {
    double[][] scores = new double[2][count];
    for (int i = 0; i < count; i++) {
      double shared = STANDARD.draw(random);
      double own = Math.sqrt(1 - correlation * correlation) * STANDARD.draw(random);
      scores[0][i] = means[0] + deviation * shared;
      scores[1][i] = means[1] + deviation * (correlation * shared + own);
    }
    return scores;
  }
}
