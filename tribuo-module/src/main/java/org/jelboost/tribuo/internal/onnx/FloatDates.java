package org.jelboost.tribuo.internal.onnx;

import org.jelboost.InvalidInputException;
import org.jelboost.data.Schema;
import org.jelboost.internal.calendar.DatePart;
import org.jelboost.internal.tree.Floats;

/**
 * Dates in a graph whose input is float, which rounds today's milliseconds to about two minutes.
 * Whole days survive that, but times do not. A date is known by the parts that {@code TribuoData}
 * puts beside it.
 */
final class FloatDates {
  private final Schema schema;

  FloatDates(Schema schema) {
    this.schema = schema;
  }

  /** Refuses a feature of the model that is the instant of a date with times. */
  void checkUse(int feature) {
    if (has(feature, DatePart.WEEKDAY) && has(feature, DatePart.HOUR)) {
      throw new InvalidInputException(
          ("ONNX takes floats, which cannot hold the milliseconds of '%1$s'; remove the feature '%1$s'"
                  + " and keep its weekday, day of year and hour, or export with OnnxInput.DOUBLE")
              .formatted(schema.features().get(feature).name()));
    }
  }

  /** The float that parts a date's whole days, or a number's decimals, as {@code fitted} does. */
  float threshold(int feature, double fitted) {
    checkUse(feature);
    double midnight = Math.rint(fitted / DatePart.MILLIS_PER_DAY) * DatePart.MILLIS_PER_DAY;
    return has(feature, DatePart.WEEKDAY)
        ? Floats.threshold(fitted, midnight)
        : Floats.threshold(fitted);
  }

  private boolean has(int feature, DatePart part) {
    return schema.indexOf(part.nameFor(schema.features().get(feature).name())) >= 0;
  }
}
