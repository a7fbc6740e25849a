package org.jelboost.roc;

import java.util.List;

/**
 * The mean, over the positives, of the precision among the cases that score at least as high. It is
 * the area under the precision-recall curve as scikit-learn takes it.
 *
 * <p>It depends on the share of positives, which is its {@linkplain #chance value by chance}, and
 * the interval is for that share. A few positives overstate it, so cross-validated scores are
 * pooled rather than measured within the folds, and must be on one scale, as probabilities are. The
 * interval is this project's method and rests on simulation.
 */
public final class AveragePrecision extends RocMeasure<AveragePrecision> {
  /** The precision and the recall of the cases at or above some score. */
  public record Point(double recall, double precision) {}

  private AveragePrecision(Inference inference) {
    super(inference);
  }

  /** Intervals at level 0.95, by the default {@link IntervalMethod}. */
  public static AveragePrecision withDefaults() {
    return new AveragePrecision(Inference.DEFAULTS);
  }

  /** The positives' share of the weight of the cases that have a score. */
  public static double chance(Scores scores) {
    Cases cases = firstRepeat(scores).cases();
    return cases.size(Ranking.POSITIVE)
        / (cases.size(Ranking.NEGATIVE) + cases.size(Ranking.POSITIVE));
  }

  /**
   * A point for each score that a positive has, from the highest down; none if a class is absent.
   * Each precision holds from the recall before it. Of several repeats it is the first's curve.
   */
  public static List<Point> curve(Scores scores) {
    Strata strata = firstRepeat(scores);
    return strata.obstacleToEstimate().isPresent() ? List.of() : new PrecisionSteps(strata).curve();
  }

  private static Strata firstRepeat(Scores scores) {
    return new Pooled().strataOfRepeats(scores, scores.unscored()).get(0);
  }

  @Override
  AveragePrecision with(Inference changed) {
    return new AveragePrecision(changed);
  }

  @Override
  Estimator estimator() {
    return new Pooled();
  }

  private static final class Pooled implements Estimator {
    @Override
    public Strata strata(Scores scores) {
      return Strata.positiveAgainstRest(
          scores.with(scores.cases(), List.of(scores.run().pooled())));
    }

    @Override
    public PseudoValues caseByCase(Strata strata) {
      return new PrecisionSteps(strata).pseudoValues();
    }
  }

  @Override
  public String toString() {
    return "average precision";
  }
}
