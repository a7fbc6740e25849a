package org.jelboost.datasets.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;

/** Class labels that may be numbers, for which 1 and 1.0 are the same label. */
public final class Labels {
  /** A fraction of zeros, unless it may be a group of thousands, or NumPy's exponent form. */
  private static final Pattern WHOLE_WITH_FRACTION =
      Pattern.compile("[+-]?\\d{1,15}(\\.0*|,(0{1,2}|0{4,})|[.,]\\d+[eE][+-]?\\d+)");

  private Labels() {}

  /**
   * The index of the level that a user means by {@code label}: the level with that text or else the
   * one that is the same number; −1 if there is none.
   */
  public static int indexOf(Column column, String label) {
    return finder(column).applyAsInt(label);
  }

  /**
   * The table with a nominal target. The values of a numeric one become its levels, in rising
   * order.
   *
   * @throws InvalidInputException if it has more values than a column may have levels
   */
  public static Table withNominalTarget(Table table) {
    Column target = table.schema().target();
    if (target.isNominal()) {
      return table;
    }
    ReadColumn labels = ofNumbers(target.name(), table.target());
    return table.withTarget(labels.column(), labels.cells().toArray());
  }

  public static ToIntFunction<String> finder(Column column) {
    Map<Object, Integer> byMeaning = new HashMap<>();
    column.levels().forEach(level -> byMeaning.putIfAbsent(meaning(level), column.indexOf(level)));
    return label ->
        column.indexOf(label) >= 0
            ? column.indexOf(label)
            : byMeaning.getOrDefault(meaning(label), -1);
  }

  private static Object meaning(String label) {
    double number = NumberParser.valueOf(label);
    return Math.abs(number) < 1e15 ? (Object) (number + 0.0) : CellText.of(label).toString();
  }

  /** A label as it is kept: its own text, but a whole number without its empty fraction. */
  static String canonical(String text) {
    if (!WHOLE_WITH_FRACTION.matcher(text).matches()) {
      return text;
    }
    double number = NumberParser.valueOf(text);
    return number == Math.rint(number) ? Checks.plain(number) : text;
  }

  public static ReadColumn ofNumbers(String name, Cells numbers) {
    Levels levels = new Levels();
    Cells codes =
        numbers.map(
            number -> {
              double code = Double.isNaN(number) ? 0 : levels.code(Checks.plain(number));
              if (Double.isNaN(code)) {
                throw new InvalidInputException(
                    "column " + CellText.quoted(name) + " has " + Levels.tooMany());
              }
              return code;
            });
    return levels.toColumn(name, codes);
  }
}
