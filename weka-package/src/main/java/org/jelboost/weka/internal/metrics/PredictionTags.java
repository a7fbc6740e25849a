package org.jelboost.weka.internal.metrics;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Prediction;

/**
 * Leads from an evaluation's predictions back to what a metric heard with them. A merged
 * evaluation, as in the Knowledge Flow, and a plugin of the Explorer get nothing but the
 * predictions. The first one is tagged, and the tag lives as long as it does.
 */
final class PredictionTags {
  static final PredictionTags CASES = new PredictionTags();
  static final PredictionTags QUANTILES = new PredictionTags();

  private final Map<Prediction, CaseLog> logs = Collections.synchronizedMap(new WeakHashMap<>());

  private PredictionTags() {}

  void put(Prediction first, CaseLog log) {
    logs.put(first, log);
  }

  @Nullable CaseLog startingAt(Prediction prediction) {
    return logs.get(prediction);
  }
}
