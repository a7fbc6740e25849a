package org.jelboost.roc;

import static org.jelboost.roc.Ranking.NEGATIVE;
import static org.jelboost.roc.Ranking.POSITIVE;

import java.util.List;
import org.jelboost.internal.Remedies;

/** A case's pseudo-value is the share of the other class that it orders rightly, a tie being ½. */
final class AucEstimator implements RankEstimator {
  private static final long serialVersionUID = 1;

  @Override
  public StepValues jackknife(Ranking ranking, double[] lower, double[] upper) {
    double negatives = ranking.size(NEGATIVE);
    double positives = ranking.size(POSITIVE);
    double[][] values = new double[2][ranking.steps()];
    double pairs = lower[0] + upper[0];
    for (int step = 0; step < ranking.steps(); step++) {
      double beaten = beaten(ranking, step);
      double beating = ranking.above(POSITIVE, step) + ranking.at(POSITIVE, step) / 2;
      values[POSITIVE][step] = beaten / negatives;
      values[NEGATIVE][step] = beating / positives;
      pairs += ranking.at(POSITIVE, step) * beaten;
    }
    Range[] phantoms = {Range.UNIT, Range.UNIT};
    return new StepValues(ranking, pairs / (negatives * positives), values, phantoms);
  }

  /** Scores are never flipped, but those of the wrong class are the likeliest cause. */
  @Override
  public List<String> ifBelowHalf(Scores scores) {
    List<String> labels = scores.labels();
    String warning =
        "the AUC is below 0.5, so high scores speak against '" + scores.positive() + "'";
    if (labels.size() != 2 || scores.hasScoreForEachClass()) {
      return List.of(warning);
    }
    String other = labels.get(1 - labels.indexOf(scores.positive()));
    return List.of(
        "%s; if they are scores for '%s', %s".formatted(warning, other, Remedies.NAME_POSITIVE));
  }

  /** The pairs that the slice's positives win. */
  @Override
  public double[] summary(Ranking slice) {
    double pairs = 0;
    for (int step = 0; step < slice.steps(); step++) {
      pairs += slice.at(POSITIVE, step) * beaten(slice, step);
    }
    return new double[] {pairs};
  }

  @Override
  public double[] emptySummary(int classes) {
    return new double[1];
  }

  private static double beaten(Ranking ranking, int step) {
    return ranking.below(NEGATIVE, step) + ranking.at(NEGATIVE, step) / 2;
  }
}
