package org.jelboost.svdd;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.arrays.Selection;
import org.jelboost.internal.Checks;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.PointBlock;
import org.jelboost.internal.setting.SvddSettings;

/**
 * The automatic width of the Gaussian kernel, which is not in the paper. It follows the gaps
 * between neighbouring rows, so that the sphere can trace clusters and leave out the space between
 * them.
 */
final class NeighbourWidth {
  private static final int NEIGHBOUR = 5;
  private static final double SHARE_OF_DISTANCE = 0.55;

  /** In few dimensions neighbours are so near that the sphere would trace every chance gap. */
  private static final double LEAST_SHARE_OF_SPREAD = 0.15;

  /** A kernel that went on narrowing with the rows would make most of them support vectors. */
  private static final int MOST_POINTS = 1000;

  private static final int MOST_QUERIES = 400;
  private static final int LEAST_GROUPS = 10;

  /** The share of the distances that count in full; the longer ones count as the last of those. */
  private static final double TRUSTED = 0.99;

  private NeighbourWidth() {}

  /**
   * The width for points in random order, with this total variance. Copies count once.
   *
   * @param groups of each point; empty if there are none
   * @param part their share of all the rows. A fold's sample is as much thinner as its rows are.
   */
  static double of(Point[] points, int[] groups, double variance, double part) {
    Point[] sample =
        unrelated(points, groups)
            .distinct()
            .limit(Math.max(2, Math.round(part * MOST_POINTS)))
            .toArray(Point[]::new);
    double[] distances = distancesToNeighbour(sample);
    double longest = distances[(int) (TRUSTED * (distances.length - 1))];
    double mean =
        Arrays.stream(distances).map(each -> Math.min(each, longest)).average().orElseThrow();
    double sigma = Math.max(SHARE_OF_DISTANCE * mean, LEAST_SHARE_OF_SPREAD * Math.sqrt(variance));
    return SvddSettings.SIGMA.takes(sigma) ? sigma : 1;
  }

  /** The rows of a group lie nearer to one another than a new group's will. */
  private static Stream<Point> unrelated(Point[] points, int[] groups) {
    Map<Integer, Point> firstOfGroup = new LinkedHashMap<>();
    for (int i = 0; i < groups.length; i++) {
      firstOfGroup.putIfAbsent(groups[i], points[i]);
    }
    return firstOfGroup.size() < LEAST_GROUPS
        ? Arrays.stream(points)
        : firstOfGroup.values().stream();
  }

  /** Rising. */
  private static double[] distancesToNeighbour(Point[] sample) {
    PointBlock block = new PointBlock(sample);
    // At place 0 is the point itself.
    int place = Math.min(NEIGHBOUR, sample.length - 1);
    double[] squared = new double[sample.length];
    double[] distances = new double[Math.min(MOST_QUERIES, sample.length)];
    for (int query = 0; query < distances.length; query++) {
      Checks.notInterrupted();
      block.squaredDistances(sample[query], squared);
      Selection.select(squared, place);
      distances[query] = Math.sqrt(squared[place]);
    }
    Arrays.sort(distances);
    return distances;
  }
}
