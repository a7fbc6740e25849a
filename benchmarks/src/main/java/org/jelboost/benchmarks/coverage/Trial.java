package org.jelboost.benchmarks.coverage;

import org.jelboost.el.Estimate;

/** One simulated interval and the value that it should cover. */
record Trial(double lower, double upper, double truth) {
  static Trial of(Estimate estimate, double truth) {
    return new Trial(estimate.lower(), estimate.upper(), truth);
  }

  boolean covers(double value) {
    return lower <= value && value <= upper;
  }
}
