package org.jelboost.internal.neighbours;

import java.util.Arrays;

/** The nearest candidates offered so far. Of equally near ones, the lower index comes first. */
final class Nearest {
  private final int[] indexes;
  private final double[] distances;
  private final Kinship kinship;
  private final int barred;
  private int size;

  /** No candidate is taken from the {@code barred} group. */
  Nearest(int capacity, Kinship kinship, int barred) {
    this.kinship = kinship;
    this.barred = barred;
    indexes = new int[capacity];
    distances = new double[capacity];
  }

  /** Offers every candidate but {@code self}. One that is listed already is not listed again. */
  void offer(int[] candidates, double[] candidateDistances, int self) {
    double bound = bound();
    for (int i = 0; i < candidates.length; i++) {
      if (candidateDistances[i] <= bound && candidates[i] != self) {
        insert(candidates[i], candidateDistances[i]);
        bound = bound();
      }
    }
  }

  /** The indexes, nearest first. */
  int[] toArray() {
    return Arrays.copyOf(indexes, size);
  }

  private double bound() {
    return size < indexes.length ? Double.POSITIVE_INFINITY : distances[size - 1];
  }

  private void insert(int index, double distance) {
    if (size == indexes.length && !precedes(index, distance, size - 1)) {
      return;
    }
    for (int at = 0; at < size; at++) {
      if (indexes[at] == index) {
        return;
      }
    }
    if (kinship.hasGroups() && !seat(index, distance)) {
      return;
    }
    int at = size < indexes.length ? size++ : size - 1;
    for (; at > 0 && precedes(index, distance, at - 1); at--) {
      indexes[at] = indexes[at - 1];
      distances[at] = distances[at - 1];
    }
    indexes[at] = index;
    distances[at] = distance;
  }

  /** Whether the candidate's group has a seat for it, if need be that of its farthest member. */
  private boolean seat(int index, double distance) {
    int group = kinship.groupOf(index);
    int free = kinship.seats();
    for (int at = 0; at < size && group != barred; at++) {
      if (kinship.groupOf(indexes[at]) == group && --free == 0) {
        if (!precedes(index, distance, at)) {
          return false;
        }
        size--;
        System.arraycopy(indexes, at + 1, indexes, at, size - at);
        System.arraycopy(distances, at + 1, distances, at, size - at);
        break;
      }
    }
    return group != barred;
  }

  private boolean precedes(int index, double distance, int at) {
    return distance < distances[at] || (distance == distances[at] && index < indexes[at]);
  }
}
