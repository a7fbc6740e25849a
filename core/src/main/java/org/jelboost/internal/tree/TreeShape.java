package org.jelboost.internal.tree;

/**
 * The limits on one tree.
 *
 * @param maxDepth 1 for a stump, at most {@link #MAX_DEPTH}
 * @param l2 added to the weight of every leaf, which shrinks its value
 * @param minLeafWeight the least sum of weights in a leaf
 * @param columnShare the share of the columns that each node chooses from
 */
public record TreeShape(int maxDepth, double l2, double minLeafWeight, double columnShare) {
  /** The depth up to which node numbers fit a {@code char}. */
  public static final int MAX_DEPTH = 15;
}
