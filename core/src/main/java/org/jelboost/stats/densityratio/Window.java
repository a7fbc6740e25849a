package org.jelboost.stats.densityratio;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Checks;
import org.jelboost.internal.loss.Link;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows near one value of the index, and their weighted likelihood.
 *
 * <p>A multiple of ψ(φ) = (1 + γφ)^(1/γ) is ψ of another linear φ. The Lagrange multiplier of the
 * local empirical likelihood is therefore the share of cases in the window, and what remains is a
 * binary regression with odds ψ(ξ′x) times a known factor.
 */
final class Window {
  private static final double TOLERANCE = 1e-5;
  private static final double ROUNDING = 1e-12;
  private static final int HALVINGS = 30;
  private static final int ENOUGH_CLUSTERS = 30;

  /** Newton's method converges well within this, unless the classes are separated. */
  private static final int NEWTON_STEPS = 25;

  private static final int SCORING_STEPS = 100;

  /** Where a search ended, and whether that is a maximum. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Solution(double[] xi, boolean converged) {}

  /** In standard deviations of the index; infinite for constant coefficients. */
  final double bandwidth;

  private final Cohort cohort;
  private final double power;
  private final int[] rows;

  /** Each row's kernel weight times its own, for all of the cohort. */
  private final double[] k;

  /** For each of the rows, z and then z(W − w₀) in units of {@link #slopeUnit}. */
  private final double[][] x;

  private final double offset;

  private Window(Cohort cohort, double centre, double bandwidth, double power) {
    this.cohort = cohort;
    this.bandwidth = bandwidth;
    this.power = power;
    double[] u = Vectors.of(cohort.size(), row -> (cohort.w()[row] - centre) / bandwidth);
    k = Vectors.of(u.length, row -> cohort.weights()[row] * Math.max(0, 1 - u[row] * u[row]));
    rows = IntStream.range(0, k.length).filter(row -> k[row] > 0).toArray();
    x =
        Matrices.of(
            rows.length,
            i -> regressors(cohort.z()[rows[i]], u[rows[i]] * bandwidth / slopeUnit()));
    offset = cohort.logOdds(offsetWeights());
  }

  /** All rows, with constant coefficients. */
  static Window whole(Cohort cohort, double power) {
    return new Window(cohort, 0, Double.POSITIVE_INFINITY, power);
  }

  /** Epanechnikov weights, widened until they take in both classes and two rows a coefficient. */
  static Window around(Cohort cohort, double centre, double bandwidth, double power) {
    int needed = Math.min(cohort.size(), 2 * cohort.width());
    for (double width = bandwidth; ; width *= 1.5) {
      int[] counts = new int[2];
      for (int row = 0; row < cohort.size(); row++) {
        counts[(int) cohort.y()[row]] += Math.abs(cohort.w()[row] - centre) < width ? 1 : 0;
      }
      if (counts[0] > 0 && counts[1] > 0 && counts[0] + counts[1] >= needed) {
        return new Window(cohort, centre, width, power);
      }
    }
  }

  /** log ψ(φ); −∞ where ψ would not be positive. */
  static double logRatio(double phi, double power) {
    return power == 0 ? phi : Math.log1p(Math.max(-1, power * phi)) / power;
  }

  /** The step in the index that a slope is for. In steps of a wide h, a ridge would crush it. */
  double slopeUnit() {
    return Math.min(1, bandwidth);
  }

  int size() {
    return rows.length;
  }

  /** The mean log likelihood of the rows' classes; −∞ if ψ is not positive on one. */
  double meanLogLikelihood(double[] coefficients) {
    return objective(padded(coefficients), 0) / Arrays.stream(k).sum();
  }

  /**
   * The paper's local empirical likelihood Σk y log r − Σk log(1 + λ(r − 1)), for Σk = 1 and r =
   * κψ.
   */
  double empiricalLikelihood(double[] coefficients) {
    double[] xi = padded(coefficients);
    double[] logs = Vectors.of(rows.length, i -> logOdds(i, Matrices.dot(x[i], xi)) - offset);
    double[] ratios = Vectors.of(rows.length, i -> Math.exp(logs[i]));
    if (!Double.isFinite(Values.largest(logs) + Values.largest(ratios))) {
      return Double.NEGATIVE_INFINITY;
    }
    Sample sample = Sample.of(ratios, Vectors.gather(k, rows));
    double statistic = ScalarSolver.ofMean(sample, 1).statistic();
    double ofCases = Vectors.sum(rows.length, i -> k[rows[i]] * cohort.y()[rows[i]] * logs[i]);
    return (ofCases - statistic / 2) / sample.moments().weight();
  }

  /** Each row's probability of being a case. */
  double[] probabilities(double[] xi) {
    return Vectors.of(rows.length, i -> probability(i, Matrices.dot(x[i], xi)));
  }

  /**
   * Fisher scoring, with half the ridge times each squared coefficient but the first as penalty.
   */
  Solution maximise(double[] start, double ridge) {
    double[] xi = padded(start);
    double value = objective(xi, ridge);
    for (int left = power == 0 ? NEWTON_STEPS : SCORING_STEPS; left > 0; left--) {
      Checks.notInterrupted();
      double[] gradient = new double[xi.length];
      DecompositionSolver information = information(xi, ridge, gradient);
      if (information == null) {
        break;
      }
      double[] step = information.solve(new ArrayRealVector(gradient, false)).toArray();
      double length = 2;
      double reached = Double.NaN;
      double floor = value - ROUNDING * Math.abs(value);
      for (int halving = 0; halving < HALVINGS && !(reached >= floor); halving++) {
        length /= 2;
        reached = objective(Matrices.step(xi, length, step), ridge);
      }
      if (!(reached >= floor)) {
        break;
      }
      xi = Matrices.step(xi, length, step);
      value = reached;
      if (Values.largest(step) < TOLERANCE) {
        return new Solution(xi, true);
      }
    }
    return new Solution(xi, false);
  }

