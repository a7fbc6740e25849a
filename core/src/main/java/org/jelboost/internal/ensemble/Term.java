package org.jelboost.internal.ensemble;

import java.util.List;
import org.jelboost.internal.tree.Tree;
import org.jelboost.model.WeakModel;

/** What one round adds to one output, with the step already applied. */
public sealed interface Term {
  /** A regression tree. */
  record OfTree(Tree tree) implements Term {}

  /** A constant and multiples of some predictors. */
  record Linear(double constant, List<Effect> effects) implements Term {}

  /** A multiple of a model from a host library. */
  record Hosted(WeakModel model, double multiplier) implements Term {}
}
