package org.jelboost.internal.neighbours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.geometry.Point;

/**
 * Halves a set of points again and again, each time along the line through two of them. Near points
 * tend to end in the same leaf.
 */
final class ProjectionTree {
  private static final int SAMPLED_FOR_MEDIAN = 31;

  private sealed interface Node permits Leaf, Split {}

  private record Leaf(int number) implements Node {}

  private record Split(Cut cut, Node below, Node above) implements Node {}

  /** Points level with the median are divided by index, so that duplicates cannot fill a leaf. */
  private record Cut(Point from, Point to, double median, int medianIndex) {
    boolean isBelow(Point point, int index) {
      double position = position(point, from, to);
      return position < median || (position == median && index <= medianIndex);
    }
  }

  private final List<int[]> leaves = new ArrayList<>();
  private final int[] leafOfMember;
  private final Node root;

  ProjectionTree(Point[] points, int leafSize, long seed) {
    leafOfMember = new int[points.length];
    root = grow(points, IntStream.range(0, points.length).toArray(), leafSize, Seeds.stream(seed));
  }

  /** The indexes of the points in each leaf. */
  List<int[]> leaves() {
    return leaves;
  }

  /** The leaf of a point; {@code index} is its index in the tree, or −1 for a new one. */
  int leafOf(Point point, int index) {
    if (index >= 0) {
      return leafOfMember[index];
    }
    Node node = root;
    while (node instanceof Split split) {
      node = split.cut.isBelow(point, index) ? split.below : split.above;
    }
    return ((Leaf) node).number;
  }

  private Node grow(Point[] points, int[] members, int leafSize, UniformRandomProvider random) {
    if (members.length <= leafSize) {
      Arrays.stream(members).forEach(member -> leafOfMember[member] = leaves.size());
      leaves.add(members);
      return new Leaf(leaves.size() - 1);
    }
    Checks.notInterrupted();
    Cut cut = drawCut(points, members, random);
    IntStream.Builder below = IntStream.builder();
    IntStream.Builder above = IntStream.builder();
    for (int member : members) {
      (cut.isBelow(points[member], member) ? below : above).add(member);
    }
    return new Split(
        cut,
        grow(points, below.build().toArray(), leafSize, random),
        grow(points, above.build().toArray(), leafSize, random));
  }

  private static Cut drawCut(Point[] points, int[] members, UniformRandomProvider random) {
    Point from = points[members[random.nextInt(members.length)]];
    Point to = points[members[random.nextInt(members.length)]];
    Cut[] sampled = new Cut[SAMPLED_FOR_MEDIAN];
    for (int i = 0; i < sampled.length; i++) {
      int member = members[random.nextInt(members.length)];
      sampled[i] = new Cut(from, to, position(points[member], from, to), member);
    }
    Arrays.sort(sampled, Comparator.comparingDouble(Cut::median).thenComparing(Cut::medianIndex));
    return sampled[sampled.length / 2];
  }

  private static double position(Point point, Point from, Point to) {
    return point.dot(to) - point.dot(from);
  }
}
