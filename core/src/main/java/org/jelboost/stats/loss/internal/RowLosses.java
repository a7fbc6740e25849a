package org.jelboost.stats.loss.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Contributions;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;
import org.jelboost.internal.loss.SmoothQuantileLoss;
import org.jelboost.internal.order.ByName;
import org.jelboost.stats.internal.RowMeans;
import org.jelboost.stats.internal.Vectors;

/**
 * A measure of each row's prediction, whose mean judges a model. A row whose truth is NaN is left
 * out. Instances are immutable.
 */
public final class RowLosses {
  /** Keeps one confident mistake from making the log loss infinite; it costs 34.5. */
  private static final double LEAST_PROBABILITY = 1e-15;

  private final double[] losses;
  private final double[] weights;
  private final Bounds bounds;

  /** Values that rise with the losses; finer ones where a loss is only 0 or 1. */
  private final double[] margins;

  /**
   * The values that a loss can have.
   *
   * @param power that of the target with which it grows. The target's tail may be of any length.
   */
  private record Bounds(double least, double most, int power) {
    static final Bounds UNIT = new Bounds(0, 1, 0);
    static final Bounds LOGARITHMIC = new Bounds(0, Double.POSITIVE_INFINITY, 0);
    static final Bounds LINEAR = new Bounds(0, Double.POSITIVE_INFINITY, 1);
    static final Bounds SQUARED = new Bounds(0, Double.POSITIVE_INFINITY, 2);

    /** The highest power of the target is the same for both models, and cancels. */
    Bounds minus(Bounds other) {
      return new Bounds(least - other.most, most - other.least, Math.max(0, power - 1));
    }
  }

  private RowLosses(double[] losses, double[] weights, Bounds bounds, double[] margins) {
    this.losses = losses;
    this.weights = weights;
    this.bounds = bounds;
    this.margins = margins;
  }

  /** |y − prediction|. */
  public static RowLosses absoluteError(double[] targets, double[] predictions) {
    return of(
        targets,
        predictions.length,
        Bounds.LINEAR,
        row -> Math.abs(targets[row] - predictions[row]));
  }

  /** (y − prediction)². */
  public static RowLosses squaredError(double[] targets, double[] predictions) {
    return of(
        targets,
        predictions.length,
        Bounds.SQUARED,
        row -> Math.pow(targets[row] - predictions[row], 2));
  }

  /** τr for a residual r = y − q ≥ 0, else (τ − 1)r, where q predicts the quantile at level τ. */
  public static RowLosses pinball(double[] targets, double[] predictions, double level) {
    Checks.insideUnit("a quantile", level);
    return of(
        targets,
        predictions.length,
        Bounds.LINEAR,
        row -> SmoothQuantileLoss.pinball(targets[row] - predictions[row], level));
  }

