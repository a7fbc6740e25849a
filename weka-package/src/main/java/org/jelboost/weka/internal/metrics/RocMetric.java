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
    return "The area under the ROC curve, with a confidence interval.";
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
    return new RocReport(settings, this::testCases, m_baseEvaluation);
  }

  @Override
  void requireSuitable(String statistic, RocReport current) {
    super.requireSuitable(statistic, current);
    Arrays.stream(RocReport.Measure.values())
        .filter(measure -> statistic.startsWith(measure.column))
        .forEach(current::requireSuitable);
  }

  @Override
  String summary(RocReport report) {
    return report.summary();
  }
}
