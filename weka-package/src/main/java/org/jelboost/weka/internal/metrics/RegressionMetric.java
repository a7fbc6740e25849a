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
                      "Residual_symmetry_p",
                      true,
                      ScorecardReport::residualSymmetry,
                      Estimate::pValue)))
          .flatMap(Function.identity())
          .toList();

  @Override
  public String getMetricName() {
    return "Regression intervals";
  }

  @Override
  public String getMetricDescription() {
    return "The mean absolute and root mean squared error, with confidence intervals.";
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
    return new ScorecardReport(settings, this::testCases, Scorecards::ofNumbers);
  }

  /** A search starts from a constant model, which is as good as no correlation. */
  @Override
  double toOptimise(String name, Estimate undefined) {
    return undefined.reason().equals(FoldLeaning.CONSTANT) ? 0 : super.toOptimise(name, undefined);
  }

  /** The names differ from those of Weka's own lines, which scripts search for. */
  @Override
  String summary(ScorecardReport report) {
    Estimate absolute = report.estimate(Measure.MAE);
    if (Double.isNaN(absolute.value())) {
      return report.line(getMetricName(), absolute);
    }
    Estimate squared = report.estimate(Measure.MSE);
    String lines =
        report.line("Absolute error (MAE)", absolute)
            + report.line("Root of squared error (RMSE)", root(squared));
    if (!report.settings.isFull()) {
      return lines;
    }
    Estimate symmetry = report.residualSymmetry();
    report.remark("A small p says that the errors lean to one side of 0.");
    return lines
        + report.line("Squared error (MSE)", squared)
        + report.line(Measure.RANK_CORRELATION)
        + SummaryLine.of(
            "Errors alike above and below 0",
            symmetry.status() == Status.OK
                ? Figures.pValue("p", symmetry.pValue())
                : symmetry.toString());
  }

  private static Estimate root(Estimate squared) {
    return squared.toBuilder()
        .value(Math.sqrt(squared.value()))
        .interval(Math.sqrt(squared.lower()), Math.sqrt(squared.upper()))
        .range(0, Double.POSITIVE_INFINITY)
        .status(squared.status(), squared.reason())
        .build();
  }
}
