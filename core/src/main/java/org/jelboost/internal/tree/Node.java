package org.jelboost.internal.tree;

import org.jspecify.annotations.Nullable;

/** A node of a tree that is still growing. Sums are in fixed-point units. */
final class Node {
  final int id;
  final int depth;
  final long gradient;
  final long weight;

  /** The rows that the tree is fitted to. */
  Span active = Span.EMPTY;

  /** The other rows, which only need to find their leaf. */
  Span passive = Span.EMPTY;

  /** The values that monotone constraints leave to the leaves below, as the search counts them. */
  double least = Double.NEGATIVE_INFINITY;

  double most = Double.POSITIVE_INFINITY;

  @Nullable Split split;

  /** The number of the left child; the right one follows it. */
  int leftId;

  /** The node's own histogram once searched; before that, a left child holds its parent's. */
  @Nullable Histogram histogram;

  Node(int id, int depth, long gradient, long weight) {
    this.id = id;
    this.depth = depth;
    this.gradient = gradient;
    this.weight = weight;
  }

  boolean isBounded() {
    return least > Double.NEGATIVE_INFINITY || most < Double.POSITIVE_INFINITY;
  }

  /** Keeps {@code candidate} if it beats the split found so far. */
  void consider(@Nullable Split candidate) {
    if (candidate != null && (split == null || candidate.score() > split.score())) {
      split = candidate;
    }
  }
}
