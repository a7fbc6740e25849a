package org.jelboost.weka.internal.metrics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.StandardEvaluationMetric;
import weka.core.Instance;
import weka.core.Utils;

/**
 * A metric that only notes the cases until a result is asked for, because Weka makes one for each
 * evaluation, including those hidden inside learners. It never fails an evaluation: a result that
 * cannot be had is NaN, and the summary says why.
 *
 * @param <R> the results for one state of the evaluation
 */
abstract class LazyMetric<R> extends AbstractEvaluationMetric implements StandardEvaluationMetric {
  private static final long serialVersionUID = 1;

  /** All that a report depends on. */
  private record State(long heard, double counted, MetricSettings settings) {}

  final CaseLog cases = new CaseLog(CaseLog.MOST_NUMBERS);
  private transient @Nullable State reported;
  private transient @Nullable R report;

  /** Fixed, because the Experimenter counts its columns before it sees any data. */
  abstract List<Statistic<R>> statistics();

  /** The report on the cases so far. It must leave all work that can fail until it is asked. */
  abstract R report(MetricSettings settings);

  abstract String summary(R current);

  @Override
  public boolean appliesToNumericClass() {
    return !appliesToNominalClass();
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) {
    if (appliesToNominalClass() && !instance.classIsMissing()) {
      cases.add(instance.classValue(), instance.weight(), distribution);
    }
  }

  @Override
  public void updateStatsForPredictor(double predicted, Instance instance) {
    if (appliesToNumericClass() && !instance.classIsMissing() && !Utils.isMissingValue(predicted)) {
      cases.add(instance.classValue(), instance.weight(), new double[] {predicted});
    }
  }

  @Override
  public List<String> getStatisticNames() {
    return statistics().stream().map(Statistic::name).toList();
  }

  @Override
  public boolean statisticIsMaximisable(String name) {
    return named(name).isMaximisable();
  }

  @Override
  public synchronized double getStatistic(String name) {
    return named(name).value().applyAsDouble(current());
  }

  @Override
  public synchronized String toSummaryString() {
    return summary(current());
  }

  /** Weka's optimisers pass the name in lower case. */
  private Statistic<R> named(String name) {
    return statistics().stream()
        .filter(statistic -> statistic.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UnknownStatisticException(
                    "the statistic must be one of " + getStatisticNames() + ", but is " + name));
  }

  private R current() {
    State state =
        new State(cases.seen(), m_baseEvaluation.numInstances(), MetricSettings.current());
    if (report == null || !state.equals(reported)) {
      reported = state;
      report = report(state.settings());
    }
    return report;
  }
}
