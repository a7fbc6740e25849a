package org.jelboost.boost;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One row's score as a baseline plus a contribution from each feature.
 *
 * <p>A tree credits every test on the row's path with the change that it makes to the mean of the
 * leaves still in reach. A linear term contributes coefficient · (x − mean of x).
 *
 * @param contributions by feature name, largest in size first; those that are 0 are absent
 */
public record Explanation(double baseline, Map<String, Double> contributions) {
  /** Copies the contributions. */
  public Explanation {
    contributions = Collections.unmodifiableMap(new LinkedHashMap<>(contributions));
  }

  /** The score: the baseline plus all contributions. */
  public double score() {
    return baseline + contributions.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
