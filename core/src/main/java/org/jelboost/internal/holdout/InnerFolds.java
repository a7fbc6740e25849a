package org.jelboost.internal.holdout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Folds;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;

/**
 * A learner's own cross-validation. It follows the table's design as far as the rows allow, and
 * never refuses: a design that cannot judge a model gives way to its groups alone, then to its
 * times alone, and then to single rows.
 */
public final class InnerFolds {
  /** A model of less than one in so many rows says little about a model of them all. */
  private static final int LEAST_PART = 5;

  private static final int ENOUGH_HELD_OUT = 10;

  private InnerFolds() {}

  /**
   * From one to {@code count} folds of at least two rows. In time order the latest comes first, and
   * the earliest rows are not held out.
   */
  public static List<Fold> of(Table table, int count, long seed) {
    StudyDesign design = table.design();
    List<StudyDesign> choices =
        design.hasGroups() && design.hasTimes()
            ? List.of(
                design, StudyDesign.ofGroups(design.groups()), StudyDesign.ofTimes(design.times()))
            : design.isIndependent() ? List.of() : List.of(design);
    for (StudyDesign choice : choices) {
      List<Fold> folds =
          following(table.withDesign(choice), count, seed).stream()
              .filter(fold -> LEAST_PART * (long) fold.training().length >= table.rowCount())
              .toList();
      if (canJudge(folds, table)) {
        return folds;
      }
    }
    return following(table.withDesign(StudyDesign.INDEPENDENT), count, seed);
  }

  /**
   * Folds that hold out every row that other rows can judge. Groups stay whole. Without groups,
   * folds go forward in time, and the earliest rows, which have no past, are judged by the rest.
   */
  public static List<Fold> ofEveryRow(Table table, int count, long seed) {
    StudyDesign design = table.design();
    if (design.groupNames().size() > 1) {
      return of(table.withDesign(StudyDesign.ofGroups(design.groups())), count, seed);
    }
    List<Fold> folds = new ArrayList<>(of(table, count, seed));
    BitSet judged = new BitSet();
    folds.forEach(fold -> Arrays.stream(fold.heldOut()).forEach(judged::set));
    int[] earliest = IntStream.range(0, table.rowCount()).filter(row -> !judged.get(row)).toArray();
    if (earliest.length > 0) {
      folds.add(new Fold(judged.stream().toArray(), earliest));
    }
    return folds;
  }

  /** None if the design allows none. */
  private static List<Fold> following(Table table, int count, long seed) {
    StudyDesign design = table.design();
    int possible = Math.min(count, Folds.most(table));
    if (possible < 2) {
      return possible == 1 && design.hasTimes() && !design.hasGroups()
          ? List.of(acrossTwoTimes(design.times()))
          : List.of();
    }
    Folds folds;
    try {
      folds = Folds.of(table, possible, seed);
    } catch (InvalidInputException groupsAndTimesClash) {
      return List.of();
    }
    List<Fold> made = new ArrayList<>();
    for (int fold = 0; fold < possible; fold++) {
      made.add(new Fold(folds.trainingRows(fold), folds.testRows(fold)));
    }
    if (design.hasTimes()) {
      Collections.reverse(made);
    }
    return made;
  }

  private static Fold acrossTwoTimes(double[] times) {
    double first = Arrays.stream(times).min().orElseThrow();
    return new Fold(
        IntStream.range(0, times.length).filter(row -> times[row] == first).toArray(),
        IntStream.range(0, times.length).filter(row -> times[row] > first).toArray());
  }

  /** Enough rows must be held out, and most of them of a class that their model has seen. */
  private static boolean canJudge(List<Fold> folds, Table table) {
    long heldOut = folds.stream().mapToLong(fold -> fold.heldOut().length).sum();
    long known = folds.stream().mapToLong(fold -> ofKnownClasses(fold, table)).sum();
    return 2 * known > heldOut
        && heldOut >= Math.min(ENOUGH_HELD_OUT, table.rowCount() / LEAST_PART);
  }

  private static long ofKnownClasses(Fold fold, Table table) {
    if (!table.schema().hasTarget() || !table.schema().target().isNominal()) {
      return fold.heldOut().length;
    }
    Cells classes = table.target();
    BitSet seen = new BitSet();
    Arrays.stream(fold.training()).forEach(row -> seen.set((int) classes.get(row)));
    return Arrays.stream(fold.heldOut()).filter(row -> seen.get((int) classes.get(row))).count();
  }
}
