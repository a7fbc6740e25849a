package org.jelboost.weka.internal.metrics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.plots.internal.Figures;
import org.jelboost.stats.loss.Measure;

/**
 * Adds intervals for the mean absolute and squared error and the rank correlation, and a test of
 * the residuals' symmetry, to the evaluation of every regressor.
 */
public final class RegressionMetric extends LazyMetric<ScorecardReport> {
  private static final long serialVersionUID = 1;

  private static final List<Statistic<ScorecardReport>> STATISTICS =
      Stream.of(
              ScorecardReport.statistics("Absolute_error", false, Measure.MAE),
              ScorecardReport.statistics("Squared_error", false, Measure.MSE),
              ScorecardReport.statistics("Rank_correlation", true, Measure.RANK_CORRELATION),
              Stream.of(
                  new Statistic<ScorecardReport>(
                      "Residual_symmetry_p", true, report -> report.residualSymmetry().pValue())))
          .flatMap(Function.identity())
          .toList();

  @Override
  public String getMetricName() {
    return "Regression intervals";
  }

  @Override
  public String getMetricDescription() {
    return "Mean absolute and squared error and rank correlation, with intervals by empirical "
        + "likelihood, and a test that the residuals are symmetric about 0.";
  }

  @Override
  public boolean appliesToNominalClass() {
    return false;
  }

  @Override
  List<Statistic<ScorecardReport>> statistics() {
    return STATISTICS;
  }

  @Override
  ScorecardReport report(MetricSettings settings) {
    return new ScorecardReport(
        settings, () -> Scorecards.ofNumbers(cases.completedBy(m_baseEvaluation)));
  }

  /** The names differ from those of Weka's own lines, which scripts search for. */
  @Override
  String summary(ScorecardReport report) {
    Estimate absolute = report.estimate(Measure.MAE);
    if (absolute.status() == Status.UNDEFINED) {
      return SummaryLine.of(getMetricName(), "undefined: " + absolute.reason());
    }
    Estimate symmetry = report.residualSymmetry();
    return SummaryLine.of("Absolute error (MAE)", absolute)
        + SummaryLine.of("Squared error (MSE)", report.estimate(Measure.MSE))
        + report.line(Measure.RANK_CORRELATION)
        + SummaryLine.notes(absolute)
        + SummaryLine.CAVEAT
        + SummaryLine.of(
            "Residuals symmetric about 0",
            symmetry.status() == Status.OK
                ? Figures.pValue("p", symmetry.pValue())
                : symmetry.toString());
  }
}
