package org.jelboost.data;

import org.jspecify.annotations.Nullable;

/**
 * What a table knows of its rows beside their cells.
 *
 * @param weights null if all are 1
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier, which is never compared.
record RowFacts(double @Nullable [] weights, Kind kind, StudyDesign design) {

  static final RowFacts NONE = new RowFacts(null, Kind.COUNTS, StudyDesign.INDEPENDENT);

  /** What the weights mean. */
  enum Kind {
    COUNTS,
    /** Taken as sampling weights, because weights that are not whole cannot be counts. */
    FRACTIONAL,
    /** Given as sampling weights. */
    SAMPLING
  }

  RowFacts withWeights(double[] newWeights, Kind given) {
    boolean allOne = true;
    boolean whole = true;
    for (int row = 0; row < newWeights.length; row++) {
      Table.checkWeight(newWeights[row], row);
      allOne &= newWeights[row] == 1;
      whole &= newWeights[row] == Math.rint(newWeights[row]);
    }
    return allOne
        ? NONE.withDesign(design)
        : new RowFacts(
            newWeights.clone(), given == Kind.COUNTS && !whole ? Kind.FRACTIONAL : given, design);
  }

  RowFacts select(RowSelection selection, int[] indexes) {
    RowFacts chosen = NONE.withDesign(design.select(indexes));
    return weights == null ? chosen : chosen.withWeights(selection.gather(weights), kind);
  }

  RowFacts withDesign(StudyDesign other) {
    return new RowFacts(weights, kind, other);
  }
}
