package org.jelboost.internal.boost.local;

import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.ensemble.Predictor;
import org.jelboost.internal.tree.TreeShape;

/**
 * The direction of steepest descent in all the coefficients of a linear model, which turns the
 * boosting loop into gradient descent.
 *
 * @param standardised whether the coefficients are those of the standardised variables, rather than
 *     of the features as they are
 */
record GradientFitter(LinearDesign design, boolean standardised, Workers workers)
    implements WeakFitter {
  @Override
  public Direction fit(double[] gradients, double[] weights, TreeShape shape, long seed) {
    LinearDesign.Sums sums = design.sums(gradients, weights, workers);
    double meanGradient = sums.gradient() / sums.weight();
    double constant = meanGradient;
    double[] slopes = new double[design.variables.size()];
    for (int index = 0; index < slopes.length; index++) {
      slopes[index] = sums.byVariable().get(index).gradient() / sums.weight();
      if (!standardised) {
        // With x = mean + spread · z, the term mean(g x) · x splits into a constant and one in z.
        Predictor predictor = design.variables.get(index).predictor;
        double coefficient = predictor.mean() * meanGradient + predictor.spread() * slopes[index];
        constant += coefficient * predictor.mean();
        slopes[index] = coefficient * predictor.spread();
      }
    }
    return design.direction(constant, slopes);
  }
}
