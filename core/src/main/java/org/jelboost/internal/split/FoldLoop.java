package org.jelboost.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.model.FitListener;

/** The one loop that fits on the training rows of each fold and predicts its test rows. */
public final class FoldLoop {
  private static final int THIRDS = 3;

  /** Repeats derive their seeds from positive keys, and shuffles from negative ones. */
  private static final long KEY_OF_THIRDS = 0;

  private final Workers workers;
  private final FitListener listener;

  /** One prediction for each row that is tested, spread over what several fits gave. */
  public static final class Pass<R> {
    private final Folds folds;
    private final List<R> parts;
    private final IntUnaryOperator partOfFold;
    private final IntFunction<int[]> rowsOfPart;

    private Pass(
        Folds folds, List<R> parts, IntUnaryOperator partOfFold, IntFunction<int[]> rowsOfPart) {
      this.folds = folds;
      this.parts = parts;
      this.partOfFold = partOfFold;
      this.rowsOfPart = rowsOfPart;
    }

    /** What each fit gave. */
    public List<R> parts() {
      return parts;
    }

    /** The fold of each row that is tested. */
    public int[] folds() {
      return Arrays.stream(folds.assignments()).filter(fold -> fold != Folds.NONE).toArray();
    }

    /** What the parts say of each row that is tested, in the order of the table. */
    public <P> List<P> byRow(Function<R, List<P>> rowsOf) {
      int[] foldOfRow = folds.assignments();
      List<P> joined = new ArrayList<>(Collections.nCopies(foldOfRow.length, null));
      for (int fold = 0; fold < folds.count(); fold++) {
        int[] rows = rowsOfPart.apply(partOfFold.applyAsInt(fold));
        List<P> part = rowsOf.apply(parts.get(partOfFold.applyAsInt(fold)));
        Checks.sameLength(part.size(), "predictions", rows.length);
        for (int i = 0; i < rows.length; i++) {
          if (foldOfRow[rows[i]] == fold) {
            joined.set(rows[i], part.get(i));
          }
        }
      }
      return Arrays.stream(testedRows(folds)).mapToObj(joined::get).toList();
    }
  }

  /** The listener hears of one fold at a time, whichever worker finished it. */
  public FoldLoop(Workers workers, FitListener listener) {
    this.workers = workers;
    this.listener = listener;
  }

  /** The rows that lie in a fold: all of them, unless the folds go forward in time. */
  public static int[] testedRows(Folds folds) {
    int[] foldOfRow = folds.assignments();
    return IntStream.range(0, foldOfRow.length)
        .filter(row -> foldOfRow[row] != Folds.NONE)
        .toArray();
  }

  /**
   * Hands each fold's training and test rows to {@code work}; one worker takes them in order. Time
   * has only one order, so it is never repeated.
   */
  public <R> List<Pass<R>> run(
      Table table, int repeats, IntFunction<Folds> foldsOf, BiFunction<Table, Table, R> work) {
    int count = table.design().hasTimes() ? 1 : repeats;
    List<Pass<R>> passes = new ArrayList<>();
    int[] done = {0};
    for (int repeat = 0; repeat < count; repeat++) {
      Folds folds = foldsOf.apply(repeat);
      Function<Integer, R> ofFold =
          fold -> {
            R part =
                work.apply(
                    table.select(folds.trainingRows(fold)), table.select(folds.testRows(fold)));
            synchronized (done) {
              listener.stepDone(++done[0], count * folds.count());
            }
            return part;
          };
      passes.add(new Pass<>(folds, each(folds, ofFold), fold -> fold, folds::testRows));
    }
    return passes;
  }

  /**
   * Two passes that show how stable a learner is. It is fitted to each third of the rows alone, and
   * each third is predicted by the other two models. There are none for folds that go forward in
   * time, which need none, or if the learner cannot be fitted to so little.
   */
  public <R> List<Pass<R>> replicas(Table table, long seed, BiFunction<Table, Table, R> work) {
    if (table.design().hasTimes() || Folds.most(table) < THIRDS) {
      return List.of();
    }
    Folds thirds = Folds.of(table, THIRDS, Seeds.derive(seed, KEY_OF_THIRDS));
    List<R> parts;
    try {
      parts =
          each(
              thirds,
              third ->
                  work.apply(
                      table.select(thirds.testRows(third)),
                      table.select(thirds.trainingRows(third))));
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException tooLittle) {
      return List.of();
    }
    return IntStream.of(1, 2)
        .mapToObj(
            step ->
                new Pass<>(thirds, parts, third -> (third + step) % THIRDS, thirds::trainingRows))
        .toList();
  }

  private <R> List<R> each(Folds folds, Function<Integer, R> work) {
    return workers.map(IntStream.range(0, folds.count()).boxed().toList(), work);
  }
}
