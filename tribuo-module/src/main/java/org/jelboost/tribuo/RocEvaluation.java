package org.jelboost.tribuo;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.Quantity;
import org.jelboost.roc.Scores;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.evaluation.Evaluation;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.provenance.EvaluationProvenance;

/**
 * A {@link RocSummary} as one of Tribuo's evaluations. {@link RocMetric} gives the ids of its
 * numbers.
 *
 * @param <T> the output
 */
public final class RocEvaluation<T extends Output<T>> extends RocSummary implements Evaluation<T> {
  private final List<Prediction<T>> predictions;
  private final EvaluationProvenance provenance;
  private final Map<MetricID<T>, Double> values = new LinkedHashMap<>();

  RocEvaluation(
      String name,
      Scores scores,
      RocSettings settings,
      ScoreReader<T> reader,
      List<Prediction<T>> predictions,
      EvaluationProvenance provenance) {
    super(name, scores, settings);
    this.predictions = List.copyOf(predictions);
    this.provenance = provenance;
    for (Quantity quantity : quantities()) {
      Metric metric = quantity.metric();
      MetricIds.put(
          values,
          quantity.needsPositive()
              ? MetricIds.of(metric, reader.outputOf(positive()))
              : MetricIds.ofAllClasses(metric),
          estimate(metric));
    }

    aucPerClass()
        .forEach(
            (label, auc) -> MetricIds.put(values, RocMetric.AUC.id(reader.outputOf(label)), auc));
  }

  @Override
  public Map<MetricID<T>, Double> asMap() {
    return Collections.unmodifiableMap(values);
  }

  @Override
  public List<Prediction<T>> getPredictions() {
    return predictions;
  }

  @Override
  public EvaluationProvenance getProvenance() {
    return provenance;
  }
}
