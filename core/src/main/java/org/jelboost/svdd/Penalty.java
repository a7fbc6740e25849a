package org.jelboost.svdd;

/** Chooses the ridge 1 / 2C: a fixed one, or the one that leaves a given weight outside. */
record Penalty(double leastRidge, double greatestRidge, double weightOutside) {
  /** A harder sphere bends to contaminants, and ranks no better without them. */
  private static final double LEAST_RIDGE_PER_SPREAD = 3;

  /** With more rows the least ridge falls away, or it would make most of them support vectors. */
  private static final double ROWS_FOR_LEAST_RIDGE = 2500;

  private static final double GREATEST_RIDGE_PER_SPREAD = 10;
  private static final double CLOSE_ENOUGH = 0.02;
  private static final double LARGEST_STEP = 10;
  private static final int MAX_TRIALS = 30;

  static Penalty fixed(double c) {
    return new Penalty(0.5 / c, 0.5 / c, 0);
  }

  /**
   * The rows outside the sphere are exactly its support vectors. {@code sample} may be a fold of
   * all the rows.
   */
  static Penalty leavingOutside(double share, KernelPoints sample, int allRows) {
    double total = sample.totalWeight();
    double spread = sample.spread();
    return new Penalty(
        LEAST_RIDGE_PER_SPREAD
            * spread
            * total
            / sample.size()
            * Math.min(1, Math.pow(ROWS_FOR_LEAST_RIDGE / allRows, 2)),
        GREATEST_RIDGE_PER_SPREAD * spread * total,
        share * total);
  }

  /** Searches from the dual's current ridge; {@code solve} optimises the dual for a trial one. */
  void tune(Dual dual, Runnable solve) {
    double tooSmall = 0;
    double tooLarge = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < MAX_TRIALS && leastRidge < greatestRidge; trial++) {
      solve.run();
      double ridge = dual.ridge();
      double shortfall = weightOutside / dual.supportWeight();
      if (shortfall > 1) {
        tooSmall = ridge;
      } else {
        tooLarge = ridge;
      }
      // The weight outside grows roughly as the square root of the ridge.
      double next = ridge * clamp(shortfall * shortfall, 1 / LARGEST_STEP, LARGEST_STEP);
      next = next > tooSmall && next < tooLarge ? next : Math.sqrt(tooSmall) * Math.sqrt(tooLarge);
      next = clamp(next, leastRidge, greatestRidge);
      if (Math.abs(shortfall - 1) < CLOSE_ENOUGH || Math.abs(next / ridge - 1) < CLOSE_ENOUGH) {
        return;
      }
      dual.setRidge(next);
    }
  }

  private static double clamp(double value, double least, double greatest) {
    return Math.max(least, Math.min(greatest, value));
  }
}
