package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An estimate T and, for case i of class t, W = nₜ·T − (nₜ − 1)·T(without i). Every interval is
 * computed from these alone.
 */
record PseudoValues(double estimate, List<OfClass> classes, Centre centre, List<String> warnings) {

  /** What a class's pseudo-values vary around. */
  enum Centre {
    /** Whatever the method says. */
    BY_METHOD,
    /** Their own mean: folds of unequal size keep it from being the estimate. */
    CLASS_MEAN,
    /** The estimate: differences between the classes' means are part of its variance. */
    ESTIMATE
  }

  /** The pseudo-values of one class: one for each case in case order, or merged where equal. */
  static final class OfClass {
    final double[] values;
    final double @Nullable [] counts;

    /** The pseudo-values of the worst and the best possible case. */
    final Range phantoms;

    OfClass(double[] values, double @Nullable [] counts, Range phantoms) {
      this.values = values;
      this.counts = counts;
      this.phantoms = phantoms;
    }

    private OfClass combine(double own, OfClass other, double theirs) {
      double[] combined = new double[values.length];
      Arrays.setAll(combined, i -> own * values[i] + theirs * other.values[i]);
      return new OfClass(combined, counts, phantoms.times(own).plus(other.phantoms.times(theirs)));
    }
  }

  /** The pseudo-values of own · T + theirs · T(other). Both must be listed case by case. */
  PseudoValues combine(double own, PseudoValues other, double theirs) {
    List<OfClass> combined = new ArrayList<>();
    for (int t = 0; t < classes.size(); t++) {
      combined.add(classes.get(t).combine(own, other.classes.get(t), theirs));
    }
    return new PseudoValues(
        own * estimate + theirs * other.estimate,
        combined,
        centre == Centre.BY_METHOD ? other.centre : centre,
        Stream.concat(warnings.stream(), other.warnings.stream()).distinct().toList());
  }
}
