package org.jelboost.internal.tree;

/** A node of a fitted tree. */
public sealed interface TreeNode {
  /** An outcome, and the sum of the weights of the training rows that reached it. */
  record Leaf(double value, double weight) implements TreeNode {}

  /**
   * A test whose children are the nodes numbered {@code left} and {@code left + 1}.
   *
   * @param gain by how much the split reduced the weighted squared error
   */
  record Branch(Condition condition, int left, double gain) implements TreeNode {}
}
