package org.jelboost.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.QuantileLevels;
import org.jelboost.internal.order.ByName;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;

/**
 * The {@link Scorecard} of each trial, as measurements.
 *
 * @param scored the rows that were predicted
 */
record LossMeasurer(Table scored, double level) {
  /** The measures that suit this kind of prediction. */
  List<Measurement> estimates(Trial trial) {
    Scorecard card = scorecard(trial, truths(trial));
    List<Measurement> all = new ArrayList<>();
    for (Measure measure : card.measures()) {
      all.add(Measurement.of(trial.name(), quantity(measure, trial), card.estimate(measure)));
    }
    card.residualSymmetry()
        .filter(test -> offCentre(trial).isEmpty())
        .map(
            test ->
                Measurement.ofNumber(
                    trial.name(), Metric.RESIDUAL_SYMMETRY_P_VALUE, test.pValue(), test.reason()))
        .ifPresent(all::add);
    if (trial.first().normalLabel().isPresent()) {
      int normal = scored.schema().target().indexOf(trial.first().normalLabel().get());
      all.add(errorAmong(trial, Metric.NORMAL_REJECTED, label -> label == normal));
      all.add(errorAmong(trial, Metric.ANOMALIES_MISSED, label -> label != normal));
    }
    return all;
  }

  /** The first trial minus each other one that answers the same question. */
  List<Measurement> differences(List<Trial> trials) {
    Trial first = trials.get(0);
    double[] truths = truths(first);
    List<Trial> rivals =
        trials.stream().skip(1).filter(other -> Arrays.equals(truths(other), truths)).toList();
    List<Scorecard> cards = rivals.stream().map(rival -> scorecard(rival, truths)).toList();
    List<Measurement> all = new ArrayList<>();
    scorecard(first, truths)
        .compare(cards)
        .forEach(
            (measure, gaps) -> {
              for (int i = 0; i < gaps.size(); i++) {
                Quantity quantity = quantity(measure, first);
                if (cards.get(i).measures().contains(measure)
                    && quantity.details().equals(quantity(measure, rivals.get(i)).details())) {
                  all.add(
                      Measurement.of(first.name(), rivals.get(i).name(), quantity, gaps.get(i)));
                }
              }
            });
    return all;
  }

  /** The targets. A detector's several anomalous labels are one, which the table does not have. */
  private double[] truths(Trial trial) {
    Table truth = trial.first().truthOf(scored);
    return trial.first().normalLabel().isPresent()
        ? truth.target().map(label -> scoredLevel(truth.schema().target(), (int) label)).toArray()
        : truth.target().toArray();
  }

  private int scoredLevel(Column classes, int label) {
    return scored.schema().target().indexOf(classes.levels().get(label));
  }

  private Scorecard scorecard(Trial trial, double[] truths) {
    Scorecard card =
        trial.made.scorecard(made -> of(made, truths)).withDesign(scored.design()).withLevel(level);
    return scored.hasSamplingWeights()
        ? card.withSamplingWeights(scored.weights())
        : card.withWeights(scored.weights());
  }

  private Scorecard of(Predictions made, double[] truths) {
    return switch (made.kind()) {
      case CLASSES -> Scorecard.ofClasses(truths, chosen(made), made.values());
      case QUANTILES -> Scorecard.ofQuantiles(truths, made.quantileLevels(), made.values());
      case MEANS ->
          Scorecard.ofMeans(truths, Vectors.of(truths.length, row -> made.values()[row][0]));
      case ANOMALIES -> Scorecard.ofClasses(truths, chosen(made));
    };
  }

  private double[] chosen(Predictions made) {
    Column classes = made.truthOf(scored).schema().target();
    return Arrays.stream(made.values())
        .mapToDouble(
            row ->
                Double.isNaN(row[0])
                    ? Double.NaN
                    : scoredLevel(classes, ByName.mostProbable(row, classes.levels())))
        .toArray();
  }

  private Measurement errorAmong(Trial trial, Metric metric, DoublePredicate labels) {
    double[] kept =
        Arrays.stream(truths(trial)).map(each -> labels.test(each) ? each : Double.NaN).toArray();
    return Measurement.of(
        trial.name(), Quantity.of(metric), scorecard(trial, kept).estimate(Measure.ERROR));
  }

  private static Quantity quantity(Measure measure, Trial trial) {
    Quantity plain = Quantity.of(Metric.valueOf(measure.kind().name()));
    OptionalDouble level = measure.quantile().isPresent() ? measure.quantile() : offCentre(trial);
    return level.isEmpty() ? plain : plain.with("quantile", level.getAsDouble());
  }

  /** The level of the quantile that stands in for the prediction, unless it is the median. */
  private static OptionalDouble offCentre(Trial trial) {
    List<Double> levels = trial.first().quantileLevels();
    double central = levels.isEmpty() ? 0.5 : levels.get(QuantileLevels.central(levels));
    return central == 0.5 ? OptionalDouble.empty() : OptionalDouble.of(central);
  }
}
