package org.jelboost.weka.internal.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.StandardEvaluationMetric;
import weka.core.Environment;
import weka.core.Instance;

/**
 * Adds AUC, partial AUC and VUS, with their intervals, to the evaluation of every classifier.
 *
 * <p>Weka makes one for each evaluation, including those hidden inside learners, so it only notes
 * the cases until a result is asked for. It never fails an evaluation: a result that cannot be had
 * is NaN, and the summary says why.
 *
 * <p>It reads {@code jelboost.level}, {@code jelboost.positive}, {@code jelboost.fpr} and {@code
 * jelboost.order} from {@link Environment#getSystemWide()}.
 */
public final class RocMetric extends AbstractEvaluationMetric implements StandardEvaluationMetric {
  private static final long serialVersionUID = 1;

  private record Statistic(
      String name, RocReport.Measure measure, ToDoubleFunction<Estimate> part) {}

  /** Fixed, because the Experimenter counts its columns before it sees any data. */
  private static final List<Statistic> STATISTICS =
      Arrays.stream(RocReport.Measure.values())
          .flatMap(
              measure ->
                  Stream.of(
                      new Statistic(measure.column, measure, Estimate::value),
                      new Statistic(measure.column + "_lower", measure, Estimate::lower),
                      new Statistic(measure.column + "_upper", measure, Estimate::upper)))
          .toList();

  private static final List<String> NAMES = STATISTICS.stream().map(Statistic::name).toList();

  /** All that a report depends on. */
  private record State(long heard, double counted, RocSettings settings) {}

  private final CaseLog cases = new CaseLog(CaseLog.MOST_NUMBERS);
  private transient @Nullable State reported;
  private transient @Nullable RocReport report;

  @Override
  public String getMetricName() {
    return "AUC interval";
  }

  @Override
  public String getMetricDescription() {
    return "AUC, partial AUC and VUS, with intervals by jackknife empirical likelihood.";
  }

  @Override
  public boolean appliesToNominalClass() {
    return true;
  }

  @Override
  public boolean appliesToNumericClass() {
    return false;
  }

  @Override
  public List<String> getStatisticNames() {
    return NAMES;
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) {
    if (!instance.classIsMissing()) {
      cases.add(instance.classValue(), instance.weight(), distribution);
    }
  }

  @Override
  public void updateStatsForPredictor(double predicted, Instance instance) {}

  /** The name may be in any letter case, as Weka's optimisers pass it in lower case. */
  @Override
  public synchronized double getStatistic(String name) {
    for (Statistic statistic : STATISTICS) {
      if (statistic.name().equalsIgnoreCase(name)) {
        RocReport current = report();
        return current.has(statistic.measure())
            ? statistic.part().applyAsDouble(current.estimate(statistic.measure()))
            : Double.NaN;
      }
    }
    throw new UnknownStatisticException(
        "the statistic must be one of " + NAMES + ", but is " + name);
  }

  @Override
  public synchronized String toSummaryString() {
    return report().summary(m_baseEvaluation.unclassified() > 0);
  }

  private RocReport report() {
    RocSettings settings = RocSettings.current();
    State state = new State(cases.seen(), m_baseEvaluation.numInstances(), settings);
    if (report == null || !state.equals(reported)) {
      reported = state;
      report =
          new RocReport(
              settings,
              m_baseEvaluation.getHeader().numClasses(),
              () -> TestScores.of(m_baseEvaluation, cases, settings.positive()));
    }
    return report;
  }
}