  /**
   * The sandwich covariance, in which the offset counts as estimated; empty if it is singular. It
   * is that of the rows, or of their groups or blocks of time where that is larger.
   */
  Optional<RealMatrix> covariance(double[] xi, double ridge) {
    DecompositionSolver information = information(xi, ridge, new double[xi.length]);
    if (information == null) {
      return Optional.empty();
    }
    double[] zero = new double[xi.length];
    double[][] scores = new double[cohort.size()][];
    Arrays.fill(scores, zero);
    double[] byOffset = new double[xi.length];
    for (int i = 0; i < rows.length; i++) {
      double phi = Matrices.dot(x[i], xi);
      double p = probability(i, phi);
      double weight = k[rows[i]] / (1 + power * phi);
      scores[rows[i]] = Matrices.step(zero, weight * (cohort.y()[rows[i]] - p), x[i]);
      byOffset = Matrices.step(byOffset, weight * p * (1 - p), x[i]);
    }
    double[] weights = offsetWeights();
    double share = 1 / (1 + Math.exp(-offset));
    double spread = Arrays.stream(weights).sum() * share * (1 - share);
    for (int row = 0; row < scores.length; row++) {
      double onOffset = weights[row] * (cohort.y()[row] - share) / spread;
      scores[row] = Matrices.step(scores[row], -onOffset, byOffset);
    }
    BlockRealMatrix bread = new BlockRealMatrix(information.getInverse().getData());
    RealMatrix widest = sandwich(bread, scores, 1);
    for (Buckets clusters : cohort.clusterings()) {
      int count = clusters.count();
      RealMatrix clustered =
          sandwich(bread, sums(scores, clusters), count / Math.max(1, count - 1.0));
      widest = clustered.getTrace() > widest.getTrace() ? clustered : widest;
    }
    return Optional.of(widest);
  }

  private static RealMatrix sandwich(BlockRealMatrix bread, double[][] scores, double factor) {
    Squares meat = new Squares(bread.getRowDimension());
    for (double[] score : scores) {
      meat.add(factor, score);
    }
    return bread.multiply(new BlockRealMatrix(meat.finish())).multiply(bread);
  }

  private static double[][] sums(double[][] scores, Buckets clusters) {
    double[][] sums = new double[clusters.count()][scores[0].length];
    for (int cluster = 0; cluster < sums.length; cluster++) {
      for (int row : clusters.get(cluster)) {
        sums[cluster] = Matrices.step(sums[cluster], 1, scores[row]);
      }
    }
    return sums;
  }

  /** Whether the covariance rests on too few groups or blocks of time to be taken as known. */
  boolean hasFewClusters() {
    return cohort.clusterings().stream().anyMatch(clusters -> clusters.count() < ENOUGH_CLUSTERS);
  }

  /** The factored information, or null if it is singular. Also fills in the gradient. */
  private @Nullable DecompositionSolver information(double[] xi, double ridge, double[] gradient) {
    Squares squares = new Squares(xi.length);
    for (int i = 0; i < rows.length; i++) {
      double phi = Matrices.dot(x[i], xi);
      double p = probability(i, phi);
      double slope = 1 / (1 + power * phi);
      double pull = k[rows[i]] * slope * (cohort.y()[rows[i]] - p);
      for (int j = 0; j < xi.length; j++) {
        gradient[j] += pull * x[i][j];
      }
      squares.add(k[rows[i]] * slope * slope * p * (1 - p), x[i]);
    }
    double[][] sums = squares.finish();
    for (int j = 1; j < xi.length; j++) {
      gradient[j] -= ridge * xi[j];
      sums[j][j] += ridge;
    }
    try {
      return new CholeskyDecomposition(
              new Array2DRowRealMatrix(sums, false), ROUNDING, ROUNDING * sums[0][0])
          .getSolver();
    } catch (MathIllegalArgumentException singular) {
      return null;
    }
  }

  private double objective(double[] xi, double ridge) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      double odds = logOdds(i, Matrices.dot(x[i], xi));
      if (!Double.isFinite(odds)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum -= k[rows[i]] * Link.softplus(cohort.y()[rows[i]] == 1 ? -odds : odds);
    }
    return sum - ridge * Vectors.sum(xi.length - 1, j -> xi[j + 1] * xi[j + 1]) / 2;
  }

  /** Estimating κ with the window's own kernel turns the window's odds into the cohort's. */
  private double[] offsetWeights() {
    return cohort.logKappa() == null ? cohort.weights() : k;
  }

  private double probability(int i, double phi) {
    return 1 / (1 + Math.exp(-logOdds(i, phi)));
  }

  private double logOdds(int i, double phi) {
    return offset
        + (cohort.logKappa() == null ? 0 : cohort.logKappa()[rows[i]])
        + logRatio(phi, power);
  }

  private double[] padded(double[] coefficients) {
    return Arrays.copyOf(coefficients, x[0].length);
  }

  private double[] regressors(double[] z, double u) {
    if (Double.isInfinite(bandwidth)) {
      return z;
    }
    double[] both = Arrays.copyOf(z, 2 * z.length);
    for (int j = 0; j < z.length; j++) {
      both[z.length + j] = z[j] * u;
    }
    return both;
  }
}
