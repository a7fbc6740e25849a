package org.jelboost.boost;

import java.util.ArrayList;
import java.util.List;

/** The held-out loss before the first round and after each one, and the verdict on when to stop. */
final class LearningCurve {
  /** The share of the starting loss that counts as progress. Separable data never stop gaining. */
  private static final double LEAST_PROGRESS = 2e-4;

  private final List<Double> losses = new ArrayList<>();
  private int bestRound;
  private int lastProgress;

  /** Records the next loss, and tells whether it is the least so far. */
  boolean add(double loss) {
    int round = losses.size();
    losses.add(loss);
    if (loss < losses.get(lastProgress) - LEAST_PROGRESS * losses.get(0)) {
      lastProgress = round;
    }
    if (loss < losses.get(bestRound)) {
      bestRound = round;
    }
    return bestRound == round;
  }

  int bestRound() {
    return bestRound;
  }

  boolean hasStalled(int patience) {
    return losses.size() - 1 - lastProgress >= patience;
  }

  double[] losses() {
    return losses.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
