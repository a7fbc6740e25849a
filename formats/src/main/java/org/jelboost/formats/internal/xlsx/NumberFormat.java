package org.jelboost.formats.internal.xlsx;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jelboost.formats.internal.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's format says that its number is. It never rounds the number.
 *
 * @param digits the width to which {@link Kind#PADDED} fills a whole number with zeros
 */
record NumberFormat(Kind kind, int digits) {
  enum Kind {
    NUMBER,
    PADDED,
    PERCENT,
    DATE,
    DATE_AND_TIME,
    TIME
  }

  private static final double MILLISECONDS_A_DAY = 86_400_000;

  /** 31 December 9999. */
  private static final int LAST_DAY = 2_958_465;

  /** Excel counts a 29 February 1900, which never was, as day 60. */
  private static final int FIRST_OF_MARCH_1900 = 61;

  /** Quoted and escaped text, padding, colours, locales, and words that hold a date's letters. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general|standard|boolean|e[+-]");

  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");

  /** The {@code code} is null for a built-in format that depends on the spreadsheet's language. */
  static NumberFormat of(int id, @Nullable String code) {
    if (code == null) {
      return new NumberFormat(kindOfBuiltIn(id), 0);
    }
    return code.matches("0{2,30}")
        ? new NumberFormat(Kind.PADDED, code.length())
        : new NumberFormat(kindOf(code.toLowerCase(Locale.ROOT)), 0);
  }

  /** The Chinese, Japanese, Korean and Thai formats of ECMA-376, part 1, section 18.8.30. */
  private static Kind kindOfBuiltIn(int id) {
    if (id == 32 || id == 33 || id == 75 || id == 76) {
      return Kind.TIME;
    }
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 77) || id == 81) {
      return Kind.DATE;
    }
    return id == 67 || id == 68 ? Kind.PERCENT : Kind.NUMBER;
  }

  private static Kind kindOf(String code) {
    if (ELAPSED.matcher(code).find()) {
      return Kind.NUMBER;
    }
    String symbols = LITERALS.matcher(code).replaceAll("");
    boolean hasTime = symbols.contains("h") || symbols.contains("s");
    if (symbols.contains("y") || symbols.contains("d") || (symbols.contains("m") && !hasTime)) {
      return hasTime ? Kind.DATE_AND_TIME : Kind.DATE;
    }
    if (hasTime) {
      return Kind.TIME;
    }
    return symbols.contains("%") ? Kind.PERCENT : Kind.NUMBER;
  }

  Value show(BigDecimal number, boolean countsFrom1904) {
    double value = number.doubleValue();
    if (kind == Kind.NUMBER || !Double.isFinite(value)) {
      return Value.of(number);
    }
    return switch (kind) {
      case PADDED -> padded(number);
      case PERCENT -> percentage(value);
      default -> Math.abs(value) > LAST_DAY ? Value.of(number) : date(value, countsFrom1904);
    };
  }

  private Value padded(BigDecimal number) {
    String text = number.toString();
    return number.signum() >= 0 && number.scale() == 0 && text.length() < digits
        ? Value.of("0".repeat(digits - text.length()) + text)
        : Value.of(number);
  }

  /** Three decimals get a fourth, so that the point cannot be taken to group thousands. */
  private static Value percentage(double value) {
    BigDecimal percent = BigDecimal.valueOf(value).movePointRight(2).stripTrailingZeros();
    return Value.of(percent.toPlainString() + (percent.scale() == 3 ? "0%" : "%"));
  }

  private Value date(double days, boolean countsFrom1904) {
    LocalDateTime time =
        dayZero(days, countsFrom1904)
            .atStartOfDay()
            .plus(Math.round(days * MILLISECONDS_A_DAY), ChronoUnit.MILLIS);
    if (kind == Kind.TIME && days >= 0 && days < 1) {
      return Value.of(DateTimeFormatter.ISO_LOCAL_TIME.format(time));
    }
    return kind == Kind.DATE && time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? Value.of(time.toLocalDate().toString())
        : Value.of(time);
  }

  private static LocalDate dayZero(double days, boolean countsFrom1904) {
    if (countsFrom1904) {
      return LocalDate.of(1904, 1, 1);
    }
    return LocalDate.of(1899, 12, days >= 1 && days < FIRST_OF_MARCH_1900 ? 31 : 30);
  }
}
