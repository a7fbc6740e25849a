package org.jelboost.weka.metrics;

import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.stats.loss.Scorecard;
import org.jelboost.weka.internal.metrics.ErrorMetric;
import org.jelboost.weka.internal.metrics.QuantileMetric;
import org.jelboost.weka.internal.metrics.RegressionMetric;
import org.jelboost.weka.internal.metrics.RocMetric;
import org.jelboost.weka.internal.metrics.Scorecards;
import weka.classifiers.Evaluation;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.core.PluginManager;

/**
 * The metrics that the package adds to every {@link Evaluation}. {@link Evaluation#getPluginMetric}
 * knows them as {@code AUC interval}, {@code Error interval}, {@code Regression intervals} and
 * {@code Pinball loss}, and their statistics by the names of the Experimenter's columns.
 */
public final class WekaMetrics {
  private static final String KIND = AbstractEvaluationMetric.class.getName();
  private static final List<String> CLASSES =
      List.of(
          ErrorMetric.class.getName(),
          RocMetric.class.getName(),
          QuantileMetric.class.getName(),
          RegressionMetric.class.getName());

  private WekaMetrics() {}

  /** Adds the metrics to all later evaluations in this JVM, as loading the package would. */
  public static void register() {
    CLASSES.forEach(name -> PluginManager.addPlugin(KIND, name, name));
  }

  /** Leaves the metrics out of all later evaluations. Hiding a metric only stops its printing. */
  public static void unregister() {
    PluginManager.removePlugins(KIND, CLASSES);
  }

  /**
   * The measures of the predictions that an evaluation kept, without unclassified instances. The
   * metrics need not be registered. Cross-validations can be {@linkplain Scorecard#compare paired}
   * only if they had the same data, folds and random seed.
   *
   * @throws InvalidInputException if it kept none
   */
  public static Scorecard scorecard(Evaluation evaluation) {
    return Scorecards.of(evaluation);
  }
}
