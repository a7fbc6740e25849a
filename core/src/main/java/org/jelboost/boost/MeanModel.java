package org.jelboost.boost;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.ensemble.EnsembleText;
import org.jelboost.internal.ensemble.MeanParts;
import org.jelboost.model.SavedModel;
import org.jelboost.stats.internal.Vectors;

/** The conditional mean of a numeric target, from {@link MeanBoost}. */
public final class MeanModel implements BoostedModel {
  private static final long serialVersionUID = 1;

  private final transient MeanParts parts;

  MeanModel(MeanParts parts) {
    this.parts = parts;
  }

  /**
   * The model that {@link #save()} gave.
   *
   * @throws InvalidInputException if it is damaged, too new or another kind of model
   */
  public static MeanModel load(SavedModel saved) {
    return new MeanModel(MeanParts.load(saved));
  }

  @Override
  public SavedModel save() {
    return parts.save();
  }

  @Override
  public MeanModel withThreads(int threads) {
    return new MeanModel(new MeanParts(parts.learner(), parts.ensemble().withThreads(threads)));
  }

  @Override
  public Schema schema() {
    return parts.ensemble().schema();
  }

  /** The expected target of a row. */
  public double predict(Row row) {
    return parts.ensemble().scores(row)[0];
  }

  /** The expected target of every row. */
  public double[] predict(Table table) {
    double[][] scores = parts.ensemble().predict(table, UnaryOperator.identity());
    return Vectors.of(scores.length, row -> scores[row][0]);
  }

  /**
   * Each feature's part in the prediction.
   *
   * @throws InvalidInputException if the weak learner is not built in
   */
  public Explanation explain(Row row) {
    return Readings.explanation(parts.ensemble(), 0, 1, row);
  }

  /** The linear part of the prediction; all of it when the weak learner is linear. */
  public LinearEquation equation() {
    return Readings.equation(parts.ensemble(), 0, 1);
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

  @Override
  public String toString() {
    return EnsembleText.of(parts.learner(), parts.ensemble(), List.of("Mean"));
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
