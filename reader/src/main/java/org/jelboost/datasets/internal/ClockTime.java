package org.jelboost.datasets.internal;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelboost.datasets.internal.WrittenDate.Zone;
import org.jspecify.annotations.Nullable;

/** A time of day and the offset of its zone, which is 0 if it has none. */
record ClockTime(int milliseconds, int offsetMinutes, boolean hasZone) {
  static final ClockTime MIDNIGHT = new ClockTime(0, 0, false);

  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<hour>\\d\\d?)(?:(?<mark>[:.]|(?<=\\d\\d))(?<minute>[0-5]\\d)"
              + "(?:\\k<mark>(?<second>[0-5]\\d|60)(?:[.,](?<fraction>\\d+))?)?)?"
              + " ?(?:(?<half>[ap])\\.?m\\.?)? ?(?<zone>z|[a-z]{2,4})? ?"
              + "(?:(?<sign>[-+])(?<hours>1[0-8]|0?\\d)(?::?(?<minutes>[0-5]\\d))?)?"
              + "(?<remark>\\[[^\\]]+]| \\([^)]+\\)| [a-z]{3,4})?");

  /** Those of e-mail headers, and Central European time. Most others stand for several zones. */
  private static final Map<String, Integer> HOURS_BY_ZONE =
      Map.ofEntries(
          Map.entry("z", 0),
          Map.entry("ut", 0),
          Map.entry("utc", 0),
          Map.entry("gmt", 0),
          Map.entry("cet", 1),
          Map.entry("cest", 2),
          Map.entry("edt", -4),
          Map.entry("est", -5),
          Map.entry("cdt", -5),
          Map.entry("cst", -6),
          Map.entry("mdt", -6),
          Map.entry("mst", -7),
          Map.entry("pdt", -7),
          Map.entry("pst", -8));

  /** The time that a text in lower case spells, if any. */
  static @Nullable ClockTime parse(String text) {
    Matcher parts = WRITTEN.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String zone = parts.group("zone");
    String sign = parts.group("sign");
    Integer zoneHours = zone == null ? Integer.valueOf(0) : HOURS_BY_ZONE.get(zone);
    int sinceMidnight = sinceMidnight(parts);
    if (zoneHours == null || sinceMidnight < 0 || (sign == null && parts.group("remark") != null)) {
      return null;
    }
    int offset = 60 * number(parts, "hours") + number(parts, "minutes");
    return new ClockTime(
        sinceMidnight,
        60 * zoneHours + ("-".equals(sign) ? -offset : offset),
        zone != null || sign != null);
  }

  /** Negative if there is no such time. */
  private static int sinceMidnight(Matcher parts) {
    int hour = number(parts, "hour");
    int seconds = 60 * number(parts, "minute") + number(parts, "second");
    String half = parts.group("half");
    if (half == null ? 3600 * hour + seconds > 3600 * 24 : hour > 12) {
      return -1;
    }
    int ofDay = half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
    String fraction = parts.group("fraction");
    int thousandths = fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(0, 3));
    return 1000 * (3600 * ofDay + seconds) + thousandths;
  }

  private static int number(Matcher parts, String name) {
    String digits = parts.group(name);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  /** Milliseconds after midnight in UTC, which may lie on the day before or after. */
  double inUtc() {
    return milliseconds - 60_000.0 * offsetMinutes;
  }

  Zone zone() {
    if (offsetMinutes != 0) {
      return Zone.OTHER;
    }
    return hasZone ? Zone.UTC : Zone.NONE;
  }
}
