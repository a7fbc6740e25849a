package org.jelboost.boost;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The linear part of a score: intercept + Σ coefficient · x, in the features' own units.
 *
 * @param coefficients by feature name, or {@code feature=level} for the indicator of a level, in
 *     the order in which the fit first used them. Variables that it never used are absent. A date
 *     counts in milliseconds since 1970, and its parts have names such as {@code day
 *     (weekday)=Monday}.
 */
public record LinearEquation(double intercept, Map<String, Double> coefficients) {
  /** Copies the coefficients. */
  public LinearEquation {
    coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
  }
}
