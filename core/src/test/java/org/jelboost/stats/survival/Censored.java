package org.jelboost.stats.survival;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.stats.Draws;
import org.jelboost.stats.internal.Vectors;

/** Lifetimes for tests. */
final class Censored {
  private Censored() {}

  /** A negative time is censored. */
  static Lifetimes signed(double... times) {
    boolean[] events = new boolean[times.length];
    for (int i = 0; i < times.length; i++) {
      events[i] = times[i] > 0;
    }
    return Lifetimes.of(Arrays.stream(times).map(Math::abs).toArray(), events);
  }

  /** Signed times: these lifetimes under exponential censoring. */
  static double[] censor(UniformRandomProvider random, double[] lives, double rate) {
    double[] ends = Draws.exponential(random, lives.length, rate);
    return Vectors.of(lives.length, i -> lives[i] <= ends[i] ? lives[i] : -ends[i]);
  }

  static Lifetimes exponential(UniformRandomProvider random, int count, double rate) {
    return signed(censor(random, Draws.exponential(random, count, rate), 0.3));
  }
}
