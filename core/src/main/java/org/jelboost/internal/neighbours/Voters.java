package org.jelboost.internal.neighbours;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.internal.geometry.Point;

/** The labelled rows that judge labels: those that survive the paper's noise filter. */
final class Voters {
  /** A row is dropped in each pass if a smaller share of its neighbours agrees with it. */
  private static final double[] LEAST_AGREEMENT = {0.07, 0.14, 0.21};

  /** Spare neighbours stand in for dropped ones, so that few rows need a second search. */
  private static final int LISTED_PER_NEIGHBOUR = 2;

  /** How many neighbours judge the labels of a class, and whether the filter may drop its rows. */
  record Terms(int neighbours, boolean filtered) {}

  private final NeighbourIndex index;
  private final int[] labels;
  private final int[] barred;
  private final double[] weights;
  private final Terms[] termsOfClass;
  private final int mostNeighbours;
  private final boolean[] kept;
  private final int[][] nearest;

  /** {@code barred} holds, for each row, the group that may not vote on it. */
  Voters(NeighbourIndex index, int[] labels, int[] barred, double[] weights, Terms[] termsOfClass) {
    this.barred = barred;
    this.index = index;
    this.labels = labels;
    this.weights = weights;
    this.termsOfClass = termsOfClass;
    this.mostNeighbours =
        Arrays.stream(termsOfClass).mapToInt(Terms::neighbours).max().orElseThrow();
    this.kept = new boolean[labels.length];
    Arrays.fill(kept, true);
    this.nearest = search(members().toArray());
    for (double least : LEAST_AGREEMENT) {
      drop(
          members()
              .filter(row -> kept[row] && termsOfClass[labels[row]].filtered())
              .filter(row -> voteOn(row).agreement() < least)
              .toArray());
    }
  }

  /** The vote on one of the rows that the voters were drawn from, without that row itself. */
  Vote voteOn(int member) {
    return vote(nearest[member], labels[member]);
  }

  /** The votes on new points that carry {@code pointLabels}. */
  Vote[] votesOn(Point[] points, int[] pointLabels, int[] barredForPoints) {
    int[][] found = index.nearestTo(points, barredForPoints, mostNeighbours, row -> kept[row]);
    Vote[] votes = new Vote[points.length];
    Arrays.setAll(votes, point -> vote(found[point], pointLabels[point]));
    return votes;
  }

  /** The weight of each class before the filter. */
  double[] classWeights() {
    return weighByClass(members());
  }

  /** The weight of each class after the filter. */
  double[] keptClassWeights() {
    return weighByClass(members().filter(row -> kept[row]));
  }

  IntStream members() {
    return IntStream.range(0, labels.length);
  }

  private double[] weighByClass(IntStream rows) {
    double[] sums = new double[termsOfClass.length];
    rows.forEach(row -> sums[labels[row]] += weights[row]);
    return sums;
  }

  private Vote vote(int[] neighbours, int label) {
    int count = Math.min(neighbours.length, termsOfClass[label].neighbours());
    int[] theirLabels = new int[count];
    double[] theirWeights = new double[count];
    for (int i = 0; i < count; i++) {
      theirLabels[i] = labels[neighbours[i]];
      theirWeights[i] = weights[neighbours[i]];
    }
    return new Vote(label, theirLabels, theirWeights);
  }

  private void drop(int[] rows) {
    // A pass that would leave nobody to ask is not made.
    if (rows.length == 0 || members().filter(row -> kept[row]).count() - rows.length < 2) {
      return;
    }
    for (int row : rows) {
      kept[row] = false;
    }
    Arrays.setAll(nearest, row -> Arrays.stream(nearest[row]).filter(n -> kept[n]).toArray());
    int[] lacking = members().filter(row -> nearest[row].length < mostNeighbours).toArray();
    int[][] found = search(lacking);
    for (int i = 0; i < lacking.length; i++) {
      nearest[lacking[i]] = found[i];
    }
  }

  private int[][] search(int[] rows) {
    int[] theirs = Arrays.stream(rows).map(row -> barred[row]).toArray();
    return index.nearestTo(rows, theirs, LISTED_PER_NEIGHBOUR * mostNeighbours, row -> kept[row]);
  }
}
