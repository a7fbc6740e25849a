package org.jelboost.evaluation;

import java.util.Locale;

/** What a {@link Measurement} is of. Later releases may add constants. */
public enum Metric {
  AUC("AUC"),
  AUC_MACRO("macro AUC"),
  PAUC("raw partial AUC"),
  PAUC_STANDARDIZED("standardized partial AUC"),
  TPR("sensitivity"),
  VUS("VUS"),
  AVERAGE_PRECISION("average precision"),
  SENSITIVITY("sensitivity"),
  SPECIFICITY("specificity"),
  PRECISION("precision"),
  NPV("negative predictive value"),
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
  ROUNDS("rounds"),
  SUPPORT_VECTORS("support vectors"),
  TRAIN_SECONDS("seconds a fit");

  private final String title;

  Metric(String title) {
    this.title = title;
  }

  /** The name for a reader. */
  public String title() {
    return title;
  }

  /** The name in lower case, as JSON has it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
