package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.coverage.Law.PHI;
import static org.jelboost.benchmarks.coverage.Law.STANDARD;

import java.util.Locale;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Pairs of score distributions, each of which can be tuned to any AUC. */
enum Shape {
  /** Two unit normals. */
  BINORMAL,
  /** Normal, the positives with twice the deviation. */
  WIDE,
  /** Some positives score like negatives; the others have a fifth of the AUC's shortfall from 1. */
  NOISY,
  /** Two unit normals, cut at 0.5 and 1.5 on either side of their midpoint. */
  FIVE_LEVELS,
  /** Two levels, with sensitivity equal to specificity. */
  STUMP;

  private static final double[] CUTS = {
    Double.NEGATIVE_INFINITY, -1.5, -0.5, 0.5, 1.5, Double.POSITIVE_INFINITY
  };

  record Laws(Law negatives, Law positives) {}

  Laws tunedTo(double auc) {
    return switch (this) {
      case BINORMAL -> new Laws(STANDARD, Law.normal(Law.shiftFor(auc), 1));
      case WIDE -> new Laws(STANDARD, Law.normal(Math.sqrt(2.5) * Law.shiftFor(auc), 2));
      case NOISY -> noisy(auc);
      case FIVE_LEVELS -> fiveLevels(auc);
      case STUMP ->
          new Laws(
              random -> random.nextDouble() < auc ? 0 : 1,
              random -> random.nextDouble() < auc ? 1 : 0);
    };
  }

  private static Laws noisy(double auc) {
    double cleanAuc = 1 - (1 - auc) / 5;
    double noise = (cleanAuc - auc) / (cleanAuc - 0.5);
    Law clean = Law.normal(Law.shiftFor(cleanAuc), 1);
    return new Laws(
        STANDARD, random -> (random.nextDouble() < noise ? STANDARD : clean).draw(random));
  }

  private static Laws fiveLevels(double auc) {
    double half =
        new BrentSolver(1e-14, 1e-14, 1e-15).findRoot(mean -> fiveLevelAuc(mean) - auc, 0, 10);
    return new Laws(rounded(-half), rounded(half));
  }

  private static Law rounded(double mean) {
    return random -> Math.max(-2, Math.min(2, Math.rint(mean + STANDARD.draw(random))));
  }

  private static double fiveLevelAuc(double mean) {
    double auc = 0;
    for (int level = 1; level < CUTS.length; level++) {
      double from = CUTS[level - 1];
      double to = CUTS[level];
      double beaten = PHI.cumulativeProbability(from + mean) + PHI.cumulativeProbability(to + mean);
      auc += PHI.probability(from - mean, to - mean) * beaten / 2;
    }
    return auc;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
