package org.jelboost.weka.internal.metrics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.stats.loss.Measure;
import org.jelboost.weka.QuantilePredictor;
import weka.classifiers.IntervalEstimator;
import weka.classifiers.evaluation.IntervalBasedEvaluationMetric;
import weka.core.Instance;

/**
 * Adds the pinball loss and the coverage of each quantile, with intervals, to the evaluation of a
 * {@link QuantilePredictor}. For other classifiers it prints nothing, and its statistics are NaN.
 *
 * <p>It is an interval metric because only those see the classifier, and a standard one because
 * only those are printed.
 */
public final class QuantileMetric extends LazyMetric<ScorecardReport>
    implements IntervalBasedEvaluationMetric {
  private static final long serialVersionUID = 1;

  static final String MIXED_LEVELS = "the models predict different quantiles";

  private List<Double> levels = List.of();
  private boolean mixesLevels;

  @Override
  public String getMetricName() {
    return "Pinball loss";
  }

  @Override
  public String getMetricDescription() {
    return "The pinball loss and the coverage of each predicted quantile, with intervals.";
  }

  @Override
  public boolean appliesToNominalClass() {
    return false;
  }

  /** Its cases come with their classifier, by the next method. */
  @Override
  public void updateStatsForPredictor(double predicted, Instance instance) {}

  @Override
  public void updateStatsForIntervalEstimator(
      IntervalEstimator classifier, Instance classMissing, double truth) {
    if (classifier instanceof QuantilePredictor predictor) {
      mixesLevels |= heard().seen() > 0 && !levels.equals(predictor.quantileLevels());
      levels = predictor.quantileLevels();
      log(levels.size(), levels)
          .hear(classMissing, truth, predictor.predictQuantiles(classMissing), m_baseEvaluation);
    }
  }

  /**
   * The mean pinball loss over the levels, and the largest gap between a level and its coverage.
   */
  @Override
  List<Statistic<ScorecardReport>> statistics() {
    return Stream.concat(
            Statistic.withLimits("Pinball_loss", false, ScorecardReport::meanPinball),
            Stream.of(
                new Statistic<ScorecardReport>(
                    "Quantile_coverage_error", false, this::coverageError, Estimate::value)))
        .toList();
  }

  @Override
  ScorecardReport report(MetricSettings settings) {
    return new ScorecardReport(
        settings, this::quantiles, cases -> Scorecards.ofQuantiles(cases, levels()));
  }

  private TestCases quantiles() {
    if (mixesLevels) {
      throw new InvalidInputException(MIXED_LEVELS);
    }
    return TestCases.ofQuantiles(heard(), m_baseEvaluation);
  }

  /** The levels that this metric heard, or else those of an evaluation that was merged in. */
  private List<Double> levels() {
    return levels.isEmpty()
        ? TestCases.quantileLogs(m_baseEvaluation).stream()
            .map(CaseLog::levels)
            .findFirst()
            .orElse(List.of())
        : levels;
  }

  @Override
  String summary(ScorecardReport report) {
    List<Double> all = levels();
    if (!all.isEmpty() && Double.isNaN(report.meanPinball().value())) {
      return report.line(getMetricName(), report.meanPinball());
    }
    report.remark(
        "Pinball loss is a quantile's error. The coverage of quantile q should be near q.");
    return Stream.concat(all.stream().map(Measure::pinball), all.stream().map(Measure::coverage))
        .map(report::line)
        .collect(Collectors.joining());
  }

  private Estimate coverageError(ScorecardReport report) {
    Estimate pinball = report.meanPinball();
    if (Double.isNaN(pinball.value())) {
      return pinball;
    }
    double gap =
        levels().stream()
            .mapToDouble(
                level -> Math.abs(report.estimate(Measure.coverage(level)).value() - level))
            .max()
            .orElseThrow();
    return Estimate.builder("none", pinball.level()).value(gap).build();
  }
}
