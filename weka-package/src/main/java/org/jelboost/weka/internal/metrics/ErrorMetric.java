package org.jelboost.weka.internal.metrics;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.el.Status;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import weka.core.Instance;

/** Adds the error rate and the log loss, with intervals, to the evaluation of every classifier. */
public final class ErrorMetric extends ScorecardMetric {
  private static final long serialVersionUID = 1;

  private static final List<Statistic> STATISTICS =
      Stream.concat(
              Statistic.withLimits("Error_rate", false, report -> report.estimate(Measure.ERROR)),
              Statistic.withLimits("Log_loss", false, report -> report.estimate(Measure.LOG_LOSS)))
          .toList();

  @Override
  public String getMetricName() {
    return "Error interval";
  }

  @Override
  public String getMetricDescription() {
    return "The error rate and the log loss, with intervals by empirical likelihood.";
  }

  @Override
  public boolean appliesToNominalClass() {
    return true;
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) {
    if (!instance.classIsMissing()) {
      cases.add(instance.classValue(), instance.weight(), distribution);
    }
  }

  @Override
  List<Statistic> statistics() {
    return STATISTICS;
  }

  @Override
  Scorecard scorecard() {
    return Scorecards.ofClasses(cases.completedBy(m_baseEvaluation));
  }

  @Override
  String summary(ScorecardReport report) {
    boolean isUndefined = report.estimate(Measure.ERROR).status() == Status.UNDEFINED;
    return report.line(Measure.ERROR) + (isUndefined ? "" : report.line(Measure.LOG_LOSS));
  }
}
