package org.jelboost.svdd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.holdout.Worth;

/**
 * Finds the score that a share of new normal rows exceeds, from rows that were held out of a fit.
 *
 * <p>Scores of different fits are pooled as margins: how far past its own sphere a row lies, in a
 * unit that those fits have in common.
 */
final class Threshold {
  /** About this many rows beyond a threshold fix their share to within a tenth. */
  static final int ENOUGH_REJECTED = 200;

  /** A margin of 1 is the highest Gaussian score, so a threshold there would reject nothing. */
  private static final double GREATEST_GAUSSIAN_MARGIN = 1 - 1e-9;

  private record Weighted(double value, double weight) {}

  private final double share;
  private final List<Weighted> heldOut = new ArrayList<>();

  /** The group of each normal row, and of each held-out one; empty if there are none. */
  private final int[] groupOfRow;

  private final List<Integer> heldOutGroups = new ArrayList<>();

  Threshold(double share, int[] groupOfRow) {
    this.share = share;
    this.groupOfRow = groupOfRow;
  }

  /** Adds the scores of rows that are not in {@code sample}, by a sphere fitted to it. */
  void add(KernelPoints sample, Sphere sphere, double[] scores, double[] weights, int[] rows) {
    double unit = unit(sample, sphere);
    for (int i = 0; i < scores.length; i++) {
      heldOut.add(new Weighted((scores[i] - sphere.squaredRadius) / unit, weights[i]));
      if (groupOfRow.length > 0) {
        heldOutGroups.add(groupOfRow[rows[i]]);
      }
    }
  }

  boolean hasEnough() {
    return worth() * share >= ENOUGH_REJECTED;
  }

  private double worth() {
    return Worth.of(
        heldOut.stream().mapToDouble(Weighted::value).toArray(),
        heldOutGroups.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The threshold for the sphere fitted to all rows. */
  double of(KernelPoints sample, Sphere sphere) {
    double margin = heldOut.isEmpty() ? 0 : quantile(heldOut, worth());
    if (sample.kernel instanceof GaussianSimilarity) {
      margin = Math.min(margin, GREATEST_GAUSSIAN_MARGIN);
    }
    double threshold =
        Math.min(Double.MAX_VALUE, sphere.squaredRadius + margin * unit(sample, sphere));
    // However scores tie, and however few the rows, no more than the share of them is rejected.
    List<Weighted> training =
        IntStream.range(0, sample.size())
            .mapToObj(i -> new Weighted(sphere.scores[i], sample.weights[i]))
            .toList();
    return Math.max(threshold, quantile(training, training.size()));
  }

  /** A new value exceeds the k-th of m independent ones with chance 1 − k / (m + 1). */
  private double quantile(List<Weighted> values, double worth) {
    List<Weighted> sorted =
        values.stream().sorted(Comparator.comparingDouble(Weighted::value)).toList();
    double total = sorted.stream().mapToDouble(Weighted::weight).sum();
    double wanted = (1 - share) * total * (worth + 1) / worth;
    int rank = 0;
    double below = sorted.get(0).weight();
    while (below < wanted && rank < sorted.size() - 1) {
      below += sorted.get(++rank).weight();
    }
    return sorted.get(rank).value();
  }

  private static double unit(KernelPoints sample, Sphere sphere) {
    return sample.kernel instanceof GaussianSimilarity
        ? 1 + sphere.centre.squaredNorm() - sphere.squaredRadius
        : sample.spread();
  }
}
