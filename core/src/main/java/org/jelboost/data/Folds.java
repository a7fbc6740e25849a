package org.jelboost.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/**
 * A seeded division of rows into folds for cross-validation, which follows the table's {@link
 * StudyDesign}.
 *
 * <p>Folds of independent rows differ in size by at most one row, and so do their counts of each
 * class when the target is nominal. Groups stay whole, in folds that are as even as that allows.
 * Rows in time order are tested a stretch at a time, each after training on the rows before it, so
 * the earliest rows are in no fold.
 */
public final class Folds {
  /** The fold of a row that is never tested. */
  public static final int NONE = -1;

  private final int count;
  private final int[] foldOfRow;

  /** For each fold, whether a row outside it may be trained on. */
  private final IntFunction<IntPredicate> mayTrain;

  Folds(int count, int[] foldOfRow, IntFunction<IntPredicate> mayTrain) {
    this.count = count;
    this.foldOfRow = foldOfRow;
    this.mayTrain = mayTrain;
  }

  /**
   * Deals the rows into {@code count} folds. The order in which classes are declared is ignored.
   *
   * @throws org.jelboost.InvalidInputException if there can be no more than {@link #most} folds
   */
  public static Folds of(Table table, int count, long seed) {
    StudyDesign design = table.design();
    if (design.hasTimes()) {
      return new ForwardFolds(design, seed).into(count);
    }
    int most = most(table);
    String units = design.hasGroups() ? "groups" : "rows";
    if (most == 1 && design.hasGroups()) {
      throw new InvalidInputException("all rows are in one group, so none can be held out");
    }
    Checks.require(
        count >= 2 && count <= most,
        "folds",
        count,
        "from 2 to the number of %s (%d)".formatted(units, most));
    int[] foldOfRow =
        design.hasGroups()
            ? GroupDealer.deal(design.groups(), strata(table), count, seed)
            : dealRows(table, count, seed);
    return new Folds(count, foldOfRow, fold -> row -> true);
  }

  /** The most folds that the rows, groups or times of a table can fill; below 2 if none can. */
  public static int most(Table table) {
    StudyDesign design = table.design();
    if (design.hasTimes()) {
      return ForwardFolds.most(design);
    }
    return design.hasGroups() ? design.groupNames().size() : table.rowCount();
  }

  private static int[] dealRows(Table table, int count, long seed) {
    int rows = table.rowCount();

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
    return foldOfRow;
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

  /** The fold of each row, from 0, or {@link #NONE}. */
  public int[] assignments() {
    return foldOfRow.clone();
  }

  /** The rows in {@code fold}, in their original order. */
  public int[] testRows(int fold) {
    Checks.between("fold", fold, 0, count - 1);
    return rowsWhere(row -> foldOfRow[row] == fold);
  }

  /** The rows outside {@code fold}, or in time order those before it, in their original order. */
  public int[] trainingRows(int fold) {
    Checks.between("fold", fold, 0, count - 1);
    return rowsWhere(mayTrain.apply(fold).and(row -> foldOfRow[row] != fold));
  }

  private int[] rowsWhere(IntPredicate wanted) {
    return IntStream.range(0, foldOfRow.length).filter(wanted).toArray();
  }
}
