package org.jelboost.smile;

import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Set;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.internal.calendar.DateCells;
import org.jspecify.annotations.Nullable;
import smile.data.measure.CategoricalMeasure;
import smile.data.measure.Measure;
import smile.data.measure.NominalScale;
import smile.data.type.DataType;

/** What a frame declares about one column, and how its values become core's cells. */
record FrameField(String name, DataType type, @Nullable Measure measure) {

  static boolean isDate(DataType type) {
    return Set.of("Date", "DateTime", "Time").contains(type.id().name());
  }

  /** An ordinal column counts as numeric, so that its order is used. */
  boolean isNominal() {
    return measure instanceof NominalScale || isText();
  }

  /** The name of a value's level; null if its code stands for none. */
  @Nullable String level(Object value) {
    return measure instanceof CategoricalMeasure scale && value instanceof Number code
        ? scale.level(code.intValue())
        : value.toString();
  }

  /**
   * A value of this field as a cell of {@code column}, which was made from the field {@code
   * fitted}. Levels are matched by name, and one that training lacked is missing.
   */
  double cell(@Nullable Object value, FrameField fitted, Column column) {
    if (value == null) {
      return Double.NaN;
    }
    if (column.isDate()) {
      if (value instanceof Temporal date) {
        return DateCells.of(date);
      }
      throw refusal("must hold dates or times, but has the type " + type);
    }
    boolean hasLevels = measure instanceof CategoricalMeasure || isText();
    if (column.isNominal()) {
      if (!hasLevels) {
        throw refusal("must be categorical");
      }
      String level = level(value);
      return level == null || column.indexOf(level) < 0 ? Double.NaN : column.indexOf(level);
    }
    if (!hasLevels) {
      return number(value);
    }
    if (fitted.isNominal() || !(fitted.measure instanceof CategoricalMeasure ordinal)) {
      throw refusal("must be numeric");
    }
    int rank = Arrays.asList(ordinal.levels()).indexOf(level(value));
    return rank < 0 ? Double.NaN : ordinal.values()[rank];
  }

  private double number(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw refusal(
        "has the type %s, which is neither numeric nor categorical; convert it or leave it out of the formula"
            .formatted(type));
  }

  private boolean isText() {
    return type.isString() || type.isChar();
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException("column '" + name + "' " + reason);
  }
}
