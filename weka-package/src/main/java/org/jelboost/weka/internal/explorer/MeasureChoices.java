package org.jelboost.weka.internal.explorer;

import java.util.List;
import org.jelboost.evaluation.Measures;

/**
 * What the user has chosen to measure in a comparison.
 *
 * @param threshold the probability from which an instance is called positive
 * @param areOrdered whether the order of the classes means something
 */
record MeasureChoices(RocChoices roc, double threshold, boolean areOrdered) {
  /** Core measures either each class in turn or one in depth, so many classes take both. */
  List<Measures> suiting(List<String> classes) {
    Measures plain = Measures.withDefaults().withLevel(roc.level());
    if (classes.isEmpty()) {
      return List.of(plain);
    }
    Measures inDepth =
        plain
            .withPositive(roc.positive())
            .withPartialAuc(roc.minFpr(), roc.maxFpr())
            .withSensitivitiesAt(roc.maxFpr() < 1 ? List.of(roc.maxFpr()) : List.of())
            .withAveragePrecision()
            .withThreshold(threshold);
    return classes.size() <= 2
        ? List.of(inDepth)
        : List.of(areOrdered ? plain.withOrder(roc.order()) : plain, inDepth);
  }
}
