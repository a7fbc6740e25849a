package org.jelboost.internal.boost;

/** The numeric settings of the boosting loop, under the names that messages and hosts use. */
public enum Knob {
  ROUNDS("rounds", false),
  SHRINKAGE("shrinkage", false),
  DEPTH("depth", true),
  L2("l2", true),
  MIN_LEAF_WEIGHT("min-leaf-weight", true),
  MIN_GAIN("min-gain", true),
  BINS("bins", true),
  RANDOM_CUTS("random-cuts", true),
  COLUMN_SHARE("column-share", true),
  ROW_SHARE("row-share", false),
  PATIENCE("patience", false),
  TOLERANCE("tolerance", false);

  public final String label;
  public final boolean onlyForTrees;

  Knob(String label, boolean onlyForTrees) {
    this.label = label;
    this.onlyForTrees = onlyForTrees;
  }
}
