package org.jelboost.data;

import org.jelboost.InvalidInputException;

/**
 * The feature cells of one case, in the order of a {@link Schema}. Models read only what they use.
 */
@FunctionalInterface
public interface Row {
  /** The cell of a feature: a number, the index of a level, or NaN when missing. */
  double value(int feature);

  /** A row that reads {@code values} without copying them. */
  static Row of(double... values) {
    return feature -> {
      if (feature >= values.length) {
        throw new InvalidInputException(
            "the row has "
                + values.length
                + " values, but feature "
                + (feature + 1)
                + " is needed");
      }
      return values[feature];
    };
  }
}
