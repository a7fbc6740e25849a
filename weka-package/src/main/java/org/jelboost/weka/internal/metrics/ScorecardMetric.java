package org.jelboost.weka.internal.metrics;

import java.util.List;
import org.jelboost.stats.loss.Scorecard;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.StandardEvaluationMetric;
import weka.core.Instance;

/**
 * A metric that reports from a {@link Scorecard}. Like {@link RocMetric} it only notes the cases
 * until a result is asked for, never fails an evaluation, and reads {@code jelboost.level}.
 */
abstract class ScorecardMetric extends AbstractEvaluationMetric
    implements StandardEvaluationMetric {
  private static final long serialVersionUID = 1;

  /** All that a report depends on. */
  private record State(long heard, double counted, RocSettings settings) {}

  final CaseLog cases = new CaseLog(CaseLog.MOST_NUMBERS);
  private transient @Nullable State reported;
  private transient @Nullable ScorecardReport report;

  /** Fixed, because the Experimenter counts its columns before it sees any data. */
  abstract List<Statistic> statistics();

  /** The scorecard of the cases so far. It may throw. */
  abstract Scorecard scorecard();

  abstract String summary(ScorecardReport current);

  @Override
  public boolean appliesToNumericClass() {
    return !appliesToNominalClass();
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) {}

  @Override
  public void updateStatsForPredictor(double predicted, Instance instance) {}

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
    return named(name).value().applyAsDouble(report());
  }

  @Override
  public synchronized String toSummaryString() {
    return summary(report());
  }

  /** Weka's optimisers pass the name in lower case. */
  private Statistic named(String name) {
    return statistics().stream()
        .filter(statistic -> statistic.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UnknownStatisticException(
                    "the statistic must be one of " + getStatisticNames() + ", but is " + name));
  }

  private ScorecardReport report() {
    RocSettings settings = RocSettings.current();
    State state = new State(cases.seen(), m_baseEvaluation.numInstances(), settings);
    if (report == null || !state.equals(reported)) {
      reported = state;
      report = new ScorecardReport(() -> scorecard().withLevel(settings.level()));
    }
    return report;
  }
}