  /** 1 where the target is at or below the prediction. The mean should be the quantile's level. */
  public static RowLosses coverage(double[] targets, double[] predictions) {
    return of(
            targets,
            predictions.length,
            Bounds.UNIT,
            row -> indicator(targets[row] <= predictions[row], predictions[row]))
        .withMargins(Vectors.of(targets.length, row -> predictions[row] - targets[row]));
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
        Bounds.UNIT,
        row -> ByName.mostProbable(probabilities[row], classes) == labels[row] ? 0 : 1);
  }

  /** 1 where the index of the predicted class is not that of the row's. */
  public static RowLosses error(double[] labels, double[] predicted) {
    return of(
        labels,
        predicted.length,
        Bounds.UNIT,
        row -> indicator(predicted[row] != labels[row], predicted[row]));
  }

  /** −ln p, where p, taken as at least 1e-15, is the probability of the row's class. */
  public static RowLosses logLoss(double[] labels, double[][] probabilities) {
    return of(
        labels,
        probabilities.length,
        Bounds.LOGARITHMIC,
        row ->
            -Math.log(Math.max(LEAST_PROBABILITY, probability(probabilities[row], labels[row]))));
  }

  /** Each row's mean over losses of one kind, with the weights of the first. */
  public static RowLosses average(List<RowLosses> parts) {
    RowLosses first = parts.get(0);
    double[] means = new double[first.losses.length];
    for (RowLosses part : parts) {
      Arrays.setAll(means, row -> means[row] + part.losses[row]);
    }
    Arrays.setAll(means, row -> means[row] / parts.size());
    return new RowLosses(means, first.weights, first.bounds, first.margins);
  }

  /** The same errors, with the losses of the same rows that say how near each came to being one. */
  public RowLosses gradedBy(RowLosses finer) {
    return withMargins(finer.losses);
  }

  /** A row that has no margin keeps its loss for one. */
  private RowLosses withMargins(double[] finer) {
    return new RowLosses(
        losses,
        weights,
        bounds,
        Vectors.of(losses.length, row -> Double.isNaN(finer[row]) ? losses[row] : finer[row]));
  }

  /** The same losses with row weights, which must be finite and not negative. */
  public RowLosses withWeights(double[] rowWeights) {
    Checks.sameLength(rowWeights.length, "weights", losses.length);
    double[] kept = new double[losses.length];
    for (int row = 0; row < kept.length; row++) {
      Checks.nonNegative("a row's weight", rowWeights[row]);
      kept[row] = weights[row] == 0 ? 0 : rowWeights[row];
    }
    return new RowLosses(losses, kept, bounds, margins);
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

  /**
   * The mean with its interval and tests, for a fixed model on independent rows whose weights are
   * counts, or else sampling weights if any is fractional.
   */
  public Estimate estimate(EmpiricalLikelihood likelihood) {
    return estimate(
        likelihood,
        new RowMeans(StudyDesign.INDEPENDENT, RowWeights.areWhole(weights), 1, likelihood.level()));
  }

  /**
   * The mean with its interval. A row without a prediction is left out, and counted in a warning.
   */
  public Estimate estimate(EmpiricalLikelihood likelihood, RowMeans means) {
    Contributions rows = contributions();
    Estimate estimate = ofPredicted(rows, likelihood, means);
    long missing =
        IntStream.range(0, losses.length).filter(row -> rows.weights()[row] < weights[row]).count();
    if (missing == 0) {
      return estimate;
    }
    String count = missing + (missing == 1 ? " row was" : " rows were");
    return estimate.toBuilder().warning(count + " left out for a missing (NaN) prediction").build();
  }

  /** The losses of the rows that have a prediction. */
  public Contributions contributions() {
    double[] predicted =
        Vectors.of(losses.length, row -> Double.isNaN(losses[row]) ? 0 : weights[row]);
    return Contributions.ofMean(losses, predicted, bounds.least(), bounds.most());
  }

  private Estimate ofPredicted(Contributions rows, EmpiricalLikelihood likelihood, RowMeans means) {
    int[] used = rows.members();
    try {
      requireCountable(used, means.areCounts());
    } catch (InvalidInputException refusal) {
      return Estimate.builder("el", likelihood.level())
          .value(rows.estimate())
          .status(Status.UNDEFINED, String.valueOf(refusal.getMessage()))
          .build();
    }
    // Someone who chose a variant or a calibration still gets it where it applies.
    if (likelihood.isPlain() || !means.isPlain()) {
      return bounds.equals(Bounds.UNIT)
          ? means.share(rows, margins)
          : means.mean(rows, margins, bounds.power() > 0);
    }

    double[] values = Vectors.gather(losses, used);
    Equation mean =
        Double.isFinite(bounds.most())
            ? Equation.ofBoundedMean(values, bounds.least(), bounds.most())
            : Equation.ofMean(values).withRange(bounds.least(), bounds.most());
    return likelihood.of(mean.withFrequencies(Vectors.gather(weights, used)));
  }

  /**
   * This model's loss minus another's, row by row. Its {@linkplain #estimate estimate} is the
   * paired difference, and {@code pValue(0)} tests that the models are equally good. A row that
   * either leaves out is left out.
   *
   * @throws InvalidInputException if the rows differ in number or weight
   */
  public RowLosses minus(RowLosses other) {
    Checks.sameLength(other.losses.length, "losses of the second model", losses.length);
    double[] differences = new double[losses.length];
    double[] shared = new double[losses.length];
    for (int row = 0; row < shared.length; row++) {
      shared[row] = Math.min(weights[row], other.weights[row]);
      if (shared[row] > 0 && weights[row] != other.weights[row]) {
        throw new InvalidInputException(
            "a paired difference needs equal weights, but they differ in row " + (row + 1));
      }
      differences[row] =
          Double.isInfinite(losses[row]) ? losses[row] : losses[row] - other.losses[row];
    }
    return new RowLosses(
        differences,
        shared,
        bounds.minus(other.bounds),
        Vectors.of(
            shared.length,
            row -> margins[row] == other.margins[row] ? 0 : margins[row] - other.margins[row]));
  }

  private void requireCountable(int[] used, boolean areCounts) {
    if (areCounts) {
      Checks.wholeWeights(weights);
    }
    for (int row : used) {
      if (!Double.isFinite(losses[row])) {
        throw new InvalidInputException("the loss in row " + (row + 1) + " is not finite");
      }
    }
  }

  private static double indicator(boolean holds, double prediction) {
    if (Double.isNaN(prediction)) {
      return Double.NaN;
    }
    return holds ? 1 : 0;
  }

  private static double probability(double[] ofClass, double label) {
    if (!(label >= 0 && label < ofClass.length && label == Math.rint(label))) {
      throw new InvalidInputException(
          "a label must be NaN or the index of one of the %d classes, but is %s"
              .formatted(ofClass.length, Checks.plain(label)));
    }
    return ofClass[(int) label];
  }

  private static RowLosses of(
      double[] truths, int predictions, Bounds bounds, IntToDoubleFunction loss) {
    Checks.sameLength(predictions, "predictions", truths.length);
    double[] losses = new double[truths.length];
    Arrays.setAll(losses, row -> Double.isNaN(truths[row]) ? Double.NaN : loss.applyAsDouble(row));
    return new RowLosses(
        losses,
        Arrays.stream(truths).map(truth -> Double.isNaN(truth) ? 0 : 1).toArray(),
        bounds,
        losses);
  }
}
