package org.jelboost.weka.internal.dates;

import java.lang.reflect.Field;
import java.text.DateFormat;
import java.util.TimeZone;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import weka.core.Attribute;
import weka.core.DateAttributeInfo;

/**
 * Weka's dates as core's cells.
 *
 * <p>Weka reads a date without a zone in the zone of the JVM, and core takes one to be in UTC.
 * Adding the zone's offset restores the day and hour that were written, so that a file gives the
 * same model in every zone and every host.
 */
public final class WekaDates {
  /** A format whose values are instants, and so the same in Weka and in core. */
  public static final String INSTANT_FORMAT = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";

  private static final Pattern ZONE_OUTSIDE_QUOTES = Pattern.compile("(?:[^'zZX]|'[^']*')*+[zZX]");

  // An attribute keeps the zone of the JVM that made it, even when it is saved with a model and
  // loaded in another. Weka has no accessor for that zone.
  private static final Field INFO = field(Attribute.class, "m_AttributeInfo");
  private static final Field FORMAT = field(DateAttributeInfo.class, "m_DateFormat");

  private WekaDates() {}

  /** Whether the format of a date attribute has a zone. */
  public static boolean hasZone(Attribute date) {
    return ZONE_OUTSIDE_QUOTES.matcher(date.getDateFormat()).lookingAt();
  }

  /** Turns the values of a date attribute into cells. */
  public static DoubleUnaryOperator toCells(Attribute date) {
    if (hasZone(date)) {
      return DoubleUnaryOperator.identity();
    }
    TimeZone zone = zoneOf(date);
    return value -> value + zone.getOffset((long) value);
  }

  private static TimeZone zoneOf(Attribute date) {
    try {
      return ((DateFormat) FORMAT.get(INFO.get(date))).getTimeZone();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException("this version of Weka keeps its dates in an unknown way", e);
    }
  }

  /** The table with its dates as plain numbers, for a part of Weka that takes no dates. */
  public static Table asNumbers(Table table) {
    Table numbers = table;
    for (Column feature : table.schema().features()) {
      if (feature.isDate()) {
        numbers = numbers.withFeature(Column.numeric(feature.name()), table.cells(feature.name()));
      }
    }
    return numbers;
  }
}
