package org.jelboost.tribuo;

/** Which end of an anomaly detector's scores is the anomalous one. Tribuo has no convention. */
public enum ScoreDirection {
  /** As in {@link SvddEventModel}. */
  HIGHER_IS_ANOMALOUS,
  /** As in Tribuo's LibSVM detector. */
  LOWER_IS_ANOMALOUS
}
