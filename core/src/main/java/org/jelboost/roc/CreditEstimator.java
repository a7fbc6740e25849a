package org.jelboost.roc;

import static org.jelboost.roc.Ranking.NEGATIVE;
import static org.jelboost.roc.Ranking.POSITIVE;

import java.util.List;
import org.jelboost.el.internal.UnitLikelihood;
import org.jelboost.internal.Checks;

/**
 * The mean {@link Credit} of the positives, which is the form of both partial AUC and sensitivity.
 *
 * @param credit the credit for a number of negatives; it is held fixed while cases are left out
 * @param informativeShare the share of the negatives that bears on the measure
 */
record CreditEstimator(Credit.ForNegatives credit, Range range, double informativeShare)
    implements RankEstimator {
  private static final int FEW_NEGATIVES = 10;
  private static final int LEAST_DEGREES = 6;

  // The places in a summary: what the slice's positives add to the estimate, to the effect of one
  // more negative, and to the loss from one fewer when they lie below it or above it.
  private static final int ESTIMATE = 0;
  private static final int ADDED_BELOW = 1;
  private static final int ADDED_ABOVE = 2;
  private static final int LOST_BELOW = 3;
  private static final int LOST_ABOVE = 4;
  private static final int SUMS = 5;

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

  /**
   * Only the few units whose negatives lie near the window show how much the measure varies. Units
   * that are single cases of equal weight keep the interval of independent cases.
   */
  @Override
  public double degrees(UnitLikelihood units, Cases cases) {
    double effective = units.effectiveUnits(NEGATIVE);
    return effective > cases.number(NEGATIVE) - 0.5
        ? units.degrees()
        : Math.min(units.degrees(), Math.max(LEAST_DEGREES, 2 * informativeShare * effective));
  }

  /** A bandwidth follows the number of negatives, which sampling weights do not change. */
  @Override
  public RankEstimator suiting(Cases cases) {
    double perWeight = cases.number(NEGATIVE) / cases.size(NEGATIVE);
    Credit.ForNegatives byNumber = credit;
    return new CreditEstimator(
        weight -> byNumber.apply(weight * perWeight), range, informativeShare);
  }

  @Override
  public StepValues jackknife(Ranking slice, double[] lower, double[] upper) {
    Credit earned = credit.apply(slice.size(NEGATIVE));
    Ranking ranking = focused(slice, earned);
    double[][] values = new double[2][ranking.steps()];
    double[] sums = join(join(lower, credits(ranking, earned, values[POSITIVE])), upper);
    double estimate = sums[ESTIMATE];
    Range[] phantoms = new Range[2];
    phantoms[POSITIVE] = Range.between(earned.at(0), earned.at(1));
    phantoms[NEGATIVE] = Range.between(estimate + sums[ADDED_BELOW], estimate + sums[ADDED_ABOVE]);
    leaveOutNegatives(ranking, earned, estimate, values, lower[LOST_BELOW], upper[LOST_ABOVE]);
    return new StepValues(ranking, range.clamp(estimate), values, phantoms);
  }

  @Override
  public double[] summary(Ranking slice) {
    Credit earned = credit.apply(slice.size(NEGATIVE));
    Ranking ranking = focused(slice, earned);
    double[] credits = new double[ranking.steps()];
    double[] sums = credits(ranking, earned, credits);
    for (int step = 0; step < ranking.steps(); step++) {
      sums[LOST_BELOW] += loss(ranking, earned, credits, step, 1, 0);
      sums[LOST_ABOVE] += loss(ranking, earned, credits, step, 0, 0);
    }
    return sums;
  }

  @Override
  public double[] emptySummary(int classes) {
    return new double[SUMS];
  }

  private static Ranking focused(Ranking ranking, Credit credit) {
    // Adding or removing a negative moves a share by less than this.
    double margin = 2 / ranking.size(NEGATIVE);
    return ranking.focusedOn(credit.window().low() - margin, credit.window().high() + margin);
  }

  /** Fills in the credits, and returns a summary without the losses. */
  private static double[] credits(Ranking ranking, Credit credit, double[] credits) {
    double[] sums = new double[SUMS];
    sums[ESTIMATE] = creditPositives(ranking, credit, credits);
    sums[ADDED_BELOW] = effectOfAdding(ranking, credit, credits, 0);
    sums[ADDED_ABOVE] = effectOfAdding(ranking, credit, credits, 1);
    return sums;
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
      Ranking ranking,
      Credit credit,
      double estimate,
      double[][] values,
      double lostBefore,
      double lostAfter) {
    double others = ranking.size(NEGATIVE) - 1;
    double[] credits = values[POSITIVE];
    double[] result = values[NEGATIVE];
    double lostAbove = lostAfter;
    for (int step = ranking.steps() - 1; step >= 0; step--) {
      result[step] = lostAbove;
      lostAbove += loss(ranking, credit, credits, step, 0, 0);
    }
    double lostBelow = lostBefore;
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
