package org.jelboost.boost;

import java.util.Map;
import org.jelboost.model.Model;

/**
 * What every boosted model can tell about its fit. Its {@code toString} is a readable print-out.
 */
public sealed interface BoostedModel extends Model
    permits BoostedClassifier, QuantileModel, MeanModel {
  /** The number of rounds in the model; if it is a mean of several, in those of the best depth. */
  int rounds();

  /**
   * The mean loss of held-out rows before the first round and after each one, including those that
   * early stopping dropped: log loss for a classifier, pinball loss for quantiles, and for the mean
   * the squared error as a share of the target's variance. Empty if no rows were held out.
   */
  double[] heldOutLosses();

  /**
   * The share of each feature that the model uses, by name, largest first. For trees it is the
   * share of the gain of all splits, and for a linear model that of |coefficient| × standard
   * deviation. Empty if the weak learner is not built in.
   */
  Map<String, Double> importance();
}
