package org.jelboost.datasets.internal.column;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.datasets.internal.Source;
import org.jelboost.internal.LabelSpelling;

/** Points out columns that were read as written, but are probably not what their author meant. */
public final class ColumnAdvice {
  private ColumnAdvice() {}

  /** Returns whether the column stays. {@code isAlone} says that no other feature varies. */
  public static boolean check(ReadColumn read, Choice choice, boolean isAlone, Source source) {
    if (!choice.required() && !choice.field().named()) {
      warnOfUnnamed(read, choice.position(), source);
      return false;
    }
    if (choice.field().levels() != null || choice.expected() != null) {
      return true;
    }
    if (!choice.byName() && !Identifiers.check(read, choice.isTarget(), isAlone, source)) {
      return false;
    }
    checkSpelling(read, source);
    return true;
  }

  /** An empty one is a spreadsheet's margin, and a first one holds R's or pandas' row names. */
  private static void warnOfUnnamed(ReadColumn read, int position, Source source) {
    if (read.firstRow(cell -> !Double.isNaN(cell)) >= 0) {
      source.warn(
          position == 0
              ? "the first column has no name, so it was taken for row names and left out"
              : "column " + (position + 1) + " has no name and was left out");
    }
  }

  /** Warns of the first two labels that are almost the same, at a row that has the rarer. */
  private static void checkSpelling(ReadColumn read, Source source) {
    Map<String, String> byKey = new HashMap<>();
    for (String level : read.column().levels()) {
      String twin = byKey.putIfAbsent(LabelSpelling.key(level), level);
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
        "twins",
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
