package org.jelboost.svdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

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

  private record HeldOut(double margin, double weight) {}

  private final double share;
  private final List<HeldOut> heldOut = new ArrayList<>();

  Threshold(double share) {
    this.share = share;
  }

  /** Adds the scores of rows that are not in {@code sample}, by a sphere fitted to it. */
  void add(Sample sample, Sphere sphere, double[] scores, double[] weights) {
    double unit = unit(sample, sphere);
    for (int i = 0; i < scores.length; i++) {
      heldOut.add(new HeldOut((scores[i] - sphere.squaredRadius) / unit, weights[i]));
    }
  }

  boolean hasEnough() {
    return heldOut.size() * share >= ENOUGH_REJECTED;
  }

  /** The threshold for the sphere fitted to all rows. */
  double of(Sample sample, Sphere sphere) {
    double margin = heldOut.isEmpty() ? 0 : quantile();
    if (sample.kernel instanceof GaussianSimilarity) {
      margin = Math.min(margin, GREATEST_GAUSSIAN_MARGIN);
    }
    double threshold =
        Math.min(Double.MAX_VALUE, sphere.squaredRadius + margin * unit(sample, sphere));
    boolean tooFewToRejectOne = (sample.size() + 1) * share < 1;
    return tooFewToRejectOne
        ? Math.max(threshold, Arrays.stream(sphere.scores).max().orElseThrow())
        : threshold;
  }

  /** A new row exceeds the k-th of m held-out ones with chance 1 − k / (m + 1). */
  private double quantile() {
    heldOut.sort(Comparator.comparingDouble(HeldOut::margin));
    double total = heldOut.stream().mapToDouble(HeldOut::weight).sum();
    double wanted = (1 - share) * total * (heldOut.size() + 1.0) / heldOut.size();
    int rank = 0;
    double below = heldOut.get(0).weight();
    while (below < wanted && rank < heldOut.size() - 1) {
      below += heldOut.get(++rank).weight();
    }
    return heldOut.get(rank).margin();
  }

  private static double unit(Sample sample, Sphere sphere) {
    return sample.kernel instanceof GaussianSimilarity
        ? 1 + sphere.centre.squaredNorm() - sphere.squaredRadius
        : sample.spread();
  }
}
