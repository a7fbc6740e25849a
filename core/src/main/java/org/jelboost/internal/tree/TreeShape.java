package org.jelboost.internal.tree;

/**
 * The limits on one tree.
 *
 * @param maxDepth 1 for a stump, at most {@link #MAX_DEPTH}
 * @param l2 added to the weight of every leaf, which shrinks its value
 * @param minLeafWeight the least sum of weights in a leaf
 * @param minGain what a split below the second level must gain, in units of Σg² / Σw, the mean gain
 *     of a split on noise. If positive, a nominal split also pays for its choice among many levels.
 * @param columnShare the share of the columns that each node chooses from
 * @param randomCuts the chance that a tree tries only one random cut of each numeric column
 */
public record TreeShape(
    int maxDepth,
    double l2,
    double minLeafWeight,
    double minGain,
    double columnShare,
    double randomCuts,
    Monotone monotone) {
  /** The depth up to which node numbers fit a {@code char}. */
  public static final int MAX_DEPTH = 15;

  /** A shape without constraints. */
  public TreeShape(
      int maxDepth,
      double l2,
      double minLeafWeight,
      double minGain,
      double columnShare,
      double randomCuts) {
    this(maxDepth, l2, minLeafWeight, minGain, columnShare, randomCuts, Monotone.NONE);
  }

  public TreeShape with(Monotone order) {
    return new TreeShape(maxDepth, l2, minLeafWeight, minGain, columnShare, randomCuts, order);
  }
}
