package org.jelboost.smile;

import java.util.Arrays;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jspecify.annotations.Nullable;
import smile.data.measure.CategoricalMeasure;

/** SMILE's integer labels, rising, and the nominal target whose levels stand for them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Classes(int[] labels, Column target) {
  /** What SMILE's {@code toIntArray} makes of null. */
  private static final int NONE = Integer.MIN_VALUE;

  /** Levels are named by their numbers. */
  static Classes of(String name, int[] y) {
    int[] labels = Arrays.stream(y).filter(label -> label != NONE).distinct().sorted().toArray();
    return new Classes(
        labels, Column.nominal(name, Arrays.stream(labels).mapToObj(Integer::toString).toList()));
  }

  /** A categorical response has all the classes that it declares, with their names. */
  static Classes of(FrameColumn y) {
    FrameField field = y.field();
    if (field.measure() instanceof CategoricalMeasure scale) {
      int[] labels = Arrays.stream(scale.values()).sorted().toArray();
      return new Classes(
          labels,
          Column.nominal(field.name(), Arrays.stream(labels).mapToObj(scale::level).toList()));
    }
    if (!field.type().isIntegral() && !field.type().isBoolean()) {
      throw new InvalidInputException(
          "a classifier needs an integer or categorical response, but '%s' has the type %s"
              .formatted(field.name(), field.type()));
    }
    return of(field.name(), labelsIn(y));
  }

  static int[] labelsIn(FrameColumn y) {
    return y.values().stream().mapToInt(value -> labelOf(value, y.field().name())).toArray();
  }

  private static int labelOf(@Nullable Object value, String column) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    if (!(value instanceof Number number)) {
      return NONE;
    }
    if (number.longValue() != number.intValue()) {
      throw new InvalidInputException(
          "the label %s in '%s' is too large for SMILE, whose labels are ints"
              .formatted(value, column));
    }
    return number.intValue();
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
