package org.jelboost.internal.boost;

import java.util.ArrayList;
import java.util.List;

/** The held-out loss before the first round and after each one, and the verdict on when to stop. */
final class LearningCurve {
  /** The fall that counts as progress, as a share of the loss. */
  private static final double LEAST_SHARE = 1e-3;

  /** A floor under it, since the loss of separable data falls by some share for ever. */
  private static final double LEAST_SHARE_OF_START = 1e-5;

  /** A higher floor for few rows: this share of one row's starting loss, over all of them. */
  private static final double LEAST_SHARE_OF_A_ROW = 0.05;

  /** A loss within this share of a rival's may still make a better mean with it. */
  private static final double NEAR_ENOUGH = 0.02;

  private static final double L2_STEP = 0.9;
  private static final double LEAST_SHARE_OF_L2 = 0.001;

  private final double floor;
  private final List<Double> losses = new ArrayList<>();
  private int bestRound;
  private int lastProgress;

  LearningCurve(long rows) {
    this.floor = Math.max(LEAST_SHARE_OF_START, LEAST_SHARE_OF_A_ROW / rows);
  }

  /** Records the next loss, and tells whether it is the least so far. */
  boolean add(double loss) {
    int round = losses.size();
    losses.add(loss);
    if (loss < losses.get(lastProgress) * (1 - LEAST_SHARE) - floor * losses.get(0)) {
      lastProgress = round;
    }
    if (loss < losses.get(bestRound)) {
      bestRound = round;
    }
    return bestRound == round;
  }

  /**
   * The leaves' penalty falls with the square root of the held-out loss that is left. A fixed one
   * would outweigh the small curvatures of clean data, and bring their fit to a crawl.
   */
  double shareOfL2() {
    double left = bestRound == 0 ? 1 : losses.get(bestRound) / losses.get(0);
    // Coarse steps keep the rounding errors of a sum, which follow the shards, out of the model.
    double steps = Math.rint(Math.log(Math.sqrt(left)) / Math.log(L2_STEP));
    return Math.max(LEAST_SHARE_OF_L2, Math.pow(L2_STEP, steps));
  }

  int bestRound() {
    return bestRound;
  }

  double leastLoss() {
    return losses.get(bestRound);
  }

  /**
   * Whether as many rounds again, at the pace of the last {@code stretch}, would leave the loss
   * well above a rival's. The pace only falls, so this errs on the side of going on.
   */
  boolean cannotReach(double rival, int stretch) {
    int round = losses.size() - 1;
    if (round < stretch) {
      return false;
    }
    double pace = Math.max(0, losses.get(round - stretch) - losses.get(round)) / stretch;
    return leastLoss() - pace * round > rival * (1 + NEAR_ENOUGH);
  }

  boolean hasStalled(int patience) {
    return losses.size() - 1 - lastProgress >= patience;
  }

  double[] losses() {
    return losses.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
