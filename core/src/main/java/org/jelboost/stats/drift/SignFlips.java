package org.jelboost.stats.drift;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.internal.Vectors;

/**
 * Trials for tables whose rows cannot be dealt out afresh, because they have sampling weights or
 * belong together. The gap between the tables' weighted shares of a bin is a sum over independent
 * units, and each trial gives every unit's part a random sign. This is the wild cluster bootstrap,
 * centred on the pooled shares as the hypothesis of no change requires.
 */
final class SignFlips implements Trials {
  private final int count;
  private final int before;
  private final int[] unitOfCase;
  private final double[] weights;

  /** Bit b of words[w][u] says whether trial 64w + b flips unit u. */
  private final long[][] words;

  /** The first {@code before} of the cases are those of the first table. */
  SignFlips(int before, int[] unitOfCase, double[] weights, int permutations, long seed) {
    this.count = permutations + 1;
    this.before = before;
    this.unitOfCase = unitOfCase;
    this.weights = weights;
    words =
        new long[Shuffles.wordsFor(permutations)][Arrays.stream(unitOfCase).max().orElse(0) + 1];
    UniformRandomProvider random = Seeds.stream(seed);
    for (long[] word : words) {
      Arrays.setAll(word, unit -> random.nextLong());
    }
    Arrays.setAll(words[0], unit -> words[0][unit] & ~1L);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double[] scores(double[] pooled, boolean nominal) {
    Bins bins = Bins.of(pooled, nominal);
    double[] first = shares(pooled, 0, before);
    double[] second = shares(pooled, before, pooled.length);
    double[] values = new double[count];
    if (bins.count() < 2 || Vectors.sum(first) == 0 || Vectors.sum(second) == 0) {
      return values;
    }
    // The table whose shares are surer has more say in the pooled ones.
    double noiseOfFirst = noise(first, 0);
    double sayOfSecond = noiseOfFirst / (noiseOfFirst + noise(second, before));
    double[] parts = Vectors.of(pooled.length, i -> i < before ? first[i] : -second[i - before]);
    double[] expected = new double[bins.count() + 1];
    for (int i = 0; i < parts.length; i++) {
      expected[bins.ofCase()[i]] +=
          Math.abs(parts[i]) * (i < before ? 1 - sayOfSecond : sayOfSecond);
    }
    for (int word = 0; word < words.length; word++) {
      Checks.notInterrupted();
      double[][] sums = signedSums(parts, bins, words[word]);
      for (int lane = 0; lane < Math.min(Long.SIZE, count - word * Long.SIZE); lane++) {
        values[word * Long.SIZE + lane] = statistic(sums, lane, expected, nominal);
      }
    }
    double mean = Vectors.sum(values) / count;
    return ShuffleStatistic.standardised(
        Vectors.of(
            count, trial -> mean == 0 ? 0 : comparable(values[trial] / mean, bins, nominal)));
  }

  /** The share of each of one table's cases in the weight of those that have a value. */
  private double[] shares(double[] pooled, int from, int to) {
    double[] present =
        Vectors.of(to - from, i -> Double.isNaN(pooled[from + i]) ? 0 : weights[from + i]);
    double total = Vectors.sum(present);
    return Vectors.of(present.length, i -> total == 0 ? 0 : present[i] / total);
  }

  /** The sum of the squares of the units' shares. */
  private double noise(double[] shares, int from) {
    double[] ofUnit = new double[words[0].length];
    for (int i = 0; i < shares.length; i++) {
      ofUnit[unitOfCase[from + i]] += shares[i];
    }
    return Vectors.dot(ofUnit, ofUnit);
  }

  private double[][] signedSums(double[] parts, Bins bins, long[] flips) {
    double[][] sums = new double[bins.count() + 1][Long.SIZE];
    for (int i = 0; i < parts.length; i++) {
      double[] ofBin = sums[bins.ofCase()[i]];
      long part = Double.doubleToRawLongBits(parts[i]);
      long bits = flips[unitOfCase[i]];
      for (int lane = 0; lane < Long.SIZE; lane++) {
        // The highest bit of a double is its sign.
        ofBin[lane] += Double.longBitsToDouble(part ^ (bits >>> lane << 63));
      }
    }
    return sums;
  }

  /** Pearson's χ² or the Anderson–Darling statistic, but for a constant factor. */
  private static double statistic(double[][] sums, int lane, double[] expected, boolean nominal) {
    int bins = sums.length - 1;
    double total = Vectors.sum(bins, bin -> sums[bin][lane]);
    double statistic = 0;
    double gap = 0;
    double below = 0;
    for (int bin = 0; bin < (nominal ? bins : bins - 1); bin++) {
      gap = (nominal ? 0 : gap) + sums[bin][lane] - expected[bin] * total;
      below += expected[bin];
      double variance =
          nominal ? expected[bin] : 2 * below * (1 - below) / (expected[bin] + expected[bin + 1]);
      statistic += variance > 0 ? gap * gap / variance : 0;
    }
    return statistic;
  }

  private static double comparable(double relative, Bins bins, boolean nominal) {
    return nominal ? ShuffleStatistic.onOneDegree(relative, bins.count() - 1.0) : relative;
  }
}
