package org.jelboost.datasets.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;

/** The distinct texts of a column. Their codes start at 1, so that 0 and NaN both mean missing. */
public final class Levels {
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> texts = new ArrayList<>();

  /** The code of {@code text}, or NaN if it is new and there is no room for it. */
  public double code(String text) {
    Integer known = codes.get(text);
    if (known != null) {
      return known;
    }
    if (texts.size() == Limits.LEVELS) {
      return Double.NaN;
    }
    texts.add(text);
    codes.put(text, texts.size());
    return texts.size();
  }

  public String text(double code) {
    return texts.get((int) code - 1);
  }

  /** A nominal column whose levels are sorted, so that the order of the rows does not matter. */
  public ReadColumn toColumn(String name, Cells cells) {
    List<String> labels = texts.stream().map(Labels::canonical).toList();
    Map<String, Double> numbers = new HashMap<>();
    labels.forEach(label -> numbers.put(label, NumberParser.valueOf(label)));
    List<String> sorted =
        numbers.entrySet().stream()
            .sorted(
                Map.Entry.<String, Double>comparingByValue()
                    .thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
            .map(Map.Entry::getKey)
            .toList();
    Column column = Column.nominal(name, sorted);
    int[] indexes = labels.stream().mapToInt(column::indexOf).toArray();
    return new ReadColumn(
        column, cells.map(code -> code >= 1 ? indexes[(int) code - 1] : Double.NaN));
  }

  public static String tooMany() {
    return Limits.exceeded(Limits.LEVELS, "different labels");
  }
}
