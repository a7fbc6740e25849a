package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.internal.order.ByName;
import org.jelboost.model.ClassificationModel;
import org.jelboost.roc.Scores;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.util.Util;

/** Puts the score of each label into a classifier's predictions, and reads it from them. */
final class LabelScores implements ScoreReader<Label> {
  /** With less than this left for the other labels, probabilities near 1 begin to tie falsely. */
  private static final double SATURATED = 1e-12;

  private final boolean alwaysLogOdds;

  LabelScores() {
    this(false);
  }

  private LabelScores(boolean alwaysLogOdds) {
    this.alwaysLogOdds = alwaysLogOdds;
  }

  /** A prediction whose scores are the probabilities that core gives. */
  static Prediction<Label> prediction(
      ClassificationModel core, Example<Label> example, Row row, int featuresUsed) {
    List<String> classes = core.classes();
    double[] probabilities = core.probabilities(row);
    Map<String, Label> scores = new LinkedHashMap<>();
    for (int id = 0; id < probabilities.length; id++) {
      scores.put(classes.get(id), new Label(classes.get(id), probabilities[id]));
    }
    Label best = scores.get(classes.get(ByName.mostProbable(probabilities, classes)));
    return new Prediction<>(best, scores, featuresUsed, example, true);
  }

  @Override
  public Optional<String> classOf(Label truth) {
    return Optional.of(truth.getLabel()).filter(name -> !name.equals(Label.UNKNOWN));
  }

  @Override
  public Label outputOf(String label) {
    return new Label(label);
  }

  @Override
  public Dataset<Label> forTraining(Dataset<Label> fold) {
    return fold;
  }

  @Override
  public ScoreReader<Label> foldByFold() {
    return new LabelScores(true);
  }

  @Override
  public Scores read(
      List<Prediction<Label>> predictions, @Nullable Model<Label> model, RocSettings settings) {
    boolean probabilities = predictions.stream().allMatch(Prediction::hasProbabilities);
    if (!probabilities && !settings.measures().order().isEmpty()) {
      throw new InvalidInputException("VUS needs probabilities, but the model gives other scores");
    }
    List<String> truths = truths(ScoreReader.examples(predictions));
    Set<String> names = new TreeSet<>(truths);
    predictions.forEach(prediction -> names.addAll(prediction.getOutputScores().keySet()));
    if (model != null) {
      names.addAll(Tables.labels(model.getOutputIDInfo()));
    }
    Column labels = Column.nominal("label", List.copyOf(names));
    int[] classes = truths.stream().mapToInt(labels::indexOf).toArray();
    double[][] rows =
        predictions.stream().map(each -> scoresOf(each, labels)).toArray(double[][]::new);
    Scores scores =
        probabilities && (alwaysLogOdds || Arrays.stream(rows).anyMatch(LabelScores::isSaturated))
            ? Scores.ofLogOdds(
                labels.levels(),
                classes,
                Arrays.stream(rows).map(LabelScores::logOdds).toArray(double[][]::new))
            : Scores.ofProbabilities(labels.levels(), classes, rows);
    return model == null ? scores : scores.withPositive(positiveOf(model));
  }

  /** Chosen from the training counts, so that it is the same for every test set and fold. */
  private static String positiveOf(Model<Label> model) {
    List<String> labels = new ArrayList<>();
    List<Double> counts = new ArrayList<>();
    for (Pair<String, Long> count : model.getOutputIDInfo().outputCountsIterable()) {
      labels.add(count.getA());
      counts.add(count.getB().doubleValue());
    }
    return PositiveLabel.of(labels, Util.toPrimitiveDouble(counts));
  }

  private static double[] scoresOf(Prediction<Label> prediction, Column labels) {
    if (prediction.getOutputScores().isEmpty()) {
      throw new InvalidInputException(
          "ROC measures need a score for each label, but the model predicts only a label");
    }
    double[] scores = new double[labels.levels().size()];
    Arrays.fill(scores, prediction.hasProbabilities() ? 0 : Double.NEGATIVE_INFINITY);
    prediction
        .getOutputScores()
        .forEach((name, label) -> scores[labels.indexOf(name)] = label.getScore());
    return scores;
  }

  private static boolean isSaturated(double[] probabilities) {
    return IntStream.range(0, probabilities.length)
        .filter(label -> probabilities[label] > 0.5)
        .mapToDouble(label -> others(probabilities, label))
        .anyMatch(rest -> rest > 0 && rest < SATURATED);
  }

  private static double[] logOdds(double[] probabilities) {
    double[] odds = new double[probabilities.length];
    Arrays.setAll(
        odds, label -> Math.log(probabilities[label]) - Math.log(others(probabilities, label)));
    return odds;
  }

  /** 1 − p, from the small probabilities where the subtraction would cancel. */
  private static double others(double[] probabilities, int label) {
    return probabilities[label] <= 0.5
        ? 1 - probabilities[label]
        : IntStream.range(0, probabilities.length)
            .filter(other -> other != label)
            .mapToDouble(other -> probabilities[other])
            .sum();
  }
}
