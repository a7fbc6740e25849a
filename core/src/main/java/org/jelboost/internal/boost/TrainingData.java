package org.jelboost.internal.boost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.calendar.DatePart;

/**
 * The rows that a booster can learn from: those with a target and a positive weight.
 *
 * <p>This is the seam between one machine and a cluster. A subclass knows where the rows lie and
 * supplies the {@link Backend} that works on them; the learners and the loop do not know.
 */
public abstract class TrainingData {
  /** Each class costs a tree a round and a score a row; more than this is rarely meant. */
  private static final int MOST_CLASSES = 1000;

  /** All the rows or, on a cluster, a sample of their targets, weights and groups. */
  public final Table table;

  /**
   * By class, its index among the target's levels; empty for a numeric target. The classes are the
   * levels that have rows, sorted by name, so that how a host declares them changes no model.
   */
  public final List<Integer> classLevels;

  /** The way from the user's columns to those of these rows. */
  public final DateExpansion expansion;

  protected final long rowCount;
  private final double largestWeight;
  private final double meanShareOfLargest;

  /** {@code levels} are those of {@link #levelsIn} all the rows, in any order and with repeats. */
  protected TrainingData(DateExpansion expansion, long rowCount, Table table, IntStream levels) {
    if (rowCount == 0) {
      throw new InvalidInputException(
          "there is nothing to learn from: no row has a value of '%s' and a positive weight"
              .formatted(table.schema().target().name()));
    }
    this.expansion = expansion;
    this.rowCount = rowCount;
    this.table = table;
    Column target = table.schema().target();
    BitSet present = levels.collect(BitSet::new, BitSet::set, BitSet::or);
    this.classLevels =
        present.stream().boxed().sorted(Comparator.comparing(target.levels()::get)).toList();
    if (classLevels.size() > MOST_CLASSES) {
      throw new InvalidInputException(
          "the target '%s' has %d classes, but a classifier takes at most %d"
              .formatted(target.name(), classLevels.size(), MOST_CLASSES));
    }
    double[] given = table.isWeighted() ? table.weights() : new double[] {1};
    double largest = Arrays.stream(given).max().orElseThrow();
    this.largestWeight = largest;
    this.meanShareOfLargest =
        Arrays.stream(given).map(weight -> weight / largest).average().orElseThrow();
  }

  /** The number of rows, up to the largest int. */
  public final int rows() {
    return (int) Math.min(Integer.MAX_VALUE, rowCount);
  }

  /**
   * The number of features that the defaults go by. It leaves out those that are all 0, since hosts
   * disagree on whether they exist at all. A date counts once, or its parts would have a narrow
   * table sampled as a wide one.
   */
  public final int features() {
    return (int)
        nonZeroFeatures()
            .filter(feature -> !DatePart.isNamedIn(expansion.expanded(), feature))
            .count();
  }

  protected abstract IntStream nonZeroFeatures();

  protected abstract Backend backend(Problem problem);

  /** The weight of a row of the table, rescaled so that the mean is 1. */
  public final double weight(int row) {
    return table.weight(row) / largestWeight / meanShareOfLargest;
  }

  /** The targets of {@code rows} as a loss takes them: numbers, or the numbers of classes. */
  public static double[] targets(Table rows, List<Integer> classLevels) {
    double[] targets = rows.target().toArray();
    if (!classLevels.isEmpty()) {
      int[] classOfLevel = new int[rows.schema().target().levels().size()];
      for (int label = 0; label < classLevels.size(); label++) {
        classOfLevel[classLevels.get(label)] = label;
      }
      Arrays.setAll(targets, row -> classOfLevel[(int) targets[row]]);
    }
    return targets;
  }

  /** The level of each row's target; none if it is numeric. */
  protected static IntStream levelsIn(Table rows) {
    Cells cells = rows.target();
    return IntStream.range(0, rows.schema().target().isNominal() ? cells.size() : 0)
        .map(row -> (int) cells.get(row));
  }

  /** The rows of {@code table} that training keeps. */
  public static IntStream usableRows(Table table) {
    Cells targets = table.target();
    IntPredicate usable = row -> table.weight(row) > 0 && !Double.isNaN(targets.get(row));
    return IntStream.range(0, table.rowCount()).filter(usable);
  }

  /** A table of those rows, of which there may be none. */
  protected static Table usablePart(Table table) {
    Cells targets = table.target();
    for (int row = 0; row < targets.size(); row++) {
      if (Math.abs(targets.get(row)) > 1e300) {
        throw new InvalidInputException(
            "the target '%s' must be between -1e300 and 1e300, but is %s in row %d"
                .formatted(table.schema().target().name(), targets.get(row), row + 1));
      }
    }
    return usableRows(table).count() == table.rowCount()
        ? table
        : table.select(usableRows(table).toArray());
  }
}
