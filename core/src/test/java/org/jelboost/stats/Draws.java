package org.jelboost.stats;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Seeded samples. */
public final class Draws {
  private Draws() {}

  public static double[] normal(UniformRandomProvider random, int count, double mean, double sd) {
    return ZigguratSampler.NormalizedGaussian.of(random)
        .samples(count)
        .map(z -> mean + sd * z)
        .toArray();
  }

  public static double[] exponential(UniformRandomProvider random, int count, double rate) {
    return ZigguratSampler.Exponential.of(random, 1 / rate).samples(count).toArray();
  }
}
