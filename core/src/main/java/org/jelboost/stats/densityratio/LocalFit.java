package org.jelboost.stats.densityratio;

import java.util.Optional;
import org.hipparchus.linear.RealMatrix;

/**
 * The coefficients in one window, and then their slopes.
 *
 * @param strained whether the fit needed a wider window or a larger ridge than was asked for
 */
record LocalFit(Window window, Window.Solution solution, double ridge, boolean strained) {
  double[] xi() {
    return solution.xi();
  }

  Optional<RealMatrix> covariance() {
    return solution.converged() ? window.covariance(xi(), ridge) : Optional.empty();
  }
}
