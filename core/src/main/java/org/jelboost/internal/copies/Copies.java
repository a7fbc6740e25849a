package org.jelboost.internal.copies;

import java.util.Arrays;
import java.util.Optional;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;

/**
 * Keeps a row's copies from judging a model that has learnt from it. Oversampling, bootstraps and
 * joins repeat rows exactly, and repeated measurements nearly.
 */
public final class Copies {
  private Copies() {}

  /**
   * The table with each set of copies as one row of their total weight, and with near-copies in
   * groups unless it has a design of its own.
   */
  public static Table merged(Table table) {
    Table distinct = RepeatedRows.sets(table).map(sets -> oneOfEach(table, sets)).orElse(table);
    return nearSets(distinct)
        .map(sets -> distinct.withDesign(StudyDesign.ofGroups(sets)))
        .orElse(distinct);
  }

  /** The same rows, with copies and near-copies in groups unless it has a design of its own. */
  public static Table grouped(Table table) {
    if (!table.design().isIndependent()) {
      return table;
    }
    return RepeatedRows.sets(table)
        .map(
            sets ->
                nearSets(oneOfEach(table, sets))
                    .map(near -> Arrays.stream(sets).map(set -> near[set]).toArray())
                    .orElse(sets))
        .or(() -> nearSets(table))
        .map(sets -> table.withDesign(StudyDesign.ofGroups(sets)))
        .orElse(table);
  }

  private static Optional<int[]> nearSets(Table table) {
    return table.design().isIndependent() ? NearSets.of(table) : Optional.empty();
  }

  /** The sets are numbered in the order of their first rows. */
  private static Table oneOfEach(Table table, int[] setOfRow) {
    int[] firsts = new int[Arrays.stream(setOfRow).max().orElseThrow() + 1];
    double[] weights = new double[firsts.length];
    double largest = Arrays.stream(table.weights()).max().orElseThrow();
    for (int row = setOfRow.length - 1; row >= 0; row--) {
      firsts[setOfRow[row]] = row;
      weights[setOfRow[row]] += table.weight(row) / largest;
    }
    Table distinct = table.select(firsts);
    boolean even = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
    return even && !table.isWeighted() ? distinct : distinct.withSamplingWeights(weights);
  }
}
