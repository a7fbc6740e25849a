package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The directions in which the trees of one output must respond to features.
 *
 * <p>A tree is monotone in a feature if, below every cut of that feature, all the leaves on one
 * side are at most all the leaves on the other. Two rows that differ only in that feature part at
 * such a cut, or never. Sums and positive multiples of such trees are monotone too.
 */
public final class Monotone {
  public static final Monotone NONE = new Monotone(Map.of(), Set.of());

  /** By feature, 1 if the tree may only rise with it and −1 if it may only fall. */
  private final Map<Integer, Integer> signs;

  /** Features that move with a constrained one, as a weekday does with its date. */
  private final Set<Integer> barred;

  public Monotone(Map<Integer, Integer> signs, Set<Integer> barred) {
    this.signs = Map.copyOf(signs);
    this.barred = Set.copyOf(barred);
  }

  public boolean constrains() {
    return !signs.isEmpty();
  }

  /** The opposite directions. */
  public Monotone reversed() {
    Map<Integer, Integer> opposite = new HashMap<>(signs);
    opposite.replaceAll((feature, sign) -> -sign);
    return new Monotone(opposite, barred);
  }

  int signOf(int feature) {
    return signs.getOrDefault(feature, 0);
  }

  boolean bars(int feature) {
    return barred.contains(feature);
  }

  /** A test that parts only the missing cells from the rest orders nothing. */
  int signOf(Condition condition) {
    return condition instanceof Condition.AtMost cut && cut.threshold() < Double.MAX_VALUE
        ? signOf(cut.feature())
        : 0;
  }

  /**
   * The leaf values in that order that are nearest to {@code values} by weighted least squares.
   * Both are by node number.
   */
  public double[] nearest(Tree tree, double[] values) {
    if (!constrains()) {
      return values;
    }
    double[] ordered = values.clone();
    order(tree, 0, ordered);
    return ordered;
  }

  /** Orders the leaves below a node, from the bottom up, and lists them. */
  private List<Integer> order(Tree tree, int node, double[] values) {
    if (!(tree.nodes().get(node) instanceof TreeNode.Branch branch)) {
      return new ArrayList<>(List.of(node));
    }
    List<Integer> left = order(tree, branch.left(), values);
    List<Integer> right = order(tree, branch.left() + 1, values);
    int sign = signOf(branch.condition());
    if (sign != 0) {
      pool(tree, sign > 0 ? left : right, sign > 0 ? right : left, values);
    }
    left.addAll(right);
    return left;
  }

  /**
   * Gives the leaves that overlap their common mean. Capping a side at one value keeps the order
   * within it.
   */
  private static void pool(Tree tree, List<Integer> lower, List<Integer> upper, double[] values) {
    // Raises a level until the lower leaves stand as much above it as the upper ones lie below.
    List<Integer> rising = new ArrayList<>(lower);
    rising.addAll(upper);
    rising.sort(Comparator.comparingDouble(leaf -> values[leaf]));
    Set<Integer> lowerSet = Set.copyOf(lower);
    double weight = lower.stream().mapToDouble(leaf -> weightOf(tree, leaf)).sum();
    double start = values[rising.get(0)];
    double mean = start;
    double excess =
        lower.stream().mapToDouble(leaf -> weightOf(tree, leaf) * (values[leaf] - start)).sum();
    for (int leaf : rising) {
      double fall = weight * (values[leaf] - mean);
      if (fall > excess) {
        mean += excess / weight;
        break;
      }
      excess -= fall;
      mean = values[leaf];
      weight += lowerSet.contains(leaf) ? -weightOf(tree, leaf) : weightOf(tree, leaf);
    }
    for (int leaf : lower) {
      values[leaf] = Math.min(values[leaf], mean);
    }
    for (int leaf : upper) {
      values[leaf] = Math.max(values[leaf], mean);
    }
  }

  private static double weightOf(Tree tree, int leaf) {
    return ((TreeNode.Leaf) tree.nodes().get(leaf)).weight();
  }
}
