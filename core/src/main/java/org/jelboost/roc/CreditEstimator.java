package org.jelboost.roc;

import static org.jelboost.roc.Ranking.NEGATIVE;
import static org.jelboost.roc.Ranking.POSITIVE;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jelboost.internal.Checks;

/**
 * The mean {@link Credit} of the positives, which is the form of both partial AUC and sensitivity.
 *
 * @param credit the credit for a number of negatives; it is held fixed while cases are left out
 * @param informativeShare the share of the negatives that bears on the measure
 */
record CreditEstimator(DoubleFunction<Credit> credit, Range range, double informativeShare)
    implements RankEstimator {
  private static final int FEW_NEGATIVES = 10;

  @Override
  public List<String> warnings(Strata strata) {
    FoldLayout layout = strata.layout();
    if (layout.leastSize(NEGATIVE) * informativeShare >= FEW_NEGATIVES) {
      return List.of();
    }
    String few =
        "fewer than " + FEW_NEGATIVES + " of the " + Checks.plain(layout.leastSize(NEGATIVE));
    return List.of(
        layout.folds() > 1
            ? few
                + " negatives in a fold bear on this false positive rate, which biases the estimate; use fewer folds"
            : few + " negatives bear on this false positive rate, so the result is rough");
  }

  @Override
  public StepValues jackknife(Ranking whole) {
    double n = whole.size(NEGATIVE);
    Credit earned = credit.apply(n);
    // Adding or removing a negative moves a share by less than this.
    double margin = 2 / n;
    Ranking ranking =
        whole.focusedOn(earned.window().low() - margin, earned.window().high() + margin);
    double[][] values = new double[2][ranking.steps()];
    double estimate = creditPositives(ranking, earned, values[POSITIVE]);
    Range[] phantoms = new Range[2];
    phantoms[POSITIVE] = Range.between(earned.at(0), earned.at(1));
    phantoms[NEGATIVE] =
        Range.between(
            estimate + effectOfAdding(ranking, earned, values[POSITIVE], 0),
            estimate + effectOfAdding(ranking, earned, values[POSITIVE], 1));
    leaveOutNegatives(ranking, earned, estimate, values);
    return new StepValues(ranking, range.clamp(estimate), values, phantoms);
  }

  /** Fills in the credit of each step's positives, and returns its mean. */
  private static double creditPositives(Ranking ranking, Credit credit, double[] credits) {
    double n = ranking.size(NEGATIVE);
    double mean = 0;
    for (int step = 0; step < ranking.steps(); step++) {
      double share = shareOfPositives(ranking, step);
      if (share > 0) {
        double above = ranking.above(NEGATIVE, step);
        credits[step] = credit.mean(above, above + ranking.at(NEGATIVE, step), n);
        mean += share * credits[step];
      }
    }
    return mean;
  }

  /** (n + 1) times the change from one more negative, at the bottom (0) or the top (1). */
  private static double effectOfAdding(
      Ranking ranking, Credit credit, double[] credits, int onTop) {
    double n = ranking.size(NEGATIVE);
    double change = 0;
    for (int step = 0; step < ranking.steps(); step++) {
      double share = shareOfPositives(ranking, step);
      if (share > 0) {
        double above = ranking.above(NEGATIVE, step) + onTop;
        double changed = credit.mean(above, above + ranking.at(NEGATIVE, step), n + 1);
        change += share * (changed - credits[step]);
      }
    }
    return (n + 1) * change;
  }

  /**
   * Leaving out a negative changes the credit of the positives below it, tied with it and above it
   * in three ways. Summing the changes, not the credits, keeps the rounding error small.
   */
  private static void leaveOutNegatives(
      Ranking ranking, Credit credit, double estimate, double[][] values) {
    double others = ranking.size(NEGATIVE) - 1;
    double[] credits = values[POSITIVE];
    double[] result = values[NEGATIVE];
    double lostAbove = 0;
    for (int step = ranking.steps() - 1; step >= 0; step--) {
      result[step] = lostAbove;
      lostAbove += loss(ranking, credit, credits, step, 0, 0);
    }
    double lostBelow = 0;
    for (int step = 0; step < ranking.steps(); step++) {
      double lostTied =
          ranking.at(NEGATIVE, step) > 0 ? loss(ranking, credit, credits, step, 0, 1) : 0;
      result[step] = estimate + others * (result[step] + lostTied + lostBelow);
      lostBelow += loss(ranking, credit, credits, step, 1, 0);
    }
  }

  /** What a step's positives take from the estimate when there is one negative fewer. */
  private static double loss(
      Ranking ranking, Credit credit, double[] credits, int step, int fewerAbove, int fewerTied) {
    double share = shareOfPositives(ranking, step);
    double others = ranking.size(NEGATIVE) - 1;
    if (share == 0 || others == 0) {
      return 0;
    }
    double above = ranking.above(NEGATIVE, step) - fewerAbove;
    double tied = ranking.at(NEGATIVE, step) - fewerTied;
    return share * (credits[step] - credit.mean(above, above + tied, others));
  }

  private static double shareOfPositives(Ranking ranking, int step) {
    return ranking.at(POSITIVE, step) / ranking.size(POSITIVE);
  }
}
