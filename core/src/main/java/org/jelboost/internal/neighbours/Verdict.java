package org.jelboost.internal.neighbours;

import java.util.function.IntToDoubleFunction;

/**
 * What is thought of one label. Classes are levels of the audited target.
 *
 * @param suggestion the label itself, unless it is suspect
 * @param shares the support for each class, before any allowance for rare ones
 */
public record Verdict(double confidence, int label, int suggestion, IntToDoubleFunction shares) {
  static final Verdict UNLABELLED = new Verdict(Double.NaN, -1, -1, any -> 0);

  public boolean isSuspect() {
    return suggestion != label;
  }

  public double rivalShare() {
    return shares.applyAsDouble(suggestion);
  }
}
