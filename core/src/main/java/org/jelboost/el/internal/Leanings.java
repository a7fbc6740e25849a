package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * By class, how the cases' values go with the logarithm of their weights. Those of parts add up.
 */
record Leanings(List<Cloud> classes) implements Serializable {
  /** The number of points, their means, and the sums of products of their deviations. */
  record Cloud(double count, double x, double y, double xx, double xy, double yy)
      implements Serializable {
    static Cloud of(double[] xs, double[] ys) {
      double x = mean(xs);
      double y = mean(ys);
      double[] dx = Arrays.stream(xs).map(value -> value - x).toArray();
      double[] dy = Arrays.stream(ys).map(value -> value - y).toArray();
      return new Cloud(
          xs.length, x, y, Matrices.dot(dx, dx), Matrices.dot(dx, dy), Matrices.dot(dy, dy));
    }

    /** Counting from the first value keeps the mean of a constant exact. */
    private static double mean(double[] values) {
      return values.length == 0
          ? 0
          : values[0] + Arrays.stream(values).map(value -> value - values[0]).sum() / values.length;
    }

    Cloud plus(Cloud other) {
      double share = other.count == 0 ? 0 : other.count / (count + other.count);
      double dx = other.x - x;
      double dy = other.y - y;
      return new Cloud(
          count + other.count,
          x + share * dx,
          y + share * dy,
          xx + other.xx + count * share * dx * dx,
          xy + other.xy + count * share * dx * dy,
          yy + other.yy + count * share * dy * dy);
    }

    double tStatistic() {
      double r = xy / Math.sqrt(xx * yy);
      return Double.isNaN(r) ? 0 : r * Math.sqrt((count - 2) / Math.max(1e-12, 1 - r * r));
    }
  }

  static Leanings of(Contributions cases) {
    int[] members = cases.members();
    return new Leanings(
        IntStream.range(0, cases.classCount())
            .mapToObj(t -> Arrays.stream(members).filter(i -> cases.classes()[i] == t).toArray())
            .map(
                own ->
                    Cloud.of(
                        Arrays.stream(own).mapToDouble(i -> Math.log(cases.weights()[i])).toArray(),
                        ArraySample.gather(cases.values(), own)))
            .toList());
  }

  Leanings plus(Leanings other) {
    return new Leanings(
        IntStream.range(0, classes.size())
            .mapToObj(t -> classes.get(t).plus(other.classes.get(t)))
            .toList());
  }

  /** By class, the t statistic of the correlation. */
  double[] tStatistics() {
    return classes.stream().mapToDouble(Cloud::tStatistic).toArray();
  }
}
