package org.jelboost.data;

import org.jspecify.annotations.Nullable;

/**
 * What a table knows of its rows beside their cells.
 *
 * @param weights null if all are 1
 * @param areSampling whether the weights are sampling weights rather than counts
 * @param areDeclared whether they were given as such, and are not merely fractional
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier, which is never compared.
record RowFacts(
    double @Nullable [] weights, boolean areSampling, boolean areDeclared, StudyDesign design) {
  static final RowFacts NONE = new RowFacts(null, false, false, StudyDesign.INDEPENDENT);

  /** Weights that are not whole cannot be counts. */
  RowFacts withWeights(double[] newWeights, boolean declaredSampling) {
    boolean allOne = true;
    boolean whole = true;
    for (int row = 0; row < newWeights.length; row++) {
      Table.checkWeight(newWeights[row], row);
      allOne &= newWeights[row] == 1;
      whole &= newWeights[row] == Math.rint(newWeights[row]);
    }
    return new RowFacts(
        allOne ? null : newWeights.clone(),
        !allOne && (declaredSampling || !whole),
        !allOne && declaredSampling,
        design);
  }

  RowFacts select(RowSelection selection, int[] indexes) {
    RowFacts chosen = NONE.withDesign(design.select(indexes));
    if (weights == null) {
      return chosen;
    }
    RowFacts weighted = chosen.withWeights(selection.gather(weights), areSampling);
    return new RowFacts(
        weighted.weights, weighted.areSampling, weighted.areSampling && areDeclared, chosen.design);
  }

  RowFacts withDesign(StudyDesign other) {
    return new RowFacts(weights, areSampling, areDeclared, other);
  }
}
