package org.jelboost.weka.internal.metrics;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import weka.core.Instance;
import weka.core.Utils;

/**
 * Adds intervals for the mean absolute and squared error and the rank correlation, and a test of
 * the residuals' symmetry, to the evaluation of every regressor.
 */
public final class RegressionMetric extends ScorecardMetric {
  private static final long serialVersionUID = 1;

  private static final List<Statistic> STATISTICS =
      Stream.of(
              Statistic.withLimits("Absolute_error", false, report -> report.estimate(Measure.MAE)),
              Statistic.withLimits("Squared_error", false, report -> report.estimate(Measure.MSE)),
              Statistic.withLimits(
                  "Rank_correlation", true, report -> report.estimate(Measure.RANK_CORRELATION)),
              Stream.of(
                  new Statistic(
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
  public void updateStatsForPredictor(double predicted, Instance instance) {
    if (!instance.classIsMissing() && !Utils.isMissingValue(predicted)) {
      cases.add(instance.classValue(), instance.weight(), new double[] {predicted});
    }
  }

  @Override
  List<Statistic> statistics() {
    return STATISTICS;
  }

  @Override
  Scorecard scorecard() {
    return Scorecards.ofNumbers(cases.completedBy(m_baseEvaluation));
  }

  /** The names differ from those of Weka's own lines, which scripts search for. */
  @Override
  String summary(ScorecardReport report) {
    Estimate absolute = report.estimate(Measure.MAE);
    if (absolute.status() == Status.UNDEFINED) {
      return SummaryLine.of(getMetricName(), "undefined: " + absolute.reason());
    }
    Estimate symmetry = report.residualSymmetry();
    return SummaryLine.of("Absolute error (MAE)", absolute.toString())
        + SummaryLine.of("Squared error (MSE)", report.estimate(Measure.MSE).toString())
        + report.line(Measure.RANK_CORRELATION)
        + SummaryLine.CAVEAT
        + SummaryLine.of(
            "Residuals symmetric about 0",
            symmetry.status() == Status.OK
                ? String.format(Locale.ROOT, "p = %.3f", symmetry.pValue())
                : symmetry.toString());
  }
}
