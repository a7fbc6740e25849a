package org.jelboost.cli.internal.output;

import java.util.Locale;
import org.jelboost.evaluation.Metric;

/** What a {@link Result} measures, where that is not a model's {@link Metric}. */
public enum CommandMetric {
  CATEGORICAL_GINI("categorical Gini"),
  GINI_RATIO("Gini ratio"),
  SPEARMAN("Spearman's rho"),
  KENDALL("Kendall's tau"),
  GINI_CORRELATION("Gini correlation"),
  DRIFT("size of the change"),
  LABEL_CONFIDENCE("confidence"),
  PROBABILITY("probability"),
  PREDICTION("prediction"),
  ANOMALY_SCORE("anomaly score"),
  SCORE("score"),
  PART_BASE("baseline"),
  PART("part");

  final String title;

  CommandMetric(String title) {
    this.title = title;
  }

  /** The name in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
