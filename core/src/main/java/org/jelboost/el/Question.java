package org.jelboost.el;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.internal.Values;

/** Data and parameters, as calibration and the search for limits see them. */
interface Question {
  /** The sample size n in the formulas of variants and calibrations. */
  double size();

  default int degreesOfFreedom() {
    return 1;
  }

  /** The hypothesis at which the statistic is 0. */
  double[] centre();

  /** Roughly the standard error of the first parameter; 0 if the data allow only the centre. */
  double scale();

  /** The uncalibrated statistic. */
  double statistic(double[] hypothesis);

  /** The statistic of the centre on one bootstrap resample. */
  double replicate(UniformRandomProvider random);

  /** The values whose mean is tested, if the statistic is a function of them alone. */
  default Optional<Values> values(double[] hypothesis) {
    return Optional.empty();
  }

  /** The least value of the first parameter at which the statistic may be asked for. */
  default double least() {
    return Double.NEGATIVE_INFINITY;
  }

  /** The greatest such value. */
  default double most() {
    return Double.POSITIVE_INFINITY;
  }
}
