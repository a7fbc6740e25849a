package org.jelboost.datasets.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as people write them: with either decimal mark, grouped thousands, a percent sign,
 * a typeset minus or an accountant's brackets. The result is correctly rounded.
 */
public final class NumberParser {
  /** What a cell's spelling says about the decimal mark. */
  public enum Form {
    NOT_A_NUMBER,
    /** The same under either mark: 12, 1e5, Inf. */
    PLAIN,
    /** A number only if the mark is the point: 0.5, 1,234.5, 1,234,567. */
    POINT,
    /** A number only if the mark is the comma. */
    COMMA,
    /** Like 1.234, whose point may group thousands. The value takes it for the mark. */
    POINT_OR_THOUSANDS,
    /** Like 1,234, whose comma may group thousands. The value takes it for the mark. */
    COMMA_OR_THOUSANDS
  }

  public static final char EITHER_MARK = 0;

  private static final int LONGEST_NUMBER = 1100;
  private static final int LONGEST_DECORATED_NUMBER = 64;
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([.,'’\\h])(?:\\d{3}\\2|(?<=,)\\d{2},)*\\d{3})(?:(?!\\2)([.,])(\\d*))?");

  /** Only with a mark, since (1) and 1- are more often labels. */
  private static final Pattern ACCOUNTING_NEGATIVE =
      Pattern.compile("\\((\\d+[.,][\\d.,]+)\\)|(\\d+[.,][\\d.,]+)-");

  private final char mark;
  private final char[] digits = new char[LONGEST_NUMBER];
  private double value;
  private boolean hasExponent;

  /** The {@code mark} is '.', ',' or {@link #EITHER_MARK}. */
  public NumberParser(char mark) {
    this.mark = mark;
  }

  /** The number that {@code text} spells under either mark, or NaN. */
  public static double valueOf(String text) {
    NumberParser parser = new NumberParser(EITHER_MARK);
    return parser.parse(CellText.of(text)) == Form.NOT_A_NUMBER ? Double.NaN : parser.value();
  }

  /** The value of the last number parsed. */
  public double value() {
    return value;
  }

  /** Whether the last number parsed was written with an exponent. */
  public boolean hasExponent() {
    return hasExponent;
  }

  public Form parse(CellText cell) {
    Form form = parseBare(cell);
    if (form == Form.NOT_A_NUMBER && mayBeDecorated(cell)) {
      form = parseDecorated(cell.toString());
    }
    return mark == EITHER_MARK ? form : underKnownMark(form);
  }

  /** As {@link #parse}, but only for a sign, digits with at most one mark, and an exponent. */
  public Form parseUndecorated(CellText cell) {
    Form form = parseBare(cell);
    return mark == EITHER_MARK ? form : underKnownMark(form);
  }

  private Form underKnownMark(Form form) {
    return switch (form) {
      case NOT_A_NUMBER, PLAIN -> form;
      case POINT -> mark == '.' ? Form.PLAIN : Form.NOT_A_NUMBER;
      case COMMA -> mark == ',' ? Form.PLAIN : Form.NOT_A_NUMBER;
      case POINT_OR_THOUSANDS, COMMA_OR_THOUSANDS -> {
        if ((form == Form.POINT_OR_THOUSANDS) != (mark == '.')) {
          value = asThousands(value);
        }
        yield Form.PLAIN;
      }
    };
  }

  /** Turns the value of 1.234 into 1234. */
  public static double asThousands(double value) {
    return Math.rint(value * 1000);
  }

  /** The hot path: a sign, digits with at most one mark, and an exponent. */
  private Form parseBare(CellText cell) {
    int length = cell.length();
    if (length == 0 || length > LONGEST_NUMBER) {
      return Form.NOT_A_NUMBER;
    }
    int start = copySign(cell, 0);
    int wholeEnd = copyDigits(cell, start);
    int end = wholeEnd;
    char found = end < length ? cell.charAt(end) : ' ';
    boolean marked = found == '.' || found == ',';
    if (marked) {
      digits[end] = '.';
      end = copyDigits(cell, end + 1);
    }
    if (end - start == (marked ? 1 : 0) || (end < length && !copyExponent(cell, end))) {
      return Form.NOT_A_NUMBER;
    }
    hasExponent = end < length;
    value = JavaDoubleParser.parseDouble(digits, 0, length);
    if (!marked) {
      return Form.PLAIN;
    }
    int whole = wholeEnd - start;
    if (end == length && end - wholeEnd == 4 && whole >= 1 && whole <= 3 && digits[start] != '0') {
      return found == '.' ? Form.POINT_OR_THOUSANDS : Form.COMMA_OR_THOUSANDS;
    }
    return found == '.' ? Form.POINT : Form.COMMA;
  }

  private int copySign(CellText cell, int at) {
    char sign = at < cell.length() ? cell.charAt(at) : ' ';
    if (sign != '-' && sign != '+') {
      return at;
    }
    digits[at] = sign;
    return at + 1;
  }

  private int copyDigits(CellText cell, int from) {
    int at = from;
    for (; at < cell.length() && isDigit(cell.charAt(at)); at++) {
      digits[at] = cell.charAt(at);
    }
    return at;
  }

  private boolean copyExponent(CellText cell, int at) {
    if (cell.charAt(at) != 'e' && cell.charAt(at) != 'E') {
      return false;
    }
    digits[at] = 'e';
    int start = copySign(cell, at + 1);
    return start < cell.length() && copyDigits(cell, start) == cell.length();
  }

  private static boolean mayBeDecorated(CellText cell) {
    if (cell.length() == 0 || cell.length() > LONGEST_DECORATED_NUMBER) {
      return false;
    }
    char first = cell.charAt(0);
    return !Character.isLetter(first) || first == 'i' || first == 'I';
  }

  private Form parseDecorated(String decorated) {
    String text = inAscii(decorated);
    Matcher negative = ACCOUNTING_NEGATIVE.matcher(text);
    if (negative.matches()) {
      text = "-" + negative.group(text.startsWith("(") ? 1 : 2);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity", "∞" -> infinity(1);
      case "-inf", "-infinity", "-∞" -> infinity(-1);
      default -> text.endsWith("%") ? parsePercent(text) : parseGrouped(text, "");
    };
  }

  /** Replaces the typeset minus, and the full-width forms of East Asian keyboards. */
  private static String inAscii(String text) {
    char[] chars = text.replace('−', '-').replace('–', '-').toCharArray();
    for (int at = 0; at < chars.length; at++) {
      if (chars[at] >= '！' && chars[at] <= '～') {
        chars[at] = (char) (chars[at] - '！' + '!');
      }
    }
    return new String(chars);
  }

  private Form infinity(int sign) {
    value = sign * Double.POSITIVE_INFINITY;
    return Form.PLAIN;
  }

  /** An exponent moves the mark exactly, which dividing by 100 would not. */
  private Form parsePercent(String text) {
    return parseGrouped(CellText.of(text.substring(0, text.length() - 1)).toString(), "e-2");
  }

  private Form parseGrouped(String text, String exponent) {
    Form bare = parseBare(CellText.of(text + exponent));
    Matcher grouped = GROUPED.matcher(text);
    if (bare != Form.NOT_A_NUMBER || !grouped.matches()) {
      return bare;
    }
    String fraction = grouped.group(3) == null ? "" : "." + grouped.group(4);
    value =
        Double.parseDouble(grouped.group(1).replace(grouped.group(2), "") + fraction + exponent);
    if (",".equals(grouped.group(2)) || ".".equals(grouped.group(3))) {
      return Form.POINT;
    }
    return ".".equals(grouped.group(2)) || ",".equals(grouped.group(3)) ? Form.COMMA : Form.PLAIN;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
