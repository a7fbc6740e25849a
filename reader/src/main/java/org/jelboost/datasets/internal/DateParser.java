package org.jelboost.datasets.internal;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelboost.datasets.internal.WrittenDate.Extent;
import org.jspecify.annotations.Nullable;

/** Reads dates as people write them: ISO forms, day or month first, and English month names. */
public final class DateParser {
  /** A year of two digits is one of the hundred from this one on. */
  public static final int FIRST_SHORT_YEAR = 1950;

  private static final int SHORTEST = "1:00".length();
  private static final int LONGEST = 80;
  private static final double MILLISECONDS_A_DAY = 86_400_000;

  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? +)?";
  private static final String YEAR = "(?<year>[12]\\d{3})";
  private static final String ANY_YEAR = "(?<year>[12]\\d{3}|\\d\\d)";
  private static final String MONTH = "(?<month>\\d\\d?)";
  private static final String NAME = "(?<month>[a-z]{3,9})\\.?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";

  /**
   * SAS and web servers put a colon after the year, which must not make one of the hour in 13:05.
   */
  private static final String TIME =
      "(?:(?:t|(?<=\\d{4}|[a-z]\\d\\d):|,? +(?:at |- )?)(?<time>\\d.*))?";

  /** In a form with a doubtful order, the group called day is the one that comes first. */
  private record Form(Pattern pattern, Extent extent, boolean hasDoubtfulOrder) {
    Form(String regex, Extent extent, boolean hasDoubtfulOrder) {
      this(Pattern.compile(regex), extent, hasDoubtfulOrder);
    }

    static Form ofDay(String regex) {
      return new Form(WEEKDAY + regex + TIME, Extent.DAY, false);
    }

    static Form ofEitherOrder(String regex) {
      return new Form(WEEKDAY + regex + TIME, Extent.DAY, true);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          Form.ofDay(YEAR + "([-/.]) ?" + MONTH + "\\2 ?" + DAY + "\\.?"),
          Form.ofEitherOrder(DAY + "([-/.]) ?" + MONTH + "\\2 ?" + YEAR),
          Form.ofEitherOrder(DAY + "/" + MONTH + "/(?<year>\\d\\d)"),
          // Padded only, since 1.2.10 is more often a version.
          Form.ofEitherOrder("(?<day>\\d\\d)([-.])(?<month>\\d\\d)\\2(?<year>\\d\\d)"),
          Form.ofDay(DAY + "(?:[-/.]| of |\\.? )?" + NAME + "(?:[-/]|,? )?" + ANY_YEAR),
          Form.ofDay(NAME + "[-/ ]" + DAY + "(?:[-/ ]|, ?)" + ANY_YEAR),
          Form.ofDay(YEAR + "[-/ ]" + NAME + "[-/ ]" + DAY),
          Form.ofDay(YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)"),
          Form.ofDay(YEAR + "年" + MONTH + "月" + DAY + "日"),
          // As C and Java print a date.
          new Form(WEEKDAY + NAME + " +" + DAY + " (?<time>\\d.*) " + YEAR, Extent.DAY, false),
          new Form(YEAR + "[-/](?<month>\\d\\d)", Extent.MONTH, false),
          new Form("(?<month>\\d\\d)/" + YEAR, Extent.MONTH, false),
          new Form(NAME + "(?:[-/]|,? )" + YEAR, Extent.MONTH, false));

  private static final Map<String, Integer> MONTHS = monthsByName();

  private DateParser() {}

  /** The date or time that {@code text} spells, if any. */
  public static @Nullable WrittenDate parse(String text) {
    if (text.length() < SHORTEST || text.length() > LONGEST || !hasThreeDigits(text)) {
      return null;
    }
    // Recent versions of Java and Windows put a narrow space before AM and PM.
    String lower = text.toLowerCase(Locale.ROOT).replace('\u202f', ' ');
    for (Form form : FORMS) {
      Matcher parts = form.pattern().matcher(lower);
      if (parts.matches()) {
        return dateOf(parts, form);
      }
    }
    ClockTime time =
        lower.indexOf(':') == 1 || lower.indexOf(':') == 2 ? ClockTime.parse(lower) : null;
    return time == null
        ? null
        : new WrittenDate(time.inUtc(), time.inUtc(), Extent.TIME, time.zone(), false);
  }

  private static boolean hasThreeDigits(String text) {
    int digits = 0;
    for (int at = 0; at < text.length() && digits < 3; at++) {
      digits += Character.isDigit(text.charAt(at)) ? 1 : 0;
    }
    return digits == 3;
  }

  private static @Nullable WrittenDate dateOf(Matcher parts, Form form) {
    boolean hasDay = form.extent() == Extent.DAY;
    String clock = hasDay ? parts.group("time") : null;
    ClockTime time = clock == null ? ClockTime.MIDNIGHT : ClockTime.parse(clock);
    if (time == null) {
      return null;
    }
    int written = Integer.parseInt(parts.group("year"));
    boolean isShort = written < 100;
    int year =
        isShort ? FIRST_SHORT_YEAR + Math.floorMod(written - FIRST_SHORT_YEAR, 100) : written;
    int month = month(parts.group("month"));
    int day = hasDay ? Integer.parseInt(parts.group("day")) : 1;
    double asWritten = midnight(year, month, day) + time.inUtc();
    double swapped =
        form.hasDoubtfulOrder()
            ? midnight(year, /* month= */ day, /* day= */ month) + time.inUtc()
            : asWritten;
    return Double.isNaN(asWritten) && Double.isNaN(swapped)
        ? null
        : new WrittenDate(asWritten, swapped, form.extent(), time.zone(), isShort);
  }

  private static int month(String text) {
    return Character.isDigit(text.charAt(0))
        ? Integer.parseInt(text)
        : MONTHS.getOrDefault(text, 0);
  }

  private static double midnight(int year, int month, int day) {
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? (double) LocalDate.of(year, month, day).toEpochDay() * MILLISECONDS_A_DAY
        : Double.NaN;
  }

  private static Map<String, Integer> monthsByName() {
    Map<String, Integer> months = new HashMap<>(Map.of("sept", Month.SEPTEMBER.getValue()));
    for (Month month : Month.values()) {
      String name = month.name().toLowerCase(Locale.ROOT);
      months.put(name, month.getValue());
      months.put(name.substring(0, 3), month.getValue());
    }
    return Map.copyOf(months);
  }
}
