package org.jelboost.weka.metrics;

import org.jelboost.InvalidInputException;
import org.jelboost.stats.loss.Scorecard;
import org.jelboost.weka.internal.metrics.Activation;
import org.jelboost.weka.internal.metrics.Scorecards;
import weka.classifiers.Evaluation;

/**
 * The metrics that the package adds to every {@link Evaluation}. {@link Evaluation#getPluginMetric}
 * knows them as {@code AUC interval}, {@code Error interval}, {@code Regression intervals} and
 * {@code Pinball loss}, and their statistics by the names of the Experimenter's columns.
 */
public final class WekaMetrics {
  private WekaMetrics() {}

  /** Adds the metrics to all later evaluations in this JVM, as loading the package would. */
  public static void register() {
    Activation.register();
  }

  /** Leaves the metrics out of all later evaluations. */
  public static void unregister() {
    Activation.unregister();
  }

  /**
   * The measures of the predictions that an evaluation kept, without unclassified instances. The
   * metrics need not be registered. The intervals of a cross-validation are widened. Two can be
   * {@linkplain Scorecard#compare paired} only if they had the same data, folds and random seed.
   *
   * @throws InvalidInputException if it kept none
   */
  public static Scorecard scorecard(Evaluation evaluation) {
    return Scorecards.of(evaluation);
  }
}
