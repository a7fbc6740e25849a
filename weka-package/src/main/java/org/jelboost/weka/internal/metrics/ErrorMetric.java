package org.jelboost.weka.internal.metrics;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.stats.loss.Measure;

/** Adds the error rate and the log loss, with intervals, to the evaluation of every classifier. */
public final class ErrorMetric extends LazyMetric<ScorecardReport> {
  private static final long serialVersionUID = 1;

  private static final List<Statistic<ScorecardReport>> STATISTICS =
      Stream.concat(
              ScorecardReport.statistics("Error_rate", false, Measure.ERROR),
              ScorecardReport.statistics("Log_loss", false, Measure.LOG_LOSS))
          .toList();

  @Override
  public String getMetricName() {
    return "Error interval";
  }

  @Override
  public String getMetricDescription() {
    return "The error rate, with a confidence interval.";
  }

  @Override
  public boolean appliesToNominalClass() {
    return true;
  }

  @Override
  List<Statistic<ScorecardReport>> statistics() {
    return STATISTICS;
  }

  @Override
  ScorecardReport report(MetricSettings settings) {
    return new ScorecardReport(settings, this::testCases, Scorecards::ofClasses);
  }

  @Override
  String summary(ScorecardReport report) {
    boolean hasLogLoss =
        report.settings.isFull() && !Double.isNaN(report.estimate(Measure.ERROR).value());
    return report.line(Measure.ERROR) + (hasLogLoss ? report.line(Measure.LOG_LOSS) : "");
  }
}
