package org.jelboost.roc;

/**
 * The volume under the ROC surface of k ordered classes: P(X₁ &lt; … &lt; Xₖ) for one score from
 * each, ties being broken at random (Wang 2010). Beyond three classes it is also called HUM. Chance
 * is 1/k!.
 *
 * <p>The classes are taken in {@link Scores#order()}, which must be fixed before seeing the scores.
 * Class probabilities become the one score Σ t · P(class t). For classes without an order use
 * {@link MacroAuc}.
 */
public final class Vus extends RocMeasure<Vus> {
  private Vus(Inference inference) {
    super(inference);
  }

  /** Intervals at level 0.95, by the default {@link IntervalMethod}. */
  public static Vus withDefaults() {
    return new Vus(Inference.DEFAULTS);
  }

  @Override
  Vus with(Inference changed) {
    return new Vus(changed);
  }

  @Override
  Estimator estimator() {
    return new VusEstimator();
  }

  @Override
  public String toString() {
    return "VUS";
  }
}
