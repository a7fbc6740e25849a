package org.jelboost.datasets.internal.column;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jelboost.datasets.internal.Amount;
import org.jelboost.datasets.internal.NumberParser;
import org.jspecify.annotations.Nullable;

/** The words of a column read as amounts, and the one unit that they suggest. */
final class Amounts {
  /** Other units are strays when the commonest outnumbers them by this much. */
  private static final int CELLS_PER_STRAY = 9;

  /** With fewer values, 3G and 4G are labels. */
  private static final int LEAST_VALUES_WITH_A_WORD = 3;

  /** Beside bare numbers these are a scale, as in 950 and 1.2K. */
  private static final Set<String> SCALES = Set.of("k", "K", "m", "M", "b", "B", "bn", "mn");

  private static final class Usage {
    long cells;
    int values;
  }

  private final @Nullable Amount[] ofWords;
  private final Map<String, Usage> byUnit = new HashMap<>();
  private long withUnit;
  private long withoutUnit;

  Amounts(WrittenCells written, NumberParser parser) {
    Words words = written.words();
    ofWords = new Amount[words.size()];
    withoutUnit = (long) written.numbers() - written.zeros();
    for (int word = 0; word < ofWords.length; word++) {
      Amount amount = Amount.parse(words.text(word), parser);
      ofWords[word] = amount;
      if (amount != null) {
        count(amount, words.count(word));
      }
    }
  }

  private void count(Amount amount, int cells) {
    if (amount.unit().isEmpty()) {
      withoutUnit += amount.value() == 0 ? 0 : cells;
      return;
    }
    Usage usage = byUnit.computeIfAbsent(amount.unit(), unit -> new Usage());
    usage.cells += cells;
    usage.values++;
    withUnit += cells;
  }

  /** The amount of the word with this code, if it is one. */
  @Nullable Amount of(double code) {
    return ofWords[(int) code];
  }

  /** The unit of the column; empty if it has none, or several. */
  String unit() {
    return byUnit.entrySet().stream()
        .max(
            Comparator.<Map.Entry<String, Usage>>comparingLong(entry -> entry.getValue().cells)
                .thenComparing(Map.Entry::getKey))
        .filter(commonest -> isUnitOfColumn(commonest.getKey(), commonest.getValue()))
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private boolean isUnitOfColumn(String unit, Usage usage) {
    long others = withUnit - usage.cells;
    if (others * CELLS_PER_STRAY > usage.cells && !(others == 1 && usage.cells > 2)) {
      return false;
    }
    return !Amount.isWord(unit)
        || (usage.values >= LEAST_VALUES_WITH_A_WORD
            && (SCALES.contains(unit) ? withoutUnit == 0 : withoutUnit < usage.cells));
  }
}
