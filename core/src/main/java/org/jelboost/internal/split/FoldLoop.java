package org.jelboost.internal.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.model.FitListener;

/** The one loop that fits on the training rows of each fold and predicts its test rows. */
public final class FoldLoop {
  private final Workers workers;
  private final FitListener listener;

  /**
   * What the fits of one division of the rows gave.
   *
   * @param parts one for each fold
   */
  public record Pass<R>(Folds folds, List<R> parts) {
    /** What the parts say of each row, in the order of the table. */
    public <P> List<P> byRow(Function<R, List<P>> rowsOf) {
      List<P> joined = new ArrayList<>(Collections.nCopies(folds.assignments().length, null));
      for (int fold = 0; fold < folds.count(); fold++) {
        int[] rows = folds.testRows(fold);
        List<P> part = rowsOf.apply(parts.get(fold));
        Checks.sameLength(part.size(), "predictions", rows.length);
        for (int i = 0; i < rows.length; i++) {
          joined.set(rows[i], part.get(i));
        }
      }
      return joined;
    }
  }

  /** The listener hears of one fit at a time, whichever worker finished it. */
  public FoldLoop(Workers workers, FitListener listener) {
    this.workers = workers;
    this.listener = listener;
  }

  /** Hands each fold's training and test rows to {@code work}; one worker takes them in order. */
  public <R> List<Pass<R>> run(
      Table table, int repeats, IntFunction<Folds> foldsOf, BiFunction<Table, Table, R> work) {
    List<Pass<R>> passes = new ArrayList<>();
    int[] done = {0};
    for (int repeat = 0; repeat < repeats; repeat++) {
      Folds folds = foldsOf.apply(repeat);
      Function<Integer, R> ofFold =
          fold -> {
            R part =
                work.apply(
                    table.select(folds.trainingRows(fold)), table.select(folds.testRows(fold)));
            synchronized (done) {
              listener.stepDone(++done[0], repeats * folds.count());
            }
            return part;
          };
      passes.add(
          new Pass<>(
              folds, workers.map(IntStream.range(0, folds.count()).boxed().toList(), ofFold)));
    }
    return passes;
  }
}
