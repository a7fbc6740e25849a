package org.jelboost.datasets.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.ReadColumn;

/** Points out columns that were read as written, but are probably not what their author meant. */
final class ColumnAdvice {
  /** With fewer rows, a real feature can well differ in every one. */
  private static final int LEAST_ROWS_FOR_IDENTIFIER = 12;

  private static final double MOST_LEVELS_PER_ROW = 0.9;
  private static final int LEAST_LEVELS_FOR_UNIT = 6;
  private static final Pattern IDENTIFIER_NAME =
      Pattern.compile("(?i:(.*[ _.-])?u?id|index|key)|.*[a-z](Id|ID)");
  private static final Pattern NUMBER_WITH_UNIT =
      Pattern.compile("-?(\\p{Sc}|[A-Z]{3} ) ?-?\\d[\\d.,]*|-?\\d[\\d.,]* ?[\\p{Sc}\\p{L}°]{1,4}");
  private static final Pattern SPACES_OR_FINAL_STOP = Pattern.compile("\\s+|\\.$");

  private ColumnAdvice() {}

  /** Returns whether the column stays: a feature whose text never repeats cannot be learnt from. */
  static boolean checkIdentifier(ReadColumn read, boolean isTarget, Source source) {
    int rows = read.cells().size();
    int levels = read.column().levels().size();
    boolean namedSo = IDENTIFIER_NAME.matcher(read.name()).matches();
    if (rows < (namedSo ? 2 : LEAST_ROWS_FOR_IDENTIFIER)) {
      return true;
    }
    if (levels == rows && !isTarget) {
      source.warn(
          read.name(), "looks like an identifier, as its text never repeats; it was left out");
      return false;
    }
    boolean suspect =
        read.column().isNominal()
            ? levels > MOST_LEVELS_PER_ROW * rows
            : countsRows(read.cells()) || (namedSo && areDistinctIntegers(read.cells()));
    if (suspect) {
      String role = isTarget ? "the target" : "a feature";
      source.warn(read.name(), "looks like an identifier, but was read as " + role);
    }
    return true;
  }

  private static boolean countsRows(Cells cells) {
    return IntStream.range(1, cells.size()).allMatch(row -> cells.get(row) == cells.get(0) + row);
  }

  private static boolean areDistinctIntegers(Cells cells) {
    double[] sorted = cells.toArray();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .allMatch(i -> sorted[i] == Math.rint(sorted[i]) && (i == 0 || sorted[i] > sorted[i - 1]));
  }

  static void checkUnits(ReadColumn read, Source source) {
    List<String> levels = read.column().levels();
    if (levels.size() >= LEAST_LEVELS_FOR_UNIT
        && levels.stream().allMatch(NUMBER_WITH_UNIT.asMatchPredicate())) {
      int row = read.firstRow(cell -> !Double.isNaN(cell));
      source.warn(
          row,
          read.name(),
          CellText.quoted(read.level(row))
              + " was read as a label; remove the unit to get a number");
    }
  }

  /** Warns of the first two labels that are almost the same, at a row that has the rarer. */
  static void checkSpelling(ReadColumn read, Source source) {
    Map<String, String> byKey = new HashMap<>();
    for (String level : read.column().levels()) {
      String folded = Normalizer.normalize(CellText.folded(level), Normalizer.Form.NFKC);
      String twin = byKey.putIfAbsent(SPACES_OR_FINAL_STOP.matcher(folded).replaceAll(""), level);
      if (twin != null) {
        boolean twinIsRarer = count(read, twin) < count(read, level);
        warnOfTwins(read, twinIsRarer ? twin : level, twinIsRarer ? level : twin, source);
        return;
      }
    }
  }

  private static void warnOfTwins(ReadColumn read, String rare, String common, Source source) {
    int index = read.column().indexOf(rare);
    source.warn(
        read.firstRow(cell -> cell == index),
        read.name(),
        "%s and %s differ only in %s, and were read as two labels"
            .formatted(
                CellText.quoted(rare),
                CellText.quoted(common),
                rare.equalsIgnoreCase(common) ? "case" : "how they are typed"));
  }

  private static long count(ReadColumn read, String level) {
    int index = read.column().indexOf(level);
    return Arrays.stream(read.cells().toArray()).filter(cell -> cell == index).count();
  }
}
