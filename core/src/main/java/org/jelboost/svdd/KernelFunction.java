package org.jelboost.svdd;

import java.io.Serializable;

/**
 * A kernel that the user or a host library supplies. It must be symmetric and positive
 * semi-definite. It need not be thread-safe: every call is made while holding its monitor.
 */
@FunctionalInterface
public interface KernelFunction extends Serializable {
  /**
   * K(x, y) for two points of equal length. Their coordinates are finite: numeric columns scaled
   * and filled in, nominal ones expanded to indicators, in the order of the columns' names. The
   * length can differ between fits. The arrays are reused, so neither keep nor change them.
   */
  double apply(double[] x, double[] y);
}
