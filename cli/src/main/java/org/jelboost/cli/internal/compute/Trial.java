package org.jelboost.cli.internal.compute;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.cli.internal.learner.Predictions;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Metric;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.roc.Scores;
import org.jelboost.stats.loss.RowLosses;

/**
 * One learner's fits and predictions under a {@link Plan}.
 *
 * @param fits repeat by repeat and fold by fold
 * @param passes one for a test set, or one for each repeat of a cross-validation
 */
public record Trial(String model, List<FitSummary> fits, List<Pass> passes) {
  /** A prediction for every scored row, and the folds that it came from. */
  public record Pass(Predictions predictions, Optional<Folds> folds) {}

  public Predictions.Meaning meaning() {
    return passes.get(0).predictions().meaning();
  }

  /** See {@link Predictions#truthOf}. */
  Table truthOf(Table table) {
    return passes.get(0).predictions().truthOf(table);
  }

  /** The scores with their folds, so that measures are fold-wise and repeats add no cases. */
  Scores scores(Table scored) {
    return Scores.ofRepeats(
        passes.stream()
            .map(
                pass -> {
                  Scores scores = pass.predictions().scores(scored);
                  return pass.folds()
                      .map(folds -> scores.withFolds(folds.assignments()))
                      .orElse(scores);
                })
            .toList());
  }

  /** The mean losses that suit this kind of prediction. */
  List<Result> losses(Table scored) {
    Table truth = truthOf(scored);
    double[] targets = truth.target().toArray();
    if (meaning() instanceof Predictions.Quantiles quantiles) {
      return IntStream.range(0, quantiles.levels().size())
          .boxed()
          .flatMap(index -> quantileLosses(truth, index, quantiles.levels().get(index)))
          .toList();
    }
    if (meaning() instanceof Predictions.Anomalies) {
      return List.of(
          error(Metric.ERROR, truth, targets),
          error(Metric.NORMAL_REJECTED, truth, only(targets, 0)),
          error(Metric.ANOMALIES_MISSED, truth, only(targets, 1)));
    }
    return List.of(
        error(Metric.ERROR, truth, targets),
        mean(Metric.LOG_LOSS, truth, made -> RowLosses.logLoss(targets, made.values())));
  }

  private Stream<Result> quantileLosses(Table truth, int index, double level) {
    double[] targets = truth.target().toArray();
    return Stream.of(
            mean(
                Metric.PINBALL,
                truth,
                made -> RowLosses.pinball(targets, made.column(index), level)),
            mean(Metric.COVERAGE, truth, made -> RowLosses.coverage(targets, made.column(index))))
        .map(result -> result.with(Key.QUANTILE, level));
  }

  private Result error(Metric metric, Table truth, double[] labels) {
    return mean(
        metric,
        truth,
        made -> RowLosses.error(labels, made.values(), truth.schema().target().levels()));
  }

  private Result mean(Metric metric, Table truth, Function<Predictions, RowLosses> losses) {
    double mean =
        passes.stream()
            .mapToDouble(
                pass -> losses.apply(pass.predictions()).withWeights(truth.weights()).mean())
            .average()
            .orElseThrow();
    return Result.of(model, metric, mean);
  }

  private static double[] only(double[] labels, int kept) {
    return Arrays.stream(labels).map(label -> label == kept ? label : Double.NaN).toArray();
  }
}
