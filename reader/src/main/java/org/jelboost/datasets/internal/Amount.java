package org.jelboost.datasets.internal;

import java.util.Currency;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jelboost.datasets.internal.NumberParser.Form;
import org.jspecify.annotations.Nullable;

/**
 * A number with what people write around it: a currency, a unit, or the sign of a limit.
 *
 * @param value a percentage is divided by 100; no other unit changes the number
 * @param unit empty if there is none
 */
public record Amount(double value, Form form, String unit, Bound bound) {
  /** Where the true value lies. A limit that includes its number, as ≤ does, counts as AT. */
  public enum Bound {
    NONE,
    BELOW,
    AT,
    ABOVE
  }

  public static final String PERCENT = "%";

  private static final int LONGEST = 64;
  private static final int SHORTEST_PLURAL = 4;
  private static final String DIGITS = "[.,]?\\d(?:[\\d.,'’\\h]*\\d)?";
  private static final String SIGNS = "[A-Z]{0,3}\\p{Sc}|kr\\.?|Fr\\.|Rs\\.?|Rp\\.?|zł|Kč";
  private static final Pattern CURRENCY_SIGN = Pattern.compile(SIGNS);

  /** Only a currency may come first, since p3 and N374 are labels. */
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<bound>[<>]=?|[≤≥])?\\h*(?<open>\\()?(?<sign>[-+−])?"
              + ("(?:(?<before>" + SIGNS + "|[A-Z]{3}(?=\\h))\\h*)?")
              + ("(?<number>\\(" + DIGITS + "\\)|[-+−]?" + DIGITS + "(?:[eE][-+]?\\d+|-)?)\\h*")
              + "(?<after>%|[\\p{Sc}\\p{L}°‰/][\\p{Sc}\\p{L}°²³/·. ]{0,15}[23]?)?(?<close>\\))?");

  private static final Set<String> ORDINALS = Set.of("st", "nd", "rd", "th");

  /** The amount that {@code text} spells, if any. */
  public static @Nullable Amount parse(String text, NumberParser parser) {
    Form whole = parser.parse(CellText.of(text));
    if (whole != Form.NOT_A_NUMBER) {
      boolean percent = text.endsWith(PERCENT) || text.endsWith("％");
      return new Amount(parser.value(), whole, percent ? PERCENT : "", Bound.NONE);
    }
    if (text.length() > LONGEST) {
      return null;
    }
    Matcher parts = WRITTEN.matcher(text);
    return parts.matches() ? of(parts, parser) : null;
  }

  private static @Nullable Amount of(Matcher parts, NumberParser parser) {
    String before = part(parts, "before");
    String after = part(parts, "after");
    String number = part(parts, "sign") + part(parts, "number");
    String unit = (before + " " + singular(after)).strip();
    boolean bracketed = !part(parts, "open").isEmpty();
    boolean isCode = !unit.isEmpty() && !isCurrency(unit) && number.matches("0\\d+");
    if (bracketed == part(parts, "close").isEmpty()
        || (bracketed && unit.isEmpty())
        || (!before.isEmpty() && !isCurrency(before))
        || ORDINALS.contains(after)
        || isCode) {
      return null;
    }
    Form form = parser.parse(CellText.of(after.equals(PERCENT) ? number + PERCENT : number));
    double value = bracketed ? -parser.value() : parser.value();
    return form == Form.NOT_A_NUMBER
        ? null
        : new Amount(value, form, unit, bound(part(parts, "bound")));
  }

  private static String part(Matcher parts, String name) {
    return Objects.requireNonNullElse(parts.group(name), "");
  }

  /** Makes one unit of "1 year" and "2 years". */
  private static String singular(String unit) {
    return unit.length() >= SHORTEST_PLURAL && unit.endsWith("s") && !unit.contains("/")
        ? unit.substring(0, unit.length() - 1)
        : unit;
  }

  private static Bound bound(String sign) {
    return switch (sign) {
      case "" -> Bound.NONE;
      case "<" -> Bound.BELOW;
      case ">" -> Bound.ABOVE;
      default -> Bound.AT;
    };
  }

  public static boolean isCurrency(String unit) {
    return CURRENCY_SIGN.matcher(unit).matches()
        || (unit.length() == 3 && CurrencyCodes.ALL.contains(unit));
  }

  /** Whether a unit is made of letters, so that it may as well be part of a code such as 12A. */
  public static boolean isWord(String unit) {
    return !unit.isEmpty() && !unit.equals(PERCENT) && !isCurrency(unit);
  }

  private static final class CurrencyCodes {
    static final Set<String> ALL =
        Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
  }
}
