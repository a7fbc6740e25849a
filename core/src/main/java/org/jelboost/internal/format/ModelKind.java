package org.jelboost.internal.format;

/** What a saved model holds. The codes are stored in files: add new ones, never change one. */
public enum ModelKind {
  BOOSTED_CLASSIFIER(1, "a boosted classifier"),
  QUANTILES(2, "a quantile model"),
  SVDD(3, "an L-SVDD model"),
  DENSITY_RATIO(4, "a density-ratio model"),
  MEAN(5, "a model of the mean");

  final int code;
  final String description;

  ModelKind(int code, String description) {
    this.code = code;
    this.description = description;
  }
}
