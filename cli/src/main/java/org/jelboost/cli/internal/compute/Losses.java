package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jelboost.cli.internal.learner.Predictions;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Metric;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.order.ByName;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;

/**
 * The {@link Scorecard} of each trial, as results.
 *
 * @param scored the rows that were predicted
 */
record Losses(Table scored, double level) {
  /** The measures that suit this kind of prediction. */
  List<Result> estimates(Trial trial) {
    double[] truths = truths(trial);
    Scorecard card = scorecard(trial, truths);
    List<Result> results = new ArrayList<>();
    card.measures().forEach(each -> results.add(result(trial, each, card.estimate(each))));
    card.residualSymmetry().ifPresent(test -> results.add(symmetry(trial, test)));
    if (trial.meaning() instanceof Predictions.Anomalies anomalies) {
      int normal = scored.schema().target().indexOf(anomalies.normal());
      results.add(errorAmong(trial, Metric.NORMAL_REJECTED, label -> label == normal));
      results.add(errorAmong(trial, Metric.ANOMALIES_MISSED, label -> label != normal));
    }
    return results;
  }

  /** The first trial minus each other one that answers the same question. */
  List<Result> differences(List<Trial> trials) {
    Trial first = trials.get(0);
    double[] truths = truths(first);
    List<Trial> rivals =
        trials.stream().skip(1).filter(other -> Arrays.equals(truths(other), truths)).toList();
    List<Scorecard> cards = rivals.stream().map(rival -> scorecard(rival, truths)).toList();
    List<Result> results = new ArrayList<>();
    scorecard(first, truths)
        .compare(cards)
        .forEach(
            (measure, gaps) -> {
              for (int i = 0; i < gaps.size(); i++) {
                if (cards.get(i).measures().contains(measure)) {
                  results.add(difference(first, rivals.get(i), measure, gaps.get(i)));
                }
              }
            });
    return results;
  }

  /** The targets. A detector's several anomalous labels are one, which the table does not have. */
  private double[] truths(Trial trial) {
    Table truth = trial.truthOf(scored);
    return trial.meaning() instanceof Predictions.Anomalies
        ? truth.target().map(label -> scoredLevel(truth.schema().target(), (int) label)).toArray()
        : truth.target().toArray();
  }

  private int scoredLevel(Column classes, int label) {
    return scored.schema().target().indexOf(classes.levels().get(label));
  }

  private Scorecard scorecard(Trial trial, double[] truths) {
    return Scorecard.ofRepeats(
            trial.passes().stream().map(pass -> ofPass(pass.predictions(), truths)).toList())
        .withWeights(scored.weights())
        .withLevel(level);
  }

  private Scorecard ofPass(Predictions made, double[] truths) {
    if (made.meaning() instanceof Predictions.Quantiles quantiles) {
      return Scorecard.ofQuantiles(truths, quantiles.levels(), made.values());
    }
    Column classes = made.truthOf(scored).schema().target();
    double[] chosen =
        Arrays.stream(made.values())
            .mapToInt(row -> ByName.mostProbable(row, classes.levels()))
            .mapToDouble(label -> scoredLevel(classes, label))
            .toArray();
    return made.meaning() instanceof Predictions.Anomalies
        ? Scorecard.ofClasses(truths, chosen)
        : Scorecard.ofClasses(truths, chosen, made.values());
  }

  private Result errorAmong(Trial trial, Metric metric, DoublePredicate labels) {
    double[] kept =
        Arrays.stream(truths(trial)).map(each -> labels.test(each) ? each : Double.NaN).toArray();
    return Result.of(trial.model(), metric, scorecard(trial, kept).estimate(Measure.ERROR));
  }

  private static Result symmetry(Trial trial, Estimate test) {
    Result result = Result.of(trial.model(), Metric.RESIDUAL_SYMMETRY_P_VALUE, test.pValue());
    return test.status() == Status.OK ? result : result.with(Key.REASON, test.reason());
  }

  private static Result difference(Trial first, Trial rival, Measure measure, Difference gap) {
    Result result =
        result(first, measure, gap.estimate())
            .with(Key.VERSUS, rival.model())
            .with(Key.P_VALUE, gap.pValue())
            .with(Key.P_ADJUSTED, gap.adjustedPValue());
    return Double.isNaN(gap.pValue())
        ? result.with(Key.P_STATUS, gap.estimate().statusAt(0))
        : result;
  }

  private static Result result(Trial trial, Measure measure, Estimate estimate) {
    Result result = Result.of(trial.model(), Metric.valueOf(measure.kind().name()), estimate);
    return measure.quantile().isEmpty()
        ? result
        : result.with(Key.QUANTILE, measure.quantile().getAsDouble());
  }
}
