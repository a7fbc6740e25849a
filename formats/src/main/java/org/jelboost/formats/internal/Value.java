package org.jelboost.formats.internal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import org.jelboost.datasets.internal.format.Rows;
import org.jspecify.annotations.Nullable;

/**
 * A typed value in the form that the reader takes.
 *
 * @param text null for a number or a gap
 */
public record Value(@Nullable String text, double number) {
  public static final Value GAP = of(Double.NaN);

  /** From here on a double may lose a whole number's last digits, or print with an exponent. */
  private static final double LONG_NUMBER = 1e15;

  /** As many as Parquet's widest decimal has. */
  private static final int MOST_DIGITS = 76;

  public static Value of(String text) {
    return new Value(text, Double.NaN);
  }

  public static Value of(double number) {
    return new Value(null, number);
  }

  /** A long whole number is text, so that an identifier keeps every digit. */
  public static Value ofWhole(long number) {
    return Math.abs((double) number) < LONG_NUMBER
        ? of((double) number)
        : of(Long.toString(number));
  }

  public static Value of(BigDecimal number) {
    double nearest = number.doubleValue();
    boolean isLongAndWhole =
        Math.abs(nearest) >= LONG_NUMBER
            && number.scale() == 0
            && number.precision() <= MOST_DIGITS;
    return isLongAndWhole ? of(number.toString()) : of(nearest);
  }

  public static Value of(LocalDateTime time) {
    return of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time));
  }

  public void addTo(Rows rows, int position) {
    if (text == null) {
      rows.number(position, number);
    } else {
      rows.text(position, text);
    }
  }
}
