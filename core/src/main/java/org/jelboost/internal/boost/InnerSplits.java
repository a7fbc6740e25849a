package org.jelboost.internal.boost;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.Cells;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;

/** Chooses the rows of a table that a learner holds out, whatever it wants them for. */
public final class InnerSplits {
  public static final int LEAST_ROWS_TO_HOLD_OUT = 10;
  public static final int PARTS_OF_A_LARGE_TABLE = 10;

  private static final int FOLDS = 5;
  private static final int LEAST_ROWS_FOR_ONE_SPLIT = 30_000;

  /** Fewer rows do too, if a round must read this many non-zero cells over all outputs. */
  private static final int LEAST_WORK_FOR_ONE_SPLIT = 1_500_000;

  private static final int LEAST_ROWS_TO_SPARE_SOME = 3000;

  /** The rows from which a model learns, and those that judge it. */
  @SuppressWarnings("ArrayRecordComponent") // A short-lived carrier that is never compared.
  public record Fold(int[] training, int[] heldOut) {}

  private InnerSplits() {}

  /** For early stopping and calibration: a tenth of a large table, else a cross-validation. */
  public static List<Fold> toJudge(Table table, int outputs, long seed) {
    return isLarge(table, outputs)
        ? folds(table, PARTS_OF_A_LARGE_TABLE, seed).limit(1).toList()
        : folds(table, FOLDS, seed).toList();
  }

  /** The folds of a cross-validation. */
  public static Stream<Fold> folds(Table table, int count, long seed) {
    Folds folds = Folds.of(table, count, seed);
    return IntStream.range(0, count)
        .mapToObj(fold -> new Fold(folds.trainingRows(fold), folds.testRows(fold)));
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
