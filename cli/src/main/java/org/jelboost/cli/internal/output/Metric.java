package org.jelboost.cli.internal.output;

import java.util.Locale;

/** What a {@link Result} measures. */
public enum Metric {
  AUC("AUC"),
  AUC_MACRO("macro AUC"),
  PAUC("raw partial AUC"),
  PAUC_STANDARDIZED("standardized partial AUC"),
  TPR("sensitivity"),
  VUS("VUS"),
  ERROR("error"),
  LOG_LOSS("log loss"),
  NORMAL_REJECTED("normal rejected"),
  ANOMALIES_MISSED("anomalies missed"),
  MAE("mean absolute error"),
  MSE("mean squared error"),
  RANK_CORRELATION("rank correlation"),
  PINBALL("pinball loss"),
  COVERAGE("coverage"),
  RESIDUAL_SYMMETRY_P_VALUE("residual symmetry p"),
  PERMUTATION_P_VALUE("permutation p"),
  ROUNDS("rounds", 0),
  SUPPORT_VECTORS("support vectors", 0),
  TRAIN_SECONDS("seconds a fit", 2),
  CATEGORICAL_GINI("categorical Gini"),
  GINI_RATIO("Gini ratio"),
  SPEARMAN("Spearman's rho"),
  KENDALL("Kendall's tau"),
  GINI_CORRELATION("Gini correlation"),
  DRIFT("size of the change"),
  LABEL_CONFIDENCE("confidence", 2),
  PROBABILITY("probability"),
  PREDICTION("prediction"),
  ANOMALY_SCORE("anomaly score");

  private static final int USUAL_DECIMALS = 4;

  final String title;
  final int decimals;

  Metric(String title) {
    this(title, USUAL_DECIMALS);
  }

  Metric(String title, int decimals) {
    this.title = title;
    this.decimals = decimals;
  }

  /** Whether it has the target's units, and so may be of any size. */
  boolean hasUnits() {
    return this == MAE || this == MSE || this == PINBALL;
  }

  /** The name in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
