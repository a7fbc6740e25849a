package org.jelboost.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/**
 * A seeded division of rows into folds for cross-validation. Folds differ in size by at most one
 * row, and so do their counts of each class when the target is nominal.
 */
public final class Folds {
  private final int count;
  private final int[] foldOfRow;

  private Folds(int count, int[] foldOfRow) {
    this.count = count;
    this.foldOfRow = foldOfRow;
  }

  /**
   * Deals the rows into {@code count} folds. The order in which classes are declared is ignored.
   */
  public static Folds of(Table table, int count, long seed) {
    int rows = table.rowCount();
    Checks.require(
        count >= 2 && count <= rows, "folds", count, "from 2 to the number of rows (" + rows + ")");
    int[] shuffled = IntStream.range(0, rows).toArray();
    ArraySampler.shuffle(Seeds.stream(seed), shuffled);
    int[] stratumOfRow = strata(table);
    int[] nextPlace = new int[Arrays.stream(stratumOfRow).max().orElse(0) + 2];
    for (int stratum : stratumOfRow) {
      nextPlace[stratum + 1]++;
    }
    Arrays.setAll(nextPlace, i -> i == 0 ? 0 : nextPlace[i - 1] + nextPlace[i]);
    int[] foldOfRow = new int[rows];
    for (int row : shuffled) {
      foldOfRow[row] = nextPlace[stratumOfRow[row]]++ % count;
    }
    return new Folds(count, foldOfRow);
  }

  /** Stratum 0 holds rows without a class; the classes follow by name. */
  private static int[] strata(Table table) {
    int[] strata = new int[table.rowCount()];
    if (table.schema().hasTarget() && table.schema().target().isNominal()) {
      Column target = table.schema().target();
      List<String> byName = target.levels().stream().sorted(Comparator.naturalOrder()).toList();
      int[] stratumOfClass = new int[byName.size()];
      for (int rank = 0; rank < byName.size(); rank++) {
        stratumOfClass[target.indexOf(byName.get(rank))] = rank + 1;
      }
      Cells classes = table.target();
      Arrays.setAll(
          strata,
          row -> Double.isNaN(classes.get(row)) ? 0 : stratumOfClass[(int) classes.get(row)]);
    }
    return strata;
  }

  public int count() {
    return count;
  }

  /** The fold of each row, from 0. */
  public int[] assignments() {
    return foldOfRow.clone();
  }

  /** The rows in {@code fold}, in their original order. */
  public int[] testRows(int fold) {
    return rowsWhere(fold, true);
  }

  /** The rows outside {@code fold}, in their original order. */
  public int[] trainingRows(int fold) {
    return rowsWhere(fold, false);
  }

  private int[] rowsWhere(int fold, boolean inside) {
    Checks.between("fold", fold, 0, count - 1);
    return IntStream.range(0, foldOfRow.length)
        .filter(row -> (foldOfRow[row] == fold) == inside)
        .toArray();
  }
}
