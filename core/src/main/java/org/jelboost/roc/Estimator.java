package org.jelboost.roc;

import java.util.BitSet;
import java.util.List;
import org.jelboost.el.internal.UnitLikelihood;

/** What sets one measure apart from another: its classes, range and pseudo-values. */
interface Estimator {
  /** Groups a single repeat. */
  Strata strata(Scores scores);

  /** Groups each repeat, leaving out the cases marked in {@code dropped}. */
  default List<Strata> strataOfRepeats(Scores scores, BitSet dropped) {
    return scores.without(dropped).repeats().stream().map(this::strata).toList();
  }

  /** The pseudo-values, one for each case, so that two models' can be subtracted. */
  PseudoValues caseByCase(Strata strata);

  /** The pseudo-values in whatever form is cheapest. */
  default PseudoValues merged(Strata strata) {
    return caseByCase(strata);
  }

  /** The values that the measure can take. */
  default Range range() {
    return Range.UNIT;
  }

  /** The degrees of freedom of a standard error that these units give. */
  default double degrees(UnitLikelihood units, Cases cases) {
    return units.degrees();
  }

  default List<String> warnings(Strata strata) {
    return List.of();
  }

  /** What to say of an interval that lies wholly below 0.5, if that is worse than chance. */
  default List<String> ifBelowHalf(Scores scores) {
    return List.of();
  }
}
