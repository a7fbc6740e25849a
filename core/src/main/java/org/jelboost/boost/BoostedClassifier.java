package org.jelboost.boost;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.ensemble.EnsembleText;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.SavedModel;

/**
 * The model of ProbitBoost, Gradient ProbitBoost and CB-AdaBoost.
 *
 * <p>Each class has a score f, a sum of weak models, and a probability in proportion to Φ(f), or to
 * 1 / (1 + e^(−2f)) for CB-AdaBoost. The scores of two classes are each other's negatives.
 */
public final class BoostedClassifier implements BoostedModel, ClassificationModel {
  private static final long serialVersionUID = 1;

  private final transient ClassifierParts parts;
  private final transient int[] levelOfClass;

  BoostedClassifier(ClassifierParts parts) {
    this.parts = parts;
    this.levelOfClass = parts.levels().stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * The classifier that {@link #save()} gave.
   *
   * @throws InvalidInputException if it is damaged, too new or another kind of model
   */
  public static BoostedClassifier load(SavedModel saved) {
    return new BoostedClassifier(ClassifierParts.load(saved));
  }

  @Override
  public SavedModel save() {
    return parts.save();
  }

  @Override
  public BoostedClassifier withThreads(int threads) {
    return new BoostedClassifier(
        new ClassifierParts(
            parts.learner(), parts.ensemble().withThreads(threads), parts.link(), parts.levels()));
  }

  @Override
  public Schema schema() {
    return parts.ensemble().schema();
  }

  @Override
  public double[] probabilities(Row row) {
    return probabilitiesOf(parts.ensemble().scores(row));
  }

  @Override
  public double[][] probabilities(Table table) {
    return parts.ensemble().predict(table, this::probabilitiesOf);
  }

  @Override
  public double[] logOdds(Row row) {
    return logOddsOf(parts.ensemble().scores(row));
  }

  @Override
  public double[][] logOdds(Table table) {
    return parts.ensemble().predict(table, this::logOddsOf);
  }

  /**
   * Each feature's part in the score of a class.
   *
   * @throws InvalidInputException if the class has no score, or the weak learner is not built in
   */
  public Explanation explain(Row row, String label) {
    return Readings.explanation(parts.ensemble(), outputOf(label), signOf(label), row);
  }

  /** The linear part of a class's score; all of it when the weak learner is linear. */
  public LinearEquation equation(String label) {
    return Readings.equation(parts.ensemble(), outputOf(label), signOf(label));
  }

  @Override
  public int rounds() {
    return parts.ensemble().rounds();
  }

  @Override
  public double[] heldOutLosses() {
    return parts.ensemble().heldOutLosses();
  }

  @Override
  public Map<String, Double> importance() {
    return Readings.importance(parts.ensemble());
  }

  private double[] probabilitiesOf(double[] scores) {
    return byLevel(parts.link().probabilities(scores), 0);
  }

  private double[] logOddsOf(double[] scores) {
    return byLevel(parts.link().logOdds(scores), Double.NEGATIVE_INFINITY);
  }

  private double[] byLevel(double[] byClass, double withoutRows) {
    double[] byLevel = new double[classes().size()];
    Arrays.fill(byLevel, withoutRows);
    for (int label = 0; label < byClass.length; label++) {
      byLevel[levelOfClass[label]] = byClass[label];
    }
    return byLevel;
  }

  private int outputOf(String label) {
    int index = parts.levels().indexOf(schema().target().indexOf(label));
    if (index < 0 || levelOfClass.length == 1) {
      List<String> fitted = parts.levels().stream().map(classes()::get).toList();
      throw new InvalidInputException(
          "the class '"
              + label
              + "' has no score; the model was fitted to "
              + Checks.listed(fitted));
    }
    return levelOfClass.length == 2 ? 0 : index;
  }

  private double signOf(String label) {
    return parts.classOf(outputOf(label)).equals(label) ? 1 : -1;
  }

  @Override
  public String toString() {
    List<String> titles =
        IntStream.range(0, parts.ensemble().outputs().size())
            .mapToObj(output -> "Score of '" + parts.classOf(output) + "'")
            .toList();
    return EnsembleText.of(parts.learner(), parts.ensemble(), titles);
  }

  private Object writeReplace() {
    return new Serialized(save());
  }

  private record Serialized(SavedModel saved) implements Serializable {
    private Object readResolve() {
      return load(saved);
    }
  }
}
