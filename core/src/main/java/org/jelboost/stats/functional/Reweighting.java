package org.jelboost.stats.functional;

import java.util.Arrays;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * Finds the likeliest probabilities under which a functional has a given value, by solving its
 * linearisation again and again. At the optimum the linear problem has the same likelihood, so its
 * estimating values let the engine calibrate and invert the statistic.
 */
final class Reweighting {
  private static final int MAX_PASSES = 300;
  private static final int HALVINGS = 30;
  private static final double TOLERANCE = 1e-10;

  /** The relative error that will do when rounding or the limit on passes ends a search. */
  private static final double ACCEPTABLE = 1e-5;

  /** The constraint is not convex, and above this statistic local optima have been seen. */
  private static final double DOUBTFUL = 10;

  private static final double ROUNDING = 1e-13;
  private static final int RESTARTS = 8;

  /** The statistic, and values with that likelihood of having mean 0. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Outcome(double statistic, double[] values) {}

  private final Functional functional;
  private final double[] counts;
  private final double total;
  private final double[] observed;

  Reweighting(Functional functional, double[] counts) {
    this.functional = functional;
    this.counts = counts;
    total = Arrays.stream(counts).sum();
    observed = Vectors.of(counts.length, i -> counts[i] / total);
  }

  double estimate() {
    return functional.value(observed);
  }

  /** Each value's influence on the estimate; all 0 if they differ only by rounding. */
  double[] influence() {
    double[] gradient = functional.gradient(observed);
    double[] centred = Matrices.minus(gradient, Vectors.dot(gradient, observed));
    return Values.largest(centred) < ROUNDING * Values.largest(gradient)
        ? new double[centred.length]
        : centred;
  }

  /** The estimating values: of one sign if the target is out of reach, NaN after a stall. */
  double[] valuesAt(double target) {
    Outcome best = descend(observed, target);
    int restarts = best.statistic <= DOUBTFUL ? 0 : Math.min(RESTARTS, counts.length);
    for (int restart = 0; restart < restarts; restart++) {
      int heap = (int) (restart * (counts.length - 1L) / (restarts - 1));
      Outcome other =
          descend(
              Vectors.of(counts.length, i -> 0.3 * observed[i] + (i == heap ? 0.7 : 0)), target);
      if (other.statistic < best.statistic
          || (Double.isNaN(best.statistic) && Double.isFinite(other.statistic))) {
        best = other;
      }
    }
    return best.values;
  }

  private Outcome descend(double[] start, double target) {
    double[] p = start;
    Outcome last = failed(false, target);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      Checks.notInterrupted();
      double[] gradient = functional.gradient(p);
      double[] centred = Matrices.minus(gradient, Vectors.dot(gradient, p));
      double wanted = target - functional.value(p);
      if (!Double.isFinite(Values.largest(centred) + wanted)) {
        break;
      }
      Sample sample = Sample.of(centred, counts);
      double move =
          Math.max(sample.moments().min() / 2, Math.min(sample.moments().max() / 2, wanted));
      last = failed(move != wanted, target);
      ScalarSolver.Solution solution = ScalarSolver.ofMean(sample, move);
      if (!Double.isFinite(solution.statistic())) {
        break;
      }
      double lambda = solution.multiplier();
      double[] z = Matrices.minus(centred, move);
      double[] toward =
          Matrices.step(Vectors.of(z.length, i -> observed[i] / (1 + lambda * z[i])), -1, p);
      double error = move == wanted ? remaining(p, toward) : Double.POSITIVE_INFINITY;
      if (error < ACCEPTABLE * Math.max(1, solution.statistic())) {
        last = new Outcome(solution.statistic(), z);
      }
      double length = error < TOLERANCE ? 0 : stepLength(p, toward, lambda);
      if (length == 0) {
        break;
      }
      p = Matrices.step(p, length, toward);
    }
    return last;
  }

  /** The squared length of a step, which is about the error that is left in the statistic. */
  private double remaining(double[] p, double[] toward) {
    return Vectors.sum(p.length, i -> counts[i] * Math.pow(toward[i] / p[i], 2));
  }

  /** A search that ends while the target is beyond its linearisation's reach has met the edge. */
  private Outcome failed(boolean outOfReach, double target) {
    return outOfReach
        ? new Outcome(Double.POSITIVE_INFINITY, Vectors.filled(counts.length, estimate() - target))
        : new Outcome(Double.NaN, Vectors.filled(counts.length, Double.NaN));
  }

  /** The power of ½ with the least merit; 0 if none improves on staying. */
  private double stepLength(double[] p, double[] toward, double lambda) {
    double least = merit(p, lambda);
    double best = 0;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double length = Math.scalb(1.0, -halving);
      double merit = merit(Matrices.step(p, length, toward), lambda);
      if (merit < least) {
        least = merit;
        best = length;
      } else if (best > 0) {
        break;
      }
    }
    return best;
  }

  /** The Lagrangian. A penalty on the distance to the target stalls where T is curved. */
  private double merit(double[] p, double lambda) {
    return total * lambda * functional.value(p)
        - Vectors.sum(p.length, i -> counts[i] * Math.log(p[i] / observed[i]));
  }
}
