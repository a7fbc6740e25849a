package org.jelboost.stats.drift;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jelboost.data.Column;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.internal.LabelSpelling;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.SampleGap;
import org.jelboost.stats.internal.SquaredShare;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** The columns of one name in the two tables. Their cells are read when they are needed. */
final class ColumnPair {
  /** The sizes of the change in the values, and in being missing if any cell is. */
  record Sizes(Estimate values, Optional<Estimate> missing) {}

  private final String name;
  private final Side before;
  private final Side after;

  /** Null if both tables are of independent cases. */
  private final @Nullable PooledUnits units;

  private final double missingBefore;
  private final double missingAfter;

  ColumnPair(String name, Side before, Side after, @Nullable PooledUnits units) {
    this.units = units;
    this.name = name;
    this.before = before;
    this.after = after;
    missingBefore = before.missingShare(name);
    missingAfter = after.missingShare(name);
  }

  String name() {
    return name;
  }

  double missingBefore() {
    return missingBefore;
  }

  double missingAfter() {
    return missingAfter;
  }

  /** A column without a single value has no type to speak of. */
  boolean isComparable() {
    return missingBefore == 1
        || missingAfter == 1
        || column(before).isNominal() == column(after).isNominal();
  }

  boolean isNominal() {
    return column(missingBefore == 1 ? after : before).isNominal();
  }

  Sizes sizes(EmpiricalLikelihood engine) {
    Estimate values =
        Results.recomputed(engine, () -> size(cellsBefore(), cellsAfter(), isNominal(), engine));
    Supplier<Estimate> missing = () -> size(gaps(cellsBefore()), gaps(cellsAfter()), true, engine);
    return new Sizes(
        values, hasMissing() ? Optional.of(Results.recomputed(engine, missing)) : Optional.empty());
  }

  private Estimate size(
      double[] first, double[] second, boolean nominal, EmpiricalLikelihood engine) {
    return SquaredShare.of(gap(first, second, nominal).share(), engine);
  }

  private SampleGap gap(double[] first, double[] second, boolean nominal) {
    // These refuse an infinite cell by the row of its own table.
    CompleteRows x = before.complete(first);
    CompleteRows y = after.complete(second);
    if (units != null) {
      return SampleGap.ofPooled(units.complete(pooled(first, second)), nominal);
    }
    return nominal ? SampleGap.ofCategories(x, y) : SampleGap.ofNumbers(x, y);
  }

  private double[] pooled(double[] first, double[] second) {
    return Vectors.join(before.cases(first), after.cases(second));
  }

  boolean hasIndependentCases() {
    return units == null;
  }

  /** For each trial, the larger of the scores of the values and of being missing. */
  double[] scores(Trials trials) {
    double[] pooled = pooled(cellsBefore(), cellsAfter());
    double[] values = trials.scores(pooled, isNominal());
    if (!hasMissing()) {
      return values;
    }
    double[] missing = trials.scores(gaps(pooled), true);
    return Vectors.of(values.length, trial -> Math.max(values[trial], missing[trial]));
  }

  /** The finite cells of the first table, spread as the rows' weights say. */
  double[] numbersBefore() {
    return before.numbers(cellsBefore());
  }

  double[] numbersAfter() {
    return after.numbers(cellsAfter());
  }

  private boolean hasMissing() {
    return missingBefore > 0 || missingAfter > 0;
  }

  private static double[] gaps(double[] cells) {
    return Vectors.of(cells.length, row -> Double.isNaN(cells[row]) ? 1 : 0);
  }

  private double[] cellsBefore() {
    return before.table().cells(name).toArray();
  }

  /** Levels get the first table's indexes, and new ones follow those. */
  private double[] cellsAfter() {
    double[] cells = after.table().cells(name).toArray();
    Column known = column(before);
    List<String> levels = column(after).levels();
    if (column(after).isNominal()) {
      ToIntFunction<String> respelt = LabelSpelling.finder(known.levels());
      int[] indexes =
          levels.stream()
              .mapToInt(
                  label ->
                      known.indexOf(label) < 0 ? respelt.applyAsInt(label) : known.indexOf(label))
              .toArray();
      Arrays.setAll(indexes, own -> indexes[own] < 0 ? known.levels().size() + own : indexes[own]);
      Arrays.setAll(
          cells, row -> Double.isNaN(cells[row]) ? Double.NaN : indexes[(int) cells[row]]);
    }
    return cells;
  }

  private Column column(Side side) {
    return side.table().column(name);
  }
}
