package weka.core;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.NullUnmarked;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.StandardEvaluationMetric;

/**
 * Stands for one of jelboost's metrics where Weka finds it quickly, and gives up its place to that
 * metric in an evaluation or a file. It is defined in Weka's own class loader, so it must name no
 * other class of the package, and it lies beside {@link PluginManager} so that it need not be
 * public.
 */
@NullUnmarked
abstract class JelboostRelay extends AbstractEvaluationMetric implements StandardEvaluationMetric {
  private static final long serialVersionUID = 1;

  /** Makes the metric of a slot. It is set before any relay is registered. */
  static volatile IntFunction<AbstractEvaluationMetric> maker;

  private final AbstractEvaluationMetric metric;

  JelboostRelay(int slot) {
    metric = maker.apply(slot);
  }

  @Override
  public void setBaseEvaluation(Evaluation evaluation) {
    metric.setBaseEvaluation(evaluation);
    List<AbstractEvaluationMetric> metrics = evaluation.getPluginMetrics();
    int place = metrics == null ? -1 : metrics.indexOf(this);
    if (place >= 0) {
      metrics.set(place, metric);
    }
  }

  Object writeReplace() {
    return metric;
  }

  @Override
  public boolean appliesToNominalClass() {
    return metric.appliesToNominalClass();
  }

  @Override
  public boolean appliesToNumericClass() {
    return metric.appliesToNumericClass();
  }

  @Override
  public String getMetricName() {
    return metric.getMetricName();
  }

  @Override
  public String getMetricDescription() {
    return metric.getMetricDescription();
  }

  @Override
  public List<String> getStatisticNames() {
    return metric.getStatisticNames();
  }

  @Override
  public double getStatistic(String name) {
    return metric.getStatistic(name);
  }

  @Override
  public boolean statisticIsMaximisable(String name) {
    return metric.statisticIsMaximisable(name);
  }

  @Override
  public String toSummaryString() {
    return ((StandardEvaluationMetric) metric).toSummaryString();
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) throws Exception {
    ((StandardEvaluationMetric) metric).updateStatsForClassifier(distribution, instance);
  }

  @Override
  public void updateStatsForPredictor(double predicted, Instance instance) throws Exception {
    ((StandardEvaluationMetric) metric).updateStatsForPredictor(predicted, instance);
  }

  static final class Slot0 extends JelboostRelay {
    private static final long serialVersionUID = 1;

    Slot0() {
      super(0);
    }
  }

  static final class Slot1 extends JelboostRelay {
    private static final long serialVersionUID = 1;

    Slot1() {
      super(1);
    }
  }

  static final class Slot2 extends JelboostRelay {
    private static final long serialVersionUID = 1;

    Slot2() {
      super(2);
    }
  }

  static final class Slot3 extends JelboostRelay {
    private static final long serialVersionUID = 1;

    Slot3() {
      super(3);
    }
  }
}
