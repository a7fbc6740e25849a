package org.jelboost.internal.loss;

/**
 * γ·e^(−f) + (1 − γ)·e^f for each class against the rest, where γ is the probability that the row
 * truly belongs to the class. With every γ at 0 or 1 it is AdaBoost's exponential loss.
 */
public final class ConditionalRisk extends ClassLoss {
  /** Where a row's true class may lie. */
  @FunctionalInterface
  public interface Beliefs {
    /** The probability that the row truly is of class {@code label}. */
    double of(int row, int label);
  }

  private final Beliefs beliefs;

  public ConditionalRisk(double[] targets, int classCount, Beliefs beliefs) {
    super(targets, classCount, Link.HALF_LOGIT);
    this.beliefs = beliefs;
  }

  @Override
  public Slopes slopes(double[][] scores, double[] weights) {
    return (output, unit) -> new Renormalised(positiveClass(output), scores[output], weights);
  }

  /** The log loss expected under the beliefs. */
  @Override
  public double heldOutLoss(int row, double[] scores) {
    double[] probabilities = Link.HALF_LOGIT.probabilities(scores);
    double loss = 0;
    for (int label = 0; label < probabilities.length; label++) {
      loss -= beliefs.of(row, label) * Math.log(Math.max(Double.MIN_NORMAL, probabilities[label]));
    }
    return loss;
  }

  /** The risk times a constant that keeps its largest term near 1, however large the scores. */
  private final class Renormalised implements Slope {
    private final int positive;
    private final double shift;

    Renormalised(int positive, double[] scores, double[] weights) {
      double largest = Double.NEGATIVE_INFINITY;
      for (int row = 0; row < scores.length; row++) {
        double belief = beliefs.of(row, positive);
        if (weights[row] > 0) {
          largest = Math.max(largest, belief > 0 ? -scores[row] : scores[row]);
          largest = Math.max(largest, belief < 1 ? scores[row] : -scores[row]);
        }
      }
      this.positive = positive;
      this.shift = largest;
    }

    @Override
    public void derivatives(
        int from, int to, double[] scores, double[] gradients, double[] curvatures) {
      for (int row = from; row < to; row++) {
        double belief = beliefs.of(row, positive);
        double forClass = term(belief, -scores[row]);
        double against = term(1 - belief, scores[row]);
        gradients[row] = forClass - against;
        curvatures[row] = forClass + against;
      }
    }

    @Override
    public double value(int row, double score) {
      double belief = beliefs.of(row, positive);
      return term(belief, -score) + term(1 - belief, score);
    }

    private double term(double belief, double exponent) {
      // The cap is for held-out rows, which the shift does not cover and whose weight is 0.
      return belief > 0 ? belief * Math.exp(Math.min(exponent - shift, 100)) : 0;
    }
  }
}
