package org.jelboost.tribuo;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.jelboost.data.Column;
import org.jelboost.stats.loss.Scorecard;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.regression.Regressor;

/** Turns predictions into an unweighted {@link Scorecard} for each dimension of the output. */
final class LossReaders {
  /** A prediction and its model, which differs from fold to fold. */
  record Made<T extends Output<T>>(Model<T> model, Prediction<T> prediction) {}

  private LossReaders() {}

  /** Classes are numbered by the true labels alone, so that any two models can be paired. */
  static Map<String, Scorecard> ofLabels(List<Made<Label>> made) {
    List<Prediction<Label>> predictions = made.stream().map(Made::prediction).toList();
    List<String> truths = new LabelScores().truths(ScoreReader.examples(predictions));
    Column classes = Column.nominal("label", List.copyOf(new TreeSet<>(truths)));
    double[] labels = truths.stream().mapToDouble(classes::indexOf).toArray();
    double[] chosen =
        predictions.stream()
            .mapToDouble(each -> classes.indexOf(each.getOutput().getLabel()))
            .toArray();
    if (!predictions.stream().allMatch(Prediction::hasProbabilities)) {
      return Map.of(classes.name(), Scorecard.ofClasses(labels, chosen));
    }
    double[][] probabilities =
        predictions.stream().map(each -> probabilities(each, classes)).toArray(double[][]::new);
    return Map.of(classes.name(), Scorecard.ofClasses(labels, chosen, probabilities));
  }

  /** With a {@code level} the prediction is that quantile, whatever else the model offers. */
  static Map<String, Scorecard> ofRegressors(List<Made<Regressor>> made, OptionalDouble level) {
    Map<String, Scorecard> scorecards = new LinkedHashMap<>();
    for (String dimension : Tables.dimensions(made.get(0).model().getOutputIDInfo())) {
      scorecards.put(dimension, ofDimension(made, dimension, level));
    }
    return scorecards;
  }

  private static Scorecard ofDimension(
      List<Made<Regressor>> made, String dimension, OptionalDouble level) {
    List<Prediction<Regressor>> predictions = made.stream().map(Made::prediction).toList();
    double[] targets = Tables.targets(ScoreReader.examples(predictions), dimension);
    if (level.isEmpty()
        && Wrappers.unscaled(made.get(0).model()) instanceof QuantileRegressorModel first) {
      double[][] quantiles =
          made.stream()
              .map(
                  each ->
                      ((QuantileRegressorModel) Wrappers.unscaled(each.model()))
                          .quantiles(each.prediction().getExample(), dimension))
              .toArray(double[][]::new);
      return Scorecard.ofQuantiles(targets, first.quantileLevels(), quantiles);
    }
    double[] predicted =
        predictions.stream()
            .mapToDouble(each -> Tables.valueOf(each.getOutput(), dimension))
            .toArray();
    if (level.isEmpty() && made.get(0).model() instanceof MeanRegressorModel) {
      return Scorecard.ofMeans(targets, predicted);
    }
    return level.isEmpty()
        ? Scorecard.ofNumbers(targets, predicted)
        : Scorecard.ofQuantiles(
            targets,
            List.of(level.getAsDouble()),
            Arrays.stream(predicted)
                .mapToObj(each -> new double[] {each})
                .toArray(double[][]::new));
  }

  private static double[] probabilities(Prediction<Label> prediction, Column classes) {
    return classes.levels().stream()
        .map(prediction.getOutputScores()::get)
        .mapToDouble(scored -> scored == null ? 0 : scored.getScore())
        .toArray();
  }
}
