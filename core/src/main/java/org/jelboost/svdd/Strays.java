package org.jelboost.svdd;

import java.util.stream.IntStream;
import org.jelboost.internal.order.Indexes;

/**
 * Finds the training rows that lie far from all others, which is not in the paper. Under a narrow
 * Gaussian kernel each would make an island for itself, and so pass as normal.
 */
final class Strays {
  /** A stray gets less than this from all other rows, in units of its own α. */
  private static final double MOST_SUPPORT = 0.2;

  private Strays() {}

  /** The places of the other rows. Strays of at most {@code mostWeight} are left out. */
  static int[] without(KernelPoints sample, Sphere sphere, double mostWeight) {
    int[] numbers = sample.distinctNumbers();
    double[] weights = sample.merged(numbers).weights;
    double[] support = new double[weights.length];
    for (int i = 0; i < numbers.length; i++) {
      double alpha = weights[numbers[i]] * (sphere.scores[i] - sphere.squaredRadius) / sphere.ridge;
      double fromAll = (1 + sphere.centre.squaredNorm() - sphere.scores[i]) / 2;
      support[numbers[i]] = alpha > 0 ? fromAll / alpha - 1 : Double.POSITIVE_INFINITY;
    }
    boolean[] stray = new boolean[weights.length];
    double room = mostWeight;
    for (int number : Indexes.rising(support.length, each -> support[each])) {
      if (support[number] < MOST_SUPPORT && weights[number] <= room) {
        stray[number] = true;
        room -= weights[number];
      }
    }
    return IntStream.range(0, numbers.length).filter(i -> !stray[numbers[i]]).toArray();
  }
}
