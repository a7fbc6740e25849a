package org.jelboost.weka.internal.metrics;

import java.util.Arrays;
import java.util.List;

/** Adds AUC, partial AUC and VUS, with their intervals, to the evaluation of every classifier. */
public final class RocMetric extends LazyMetric<RocReport> {
  private static final long serialVersionUID = 1;

  private static final List<Statistic<RocReport>> STATISTICS =
      Arrays.stream(RocReport.Measure.values())
          .flatMap(
              measure ->
                  Statistic.<RocReport>withLimits(
                      measure.column, true, report -> report.estimate(measure)))
          .toList();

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
  List<Statistic<RocReport>> statistics() {
    return STATISTICS;
  }

  @Override
  RocReport report(MetricSettings settings) {
    return new RocReport(
        settings,
        m_baseEvaluation.getHeader().numClasses(),
        () -> TestScores.of(m_baseEvaluation, cases, settings.positive()));
  }

  @Override
  String summary(RocReport report) {
    return report.summary(m_baseEvaluation.unclassified() > 0);
  }
}
