package org.jelboost.datasets.io;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;

/** Points out columns that were read as written, but are probably not what their author meant. */
final class ColumnAdvice {
  /** With fewer rows, a real feature can well differ in every one. */
  private static final int LEAST_ROWS_FOR_IDENTIFIER = 12;

  private static final Pattern IDENTIFIER_NAME =
      Pattern.compile("(?i:(.*[ _.-])?(id|uid|index|key))|.*[a-z](Id|ID)");
  private static final Pattern NUMBER_WITH_UNIT =
      Pattern.compile("-?(\\p{Sc}|[A-Z]{3} ) ?-?\\d[\\d.,]*|-?\\d[\\d.,]* ?[\\p{Sc}\\p{L}°]{1,4}");
  private static final int LEAST_LEVELS_FOR_UNIT = 6;

  private ColumnAdvice() {}

  /** Whether a feature may stay. A label that never repeats cannot be learnt from. */
  static boolean keepFeature(ReadColumn read, Source source) {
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
    int rows = read.cells().size();
    if (rows >= LEAST_ROWS_FOR_IDENTIFIER && levels.size() == rows) {
      source.warn(
          read.name(), "left out, because its text differs in every row, as an identifier's does");
      return false;
    }
    if (!read.column().isNominal() && isNumericIdentifier(read)) {
      source.warn(
          read.name(), "looks like an identifier, but is used as a number; remove it if it is one");
    }
    return true;
  }

  private static boolean isNumericIdentifier(ReadColumn read) {
    Cells cells = read.cells();
    if (IDENTIFIER_NAME.matcher(read.name()).matches()) {
      double[] sorted = cells.toArray();
      Arrays.sort(sorted);
      return IntStream.range(0, sorted.length)
          .allMatch(
              i -> sorted[i] == Math.rint(sorted[i]) && (i == 0 || sorted[i] > sorted[i - 1]));
    }
    return cells.size() >= LEAST_ROWS_FOR_IDENTIFIER
        && IntStream.range(1, cells.size()).allMatch(row -> cells.get(row) == cells.get(0) + row);
  }

  static void checkCase(ReadColumn read, Source source) {
    Map<String, String> byLowerCase = new HashMap<>();
    for (String level : read.column().levels()) {
      String twin = byLowerCase.putIfAbsent(level.toLowerCase(Locale.ROOT), level);
      if (twin != null) {
        boolean twinIsRarer = count(read, twin) < count(read, level);
        int rarer = read.column().indexOf(twinIsRarer ? twin : level);
        source.warn(
            read.firstRow(cell -> cell == rarer),
            read.name(),
            "%s and %s differ only in case, and were read as two labels"
                .formatted(
                    CellText.quoted(twinIsRarer ? twin : level),
                    CellText.quoted(twinIsRarer ? level : twin)));
        return;
      }
    }
  }

  private static long count(ReadColumn read, String level) {
    int index = read.column().indexOf(level);
    return Arrays.stream(read.cells().toArray()).filter(cell -> cell == index).count();
  }
}
