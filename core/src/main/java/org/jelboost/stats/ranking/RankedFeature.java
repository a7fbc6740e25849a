package org.jelboost.stats.ranking;

import org.jelboost.el.Estimate;

/** One feature's association with the target. */
public final class RankedFeature {
  private final int index;
  private final String name;
  private final Association measure;
  private final Estimate estimate;

  RankedFeature(int index, String name, Association measure, Estimate estimate) {
    this.index = index;
    this.name = name;
    this.measure = measure;
    this.estimate = estimate;
  }

  /** The feature's position in the table. */
  public int index() {
    return index;
  }

  /** The feature's name. */
  public String name() {
    return name;
  }

  /** The measure that suits the feature and the target. */
  public Association measure() {
    return measure;
  }

  /**
   * The measure with its interval. It holds no per-row data, so each test of a hypothesis computes
   * the measure again from the table.
   */
  public Estimate estimate() {
    return estimate;
  }

  /**
   * The strength by which features are ranked, from 0 to 1: a correlation without its sign, and 0
   * for an undefined measure or a Gini measure below 0. Kendall's τ counts as sin(πτ/2), the
   * correlation of a normal pair that has it.
   */
  public double score() {
    double value = Double.isNaN(estimate.value()) ? 0 : estimate.value();
    return switch (measure) {
      case CATEGORICAL_GINI, GINI_RATIO -> Math.max(0, value);
      case SPEARMAN, GINI_CORRELATION -> Math.abs(value);
      case KENDALL -> Math.sin(Math.PI * Math.abs(value) / 2);
    };
  }

  @Override
  public String toString() {
    return name + ": " + measure + " " + estimate;
  }
}
