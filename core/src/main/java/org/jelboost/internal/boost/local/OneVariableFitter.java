package org.jelboost.internal.boost.local;

import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.tree.TreeShape;

/** Simple linear regression on whichever one variable leaves the least squared error. */
record OneVariableFitter(LinearDesign design, Workers workers) implements WeakFitter {
  /** A variable that is this close to constant among the weighted rows has no usable slope. */
  private static final double LEAST_RELATIVE_VARIANCE = 1e-10;

  @Override
  public Direction fit(double[] gradients, double[] weights, TreeShape shape, long seed) {
    LinearDesign.Sums sums = design.sums(gradients, weights, workers);
    double[] slopes = new double[design.variables.size()];
    if (!(sums.weight() > 0)) {
      return design.direction(0, slopes);
    }
    int best = -1;
    double bestSlope = 0;
    double bestGain = 0;
    for (int index = 0; index < slopes.length; index++) {
      Variable.Moments moments = sums.byVariable().get(index);
      double mean = moments.first() / sums.weight();
      double variance = moments.second() - mean * moments.first();
      double covariance = moments.gradient() - mean * sums.gradient();
      boolean varies = variance > LEAST_RELATIVE_VARIANCE * (moments.second() + sums.weight());
      if (varies && covariance / variance * covariance > bestGain) {
        best = index;
        bestSlope = covariance / variance;
        bestGain = bestSlope * covariance;
      }
    }
    double explained = 0;
    if (best >= 0) {
      slopes[best] = bestSlope;
      explained = bestSlope * sums.byVariable().get(best).first();
    }
    return design.direction((sums.gradient() - explained) / sums.weight(), slopes);
  }
}
