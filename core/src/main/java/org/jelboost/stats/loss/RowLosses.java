package org.jelboost.stats.loss;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.loss.SmoothQuantileLoss;
import org.jelboost.model.ClassificationModel;

/**
 * A measure of each row's prediction, whose mean judges a model. A row whose truth is NaN is left
 * out. Instances are immutable.
 */
public final class RowLosses {
  /** Keeps one confident mistake from making the log loss infinite; it costs 34.5. */
  private static final double LEAST_PROBABILITY = 1e-15;

  private final double[] losses;
  private final double[] weights;

  private RowLosses(double[] losses, double[] weights) {
    this.losses = losses;
    this.weights = weights;
  }

  /** τr for a residual r = y − q ≥ 0, else (τ − 1)r, where q predicts the quantile at level τ. */
  public static RowLosses pinball(double[] targets, double[] predictions, double level) {
    Checks.insideUnit("a quantile", level);
    return of(
        targets,
        predictions.length,
        row -> SmoothQuantileLoss.pinball(targets[row] - predictions[row], level));
  }

  /** 1 where the target is at or below the prediction. The mean should be the quantile's level. */
  public static RowLosses coverage(double[] targets, double[] predictions) {
    return of(targets, predictions.length, row -> targets[row] <= predictions[row] ? 1 : 0);
  }

  /**
   * 1 where the most probable class is not the row's.
   *
   * @param labels each row's index in {@code classes}
   * @param probabilities by row, in the order of {@code classes}
   */
  public static RowLosses error(double[] labels, double[][] probabilities, List<String> classes) {
    return of(
        labels,
        probabilities.length,
        row ->
            ClassificationModel.mostProbable(probabilities[row], classes) == labels[row] ? 0 : 1);
  }

  /** −ln p, where p, taken as at least 1e-15, is the probability of the row's class. */
  public static RowLosses logLoss(double[] labels, double[][] probabilities) {
    return of(
        labels,
        probabilities.length,
        row -> -Math.log(Math.max(LEAST_PROBABILITY, probabilities[row][(int) labels[row]])));
  }

  /** The same losses with row weights, which must be finite and not negative. */
  public RowLosses withWeights(double[] rowWeights) {
    checkLength(rowWeights.length, "weights", losses.length);
    double[] kept = new double[losses.length];
    for (int row = 0; row < kept.length; row++) {
      Checks.nonNegative("a row's weight", rowWeights[row]);
      kept[row] = Double.isNaN(losses[row]) ? 0 : rowWeights[row];
    }
    return new RowLosses(losses, kept);
  }

  /** The weighted mean; NaN if no row has a truth and a positive weight. */
  public double mean() {
    double sum = 0;
    double total = 0;
    for (int row = 0; row < losses.length; row++) {
      sum += weights[row] > 0 ? weights[row] * losses[row] : 0;
      total += weights[row];
    }
    return sum / total;
  }

  private static RowLosses of(double[] truths, int predictions, IntToDoubleFunction loss) {
    checkLength(predictions, "predictions", truths.length);
    double[] losses = new double[truths.length];
    Arrays.setAll(losses, row -> Double.isNaN(truths[row]) ? Double.NaN : loss.applyAsDouble(row));
    return new RowLosses(
        losses, Arrays.stream(truths).map(truth -> Double.isNaN(truth) ? 0 : 1).toArray());
  }

  private static void checkLength(int length, String what, int rows) {
    if (length != rows) {
      throw new InvalidInputException(
          "there are " + length + " " + what + " for " + rows + " rows");
    }
  }
}
