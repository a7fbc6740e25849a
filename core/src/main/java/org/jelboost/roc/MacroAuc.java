package org.jelboost.roc;

/**
 * The mean, over the classes that have cases, of each one's AUC against the rest. Chance is 0.5. It
 * needs a score for each class. Its interval is this project's method and rests on simulation.
 */
public final class MacroAuc extends RocMeasure<MacroAuc> {
  private MacroAuc(Inference inference) {
    super(inference);
  }

  /** Intervals at level 0.95, by the default {@link IntervalMethod}. */
  public static MacroAuc withDefaults() {
    return new MacroAuc(Inference.DEFAULTS);
  }

  @Override
  MacroAuc with(Inference changed) {
    return new MacroAuc(changed);
  }

  @Override
  Estimator estimator() {
    return new MacroAucEstimator();
  }

  @Override
  public String toString() {
    return "macro AUC";
  }
}
