package org.jelboost.boost;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One row's score as a baseline plus a contribution from each feature.
 *
 * <p>The contributions of trees are their exact Shapley values (path-dependent TreeSHAP): a test of
 * a feature that is not yet known is averaged over by the training weights of its sides. A date is
 * one feature, with its weekday, season and hour. A linear term contributes coefficient · (x − mean
 * of x).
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
