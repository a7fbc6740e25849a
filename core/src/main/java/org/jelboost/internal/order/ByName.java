package org.jelboost.internal.order;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;

/** Hosts reorder columns and classes, so wherever order could decide a result, names do. */
public final class ByName {
  private ByName() {}

  /** The feature indexes, sorted by name. */
  public static int[] features(Schema schema) {
    List<Column> features = schema.features();
    return Indexes.sorted(
        IntStream.range(0, features.size()), Comparator.comparing(i -> features.get(i).name()));
  }

  /** The number of rows at each level of a nominal column. */
  public static long[] countLevels(Column column, Cells cells) {
    long[] counts = new long[Math.max(1, column.levels().size())];
    counts[0] = (long) cells.size() - cells.storedCount();
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      double level = cells.storedValue(stored);
      if (!Double.isNaN(level)) {
        counts[(int) level]++;
      }
    }
    return counts;
  }

  /** The levels that have rows, the commonest first; of equally common ones, the first by name. */
  public static int[] commonestFirst(Column column, long[] rowsOfLevel) {
    IntStream seen = IntStream.range(0, rowsOfLevel.length).filter(level -> rowsOfLevel[level] > 0);
    Comparator<Integer> byRows = Comparator.comparingLong(level -> -rowsOfLevel[level]);
    return Indexes.sorted(seen, byRows.thenComparing(column.levels()::get));
  }

  /** The index of the largest probability; of several, that of the class which is first by name. */
  public static int mostProbable(double[] probabilities, List<String> classes) {
    int best = 0;
    for (int i = 1; i < probabilities.length; i++) {
      boolean winsTie =
          probabilities[i] == probabilities[best]
              && classes.get(i).compareTo(classes.get(best)) < 0;
      if (probabilities[i] > probabilities[best] || winsTie) {
        best = i;
      }
    }
    return best;
  }
}
