package org.jelboost.smile;

import java.util.Arrays;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import smile.data.measure.CategoricalMeasure;
import smile.data.vector.BaseVector;

/** SMILE's integer labels, rising, and the nominal target whose levels stand for them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Classes(int[] labels, Column target) {
  /** Levels are named by their numbers. */
  static Classes of(String name, int[] y) {
    int[] labels = Arrays.stream(y).distinct().sorted().toArray();
    return new Classes(
        labels, Column.nominal(name, Arrays.stream(labels).mapToObj(Integer::toString).toList()));
  }

  /** A categorical response has all the classes that it declares, with their names. */
  static Classes of(BaseVector<?, ?, ?> y) {
    if (y.measure() instanceof CategoricalMeasure scale) {
      int[] labels = Arrays.stream(scale.values()).sorted().toArray();
      return new Classes(
          labels, Column.nominal(y.name(), Arrays.stream(labels).mapToObj(scale::level).toList()));
    }
    if (!y.type().isIntegral() && !y.type().isBoolean()) {
      throw new InvalidInputException(
          "a classifier needs an integer or categorical response, but '%s' has the type %s"
              .formatted(y.name(), y.type()));
    }
    return of(y.name(), y.toIntArray());
  }

  Table label(Table features, int[] y) {
    return features.withTarget(
        target,
        Arrays.stream(y)
            .map(label -> Arrays.binarySearch(labels, label))
            .mapToDouble(index -> index < 0 ? Double.NaN : index)
            .toArray());
  }
}
