package org.jelboost.weka.internal.metrics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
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
      mixesLevels |= cases.seen() > 0 && !levels.equals(predictor.quantileLevels());
      levels = predictor.quantileLevels();
      cases.add(truth, classMissing.weight(), predictor.predictQuantiles(classMissing));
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
                    "Quantile_coverage_error", false, this::coverageError)))
        .toList();
  }

  @Override
  ScorecardReport report(MetricSettings settings) {
    return new ScorecardReport(settings, this::scorecard);
  }

  private Scorecard scorecard() {
    if (mixesLevels) {
      throw new InvalidInputException("the models predict different quantiles");
    }
    if (!cases.isComplete()) {
      throw new InvalidInputException("there are too many test cases to keep");
    }
    return cases.weigh(
        Scorecard.ofQuantiles(cases.truths(), levels, cases.predicted()), Scorecard::withWeights);
  }

  @Override
  String summary(ScorecardReport report) {
    if (!levels.isEmpty() && Double.isNaN(report.meanPinball().value())) {
      return SummaryLine.of(getMetricName(), report.meanPinball());
    }
    return Stream.concat(
            levels.stream().map(Measure::pinball), levels.stream().map(Measure::coverage))
        .map(report::line)
        .collect(Collectors.joining());
  }

  private double coverageError(ScorecardReport report) {
    return levels.stream()
        .mapToDouble(level -> Math.abs(report.estimate(Measure.coverage(level)).value() - level))
        .max()
        .orElse(Double.NaN);
  }
}
