package org.jelboost.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.jelboost.data.Row;
import org.jelboost.internal.tree.TreeNode.Branch;
import org.jelboost.internal.tree.TreeNode.Leaf;
import org.jelboost.stats.internal.Vectors;

/**
 * The exact Shapley values of a sum of trees, in the game of path-dependent TreeSHAP: a test of a
 * known player is followed, and any other is averaged over by the weights of its two sides.
 *
 * <p>On the way to a leaf of value v, let z be the product of the shares of a player's tests, and o
 * be 1 if the row passes them all and else 0. With q(t) = (1 − t)z + to, the leaf gives the player
 * v (o − z) ∫ Π q / q_own dt over [0, 1], because that integral of t^k (1 − t)^(n − k − 1) is
 * Shapley's weight. It is a polynomial, so a few Gauss points give it exactly, and one walk of the
 * tree serves all leaves.
 */
public final class TreeShap {
  /** By the number of points, less 1. */
  private static final List<GaussIntegrator> RULES =
      IntStream.rangeClosed(1, (TreeShape.MAX_DEPTH + 1) / 2)
          .mapToObj(points -> new GaussIntegratorFactory().legendre(points, 0, 1))
          .toList();

  private final List<Tree> trees;
  private final IntUnaryOperator playerOf;

  /** By tree and node, the node's share of its parent's weight. */
  private final double[][] shares;

  private final int depth;
  private final double[] points;
  private final double[] pointWeights;
  private final double mean;

  /** {@code playerOf} gives a feature's player, which several features may share. */
  public TreeShap(List<Tree> trees, IntUnaryOperator playerOf) {
    this.trees = trees;
    this.playerOf = playerOf;
    this.shares = trees.stream().map(TreeShap::sharesIn).toArray(double[][]::new);
    this.depth = trees.stream().mapToInt(Tree::depth).max().orElse(0);
    GaussIntegrator rule = RULES.get(Math.max(0, depth - 1) / 2);
    this.points = Vectors.of(rule.getNumberOfPoints(), rule::getPoint);
    this.pointWeights = Vectors.of(points.length, rule::getWeight);
    this.mean = Vectors.sum(trees.size(), tree -> meanBelow(tree, 0));
  }

  /** What the trees give when no player is known. */
  public double mean() {
    return mean;
  }

  /** Adds each player's part in the row's distance from the {@link #mean}. */
  public void addTo(double[] byPlayer, Row row) {
    Walk walk = new Walk(row, byPlayer);
    for (int tree = 0; tree < shares.length; tree++) {
      walk.below(trees.get(tree).nodes(), shares[tree], 0, 0);
    }
  }

  private static double[] sharesIn(Tree tree) {
    double[] weights = new double[tree.nodes().size()];
    for (int node = weights.length - 1; node >= 0; node--) {
      if (tree.nodes().get(node) instanceof Branch branch) {
        int left = branch.left();
        weights[node] = weights[left] + weights[left + 1];
        for (int child = left; child <= left + 1; child++) {
          weights[child] = weights[node] > 0 ? weights[child] / weights[node] : 0.5;
        }
      } else {
        weights[node] = ((Leaf) tree.nodes().get(node)).weight();
      }
    }
    return weights;
  }

  private double meanBelow(int tree, int id) {
    TreeNode node = trees.get(tree).nodes().get(id);
    if (node instanceof Branch branch) {
      int left = branch.left();
      return shares[tree][left] * meanBelow(tree, left)
          + shares[tree][left + 1] * meanBelow(tree, left + 1);
    }
    return ((Leaf) node).value();
  }

  /** One row's walk. Every descent is undone on the way back, so it serves tree after tree. */
  private final class Walk {
    private final Row row;
    private final double[] parts;

    /** By player, z and o on the path so far. */
    private final double[] z;

    private final double[] o;

    /** By level and point, Π q of the path so far. */
    private final double[][] products = new double[depth + 1][points.length];

    /** By level and point, the sum of v Π q over the leaves below. */
    private final double[][] sums = new double[depth + 1][points.length];

    Walk(Row row, double[] parts) {
      this.row = row;
      this.parts = parts;
      this.z = Vectors.filled(parts.length, 1);
      this.o = z.clone();
      Arrays.fill(products[0], 1);
    }

    void below(List<TreeNode> nodes, double[] share, int id, int level) {
      double[] sum = sums[level];
      if (!(nodes.get(id) instanceof Branch branch)) {
        double value = ((Leaf) nodes.get(id)).value();
        for (int k = 0; k < sum.length; k++) {
          sum[k] = value * products[level][k];
        }
        return;
      }
      Arrays.fill(sum, 0);
      Condition test = branch.condition();
      int player = playerOf.applyAsInt(test.feature());
      int taken = branch.left() + (test.goesLeft(row.value(test.feature())) ? 0 : 1);
      double oldZ = z[player];
      double oldO = o[player];
      for (int child = branch.left(); child <= branch.left() + 1; child++) {
        z[player] = oldZ * share[child];
        o[player] = child == taken ? oldO : 0;
        if (z[player] + o[player] > 0) {
          extend(level, player, oldZ, oldO);
          below(nodes, share, child, level + 1);
          credit(level, player, oldZ, oldO);
        }
      }
      z[player] = oldZ;
      o[player] = oldO;
    }

    private void extend(int level, int player, double oldZ, double oldO) {
      for (int k = 0; k < points.length; k++) {
        products[level + 1][k] = products[level][k] * q(k, z[player], o[player]) / q(k, oldZ, oldO);
      }
    }

    /** Takes back what the player's earlier test will be credited with for the same leaves. */
    private void credit(int level, int player, double oldZ, double oldO) {
      double[] below = sums[level + 1];
      double part = 0;
      for (int k = 0; k < points.length; k++) {
        sums[level][k] += below[k];
        if (oldO > 0) {
          double now = (o[player] - z[player]) / q(k, z[player], o[player]);
          part += pointWeights[k] * below[k] * (now - (oldO - oldZ) / q(k, oldZ, oldO));
        }
      }
      parts[player] += part;
    }

    private double q(int k, double share, double passed) {
      return (1 - points[k]) * share + points[k] * passed;
    }
  }
}
