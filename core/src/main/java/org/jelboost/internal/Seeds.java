package org.jelboost.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Random streams addressed by a seed and keys, so that no draw depends on the order in which
 * threads run.
 */
public final class Seeds {
  /** The seed of everything random unless the user names another. */
  public static final long DEFAULT = 1;

  private Seeds() {}

  public static UniformRandomProvider stream(long seed) {
    return new SplitMix64(seed);
  }

  /** A uniform number in [0, 1) for one index, cheap enough to draw for every row in any order. */
  public static double uniform(long seed, int index) {
    return new SplitMix64(skip(seed, index)).nextDouble();
  }

  /** The seed whose {@link #uniform} numbers are those of {@code seed} from an index on. */
  public static long skip(long seed, long indexes) {
    return seed + indexes * 0x9E3779B97F4A7C15L;
  }

  /** A seed for the part of the work that {@code keys} identify, such as a round and a class. */
  public static long derive(long seed, long... keys) {
    long derived = seed;
    for (long key : keys) {
      derived = stream(stream(derived).nextLong() + key).nextLong();
    }
    return derived;
  }
}
