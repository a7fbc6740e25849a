package org.jelboost.internal.boost;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.holdout.Fold;
import org.jelboost.internal.holdout.InnerFolds;

/**
 * The rows that a booster holds out for early stopping and calibration.
 *
 * @param spared whether the model goes without the rows of the only fold. Otherwise it learns from
 *     all rows: it is the mean of the folds' models, or those only serve to judge it.
 */
public record InnerSplits(List<Fold> folds, boolean spared) {
  public static final InnerSplits NONE = new InnerSplits(List.of(), false);
  public static final int LEAST_ROWS_TO_HOLD_OUT = 10;
  public static final int PARTS_OF_A_LARGE_TABLE = 10;

  private static final int FOLDS = 5;
  private static final int LEAST_ROWS_FOR_ONE_SPLIT = 30_000;

  /** Fewer rows do too, if a round must read this many non-zero cells over all outputs. */
  private static final int LEAST_WORK_FOR_ONE_SPLIT = 5_000_000;

  private static final int LEAST_ROWS_TO_SPARE_SOME = 3000;

  /** A tenth of fewer groups would be too few to judge by, however many rows they have. */
  private static final int LEAST_GROUPS_TO_SPARE_SOME = 300;

  /** A tenth of a large table, which in time order is its last; else a cross-validation. */
  public static InnerSplits of(Table table, int outputs, long seed) {
    StudyDesign design = table.design();
    boolean large = isLarge(table, outputs);
    boolean fewGroups =
        design.groupNames().size() > 1 && design.groupNames().size() < LEAST_GROUPS_TO_SPARE_SOME;
    if (large && !design.hasTimes() && !fewGroups) {
      Fold tenth = InnerFolds.of(table, PARTS_OF_A_LARGE_TABLE, seed).get(0);
      // One huge group can make it far more than a tenth.
      if (tenth.heldOut().length <= table.rowCount() / FOLDS) {
        return new InnerSplits(List.of(tenth), true);
      }
    }
    List<Fold> folds = InnerFolds.of(table, FOLDS, seed);
    // The newest rows say most about those to come, so the model cannot spare them.
    return new InnerSplits(
        large && design.hasTimes() && !fewGroups ? folds.subList(0, 1) : folds, false);
  }

  /** Whether the folds' models see every row equally often, and each of them sees most rows. */
  public boolean shareAllRows(int rows) {
    return folds.stream().mapToLong(fold -> fold.heldOut().length).sum() == rows
        && folds.stream().allMatch(fold -> 3L * fold.training().length >= 2L * rows);
  }

  private static boolean isLarge(Table table, int outputs) {
    return table.rowCount() >= LEAST_ROWS_FOR_ONE_SPLIT
        || (table.rowCount() >= LEAST_ROWS_TO_SPARE_SOME
            && nonZeroCells(table) * outputs >= LEAST_WORK_FOR_ONE_SPLIT);
  }

  private static long nonZeroCells(Table table) {
    return IntStream.range(0, table.featureCount())
        .mapToLong(feature -> nonZeros(table.feature(feature)).count())
        .sum();
  }

  /** The stored cells that are not 0. */
  public static IntStream nonZeros(Cells cells) {
    return IntStream.range(0, cells.storedCount()).filter(cell -> cells.storedValue(cell) != 0);
  }
}
