package org.jelboost.weka.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.internal.Checks;
import org.jelboost.stats.loss.RowLosses;
import org.jelboost.weka.QuantilePredictor;
import weka.classifiers.IntervalEstimator;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.IntervalBasedEvaluationMetric;
import weka.classifiers.evaluation.StandardEvaluationMetric;
import weka.core.Instance;

/**
 * Adds the pinball loss and the coverage of each quantile to the evaluation of a {@link
 * QuantilePredictor}. For other classifiers it prints nothing, and its statistics are NaN.
 *
 * <p>It is an interval metric because only those see the classifier, and a standard one because
 * only those are printed.
 */
public final class QuantileMetric extends AbstractEvaluationMetric
    implements StandardEvaluationMetric, IntervalBasedEvaluationMetric {
  private static final long serialVersionUID = 1;

  private static final String PINBALL = "Pinball_loss";
  private static final String COVERAGE_ERROR = "Quantile_coverage_error";

  private final CaseLog cases = new CaseLog(CaseLog.MOST_NUMBERS);
  private List<Double> levels = List.of();
  private boolean mixesLevels;

  @Override
  public String getMetricName() {
    return "Pinball loss";
  }

  @Override
  public String getMetricDescription() {
    return "The pinball loss and the coverage of each predicted quantile.";
  }

  @Override
  public boolean appliesToNominalClass() {
    return false;
  }

  @Override
  public boolean appliesToNumericClass() {
    return true;
  }

  /**
   * The mean pinball loss over the levels, and the largest gap between a level and its coverage.
   */
  @Override
  public List<String> getStatisticNames() {
    return List.of(PINBALL, COVERAGE_ERROR);
  }

  @Override
  public boolean statisticIsMaximisable(String name) {
    return false;
  }

  @Override
  public void updateStatsForIntervalEstimator(
      IntervalEstimator classifier, Instance classMissing, double truth) {
    if (classifier instanceof QuantilePredictor predictor) {
      mixesLevels |= cases.seen() > 0 && !levels.equals(predictor.quantileLevels());
      levels = predictor.quantileLevels();
      cases.add(truth, classMissing.weight(), predictor.predictQuantiles(classMissing));
    }
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) {}

  @Override
  public void updateStatsForPredictor(double predicted, Instance instance) {}

  @Override
  public double getStatistic(String name) {
    IntStream outputs = IntStream.range(0, obstacle().isEmpty() ? levels.size() : 0);
    if (name.equalsIgnoreCase(PINBALL)) {
      return outputs.mapToDouble(this::pinball).average().orElse(Double.NaN);
    }
    if (name.equalsIgnoreCase(COVERAGE_ERROR)) {
      return outputs
          .mapToDouble(output -> Math.abs(coverage(output) - levels.get(output)))
          .max()
          .orElse(Double.NaN);
    }
    throw new UnknownStatisticException(
        "the statistic must be one of " + getStatisticNames() + ", but is " + name);
  }

  @Override
  public String toSummaryString() {
    return obstacle()
        .map(reason -> SummaryLine.of(getMetricName(), "undefined: " + reason))
        .orElseGet(
            () ->
                IntStream.range(0, levels.size())
                    .mapToObj(this::line)
                    .collect(Collectors.joining()));
  }

  private String line(int output) {
    return SummaryLine.of(
        "Pinball loss of quantile " + Checks.plain(levels.get(output)),
        String.format(Locale.ROOT, "%.4f (coverage %.4f)", pinball(output), coverage(output)));
  }

  private Optional<String> obstacle() {
    if (mixesLevels) {
      return Optional.of("the models predict different quantiles");
    }
    if (!cases.isComplete()) {
      return Optional.of("there are too many test cases to keep");
    }
    return Arrays.stream(cases.weights()).allMatch(weight -> weight >= 0 && Double.isFinite(weight))
        ? Optional.empty()
        : Optional.of("a weight is negative or not finite");
  }

  private double pinball(int output) {
    return mean(RowLosses.pinball(cases.truths(), cases.predicted(output), levels.get(output)));
  }

  private double coverage(int output) {
    return mean(RowLosses.coverage(cases.truths(), cases.predicted(output)));
  }

  private double mean(RowLosses losses) {
    return losses.withWeights(cases.weights()).mean();
  }
}
