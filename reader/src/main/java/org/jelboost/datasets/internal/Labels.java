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
import org.jelboost.internal.LabelSpelling;
import org.jspecify.annotations.Nullable;

/** Class labels that may be numbers, for which 1 and 1.0 are the same label. */
public final class Labels {
  /** A fraction of zeros, unless it may be a group of thousands, or NumPy's exponent form. */
  private static final Pattern WHOLE_WITH_FRACTION =
      Pattern.compile("[+-]?\\d{1,15}(\\.0*|,(0{1,2}|0{4,})|[.,]\\d+[eE][+-]?\\d+)");

  private Labels() {}

  /**
   * The index of the level that a user means by {@code label}: the level with that text or else the
   * one that is the same number, or that differs only in case, spacing or a final full stop; −1 if
   * there is none, or more than one.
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
    ReadColumn labels = ofNumbers(new ReadColumn(target, table.target()));
    return table.withTarget(labels.column(), labels.cells().toArray());
  }

  /** Does what {@link #indexOf} does for many labels. It is for one thread. */
  public static ToIntFunction<String> finder(Column column) {
    return new Finder(column);
  }

  /** Builds its indexes only when a label is not found as it is written. */
  private static final class Finder implements ToIntFunction<String> {
    private final Column column;
    private final Map<Object, Integer> byMeaning = new HashMap<>();
    private @Nullable ToIntFunction<String> bySpelling;

    Finder(Column column) {
      this.column = column;
    }

    @Override
    public int applyAsInt(String label) {
      if (column.indexOf(label) >= 0) {
        return column.indexOf(label);
      }
      if (bySpelling == null) {
        column
            .levels()
            .forEach(level -> byMeaning.putIfAbsent(meaning(level), column.indexOf(level)));
        bySpelling = LabelSpelling.finder(column.levels());
      }
      Integer same = byMeaning.get(meaning(label));
      return same == null ? bySpelling.applyAsInt(label) : same;
    }
  }

  /** Long identifiers can differ in digits that no double holds. */
  private static Object meaning(String label) {
    double number = NumberParser.valueOf(label);
    boolean isExact = Math.abs(number) < 1e15 || (Double.isFinite(number) && label.contains("."));
    return isExact ? (Object) (number + 0.0) : CellText.of(label).toString();
  }

  /** A label as it is kept: its own text, but a whole number without its empty fraction. */
  static String canonical(String text) {
    if (!WHOLE_WITH_FRACTION.matcher(text).matches()) {
      return text;
    }
    double number = NumberParser.valueOf(text);
    return number == Math.rint(number) ? Checks.plain(number) : text;
  }

  public static ReadColumn ofNumbers(ReadColumn numbers) {
    String name = numbers.name();
    Levels levels = new Levels();
    Cells codes =
        numbers
            .cells()
            .map(
                number -> {
                  double code = Double.isNaN(number) ? 0 : levels.code(Checks.plain(number));
                  if (Double.isNaN(code)) {
                    throw new InvalidInputException(
                        "column " + CellText.quoted(name) + " has " + Levels.tooMany());
                  }
                  return code;
                });
    ReadColumn labels = levels.toColumn(name, codes);
    return new ReadColumn(labels.column().withReading(numbers.column().reading()), labels.cells());
  }
}
