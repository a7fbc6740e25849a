package org.jelboost.tribuo;

import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;

/** Finds the dimension of a regressor that the caller means. */
final class Dimensions {
  private Dimensions() {}

  static String onlyOne(List<String> dimensions) {
    if (dimensions.size() != 1) {
      throw new InvalidInputException("name one of the dimensions " + Checks.listed(dimensions));
    }
    return dimensions.get(0);
  }

  static int indexOf(String dimension, List<String> dimensions) {
    int index = dimensions.indexOf(dimension);
    if (index < 0) {
      throw new InvalidInputException(
          "there is no dimension '%s'; the dimensions are %s"
              .formatted(dimension, Checks.listed(dimensions)));
    }
    return index;
  }
}
