package org.jelboost.stats.survival;

import java.util.Arrays;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * The estimating equations of the {@link TransformationModel}, on rows in time order. Their
 * parameters are those of standardised covariates, which keeps the searches well conditioned.
 */
final class PairEquations {
  private static final int MAX_STEPS = 40;
  private static final double LONGEST_STEP = 0.5;
  private static final double NEAR = 1e-3;

  /** Takes whether row j ended before row i, with the chance of that and its gradient. */
  @FunctionalInterface
  private interface PairVisitor {
    void visit(int i, int j, double[] slopes, double outcome, double chance);
  }

  private final Lifetimes sample;
  private final TransformationModel.Errors errors;
  private final int n;

  /** By row: 1, and then the standardised covariates. */
  private final double[][] z;

  private final double[] means;
  private final double[] deviations;

  /** δ/G² for an event by the horizon, G being the chance of not yet being censored; else 0. */
  private final double[] weights;

  /** The Nelson–Aalen hazard at the horizon. */
  private final double hazard;

  PairEquations(
      Lifetimes sample, double[][] design, TransformationModel.Errors errors, double horizon) {
    this.sample = sample;
    this.errors = errors;
    n = sample.size();
    means = Vectors.of(design.length, c -> c == 0 ? 0 : Arrays.stream(design[c]).sum() / n);
    deviations = Vectors.of(design.length, c -> c == 0 ? 1 : Vectors.deviation(design[c]));
    z =
        Matrices.of(
            n, i -> Vectors.of(design.length, c -> (design[c][i] - means[c]) / deviations[c]));
    weights = new double[n];
    double uncensored = 1;
    for (int i = 0; i < n && sample.time(i) <= horizon; i++) {
      weights[i] = sample.isEvent(i) ? 1 / (uncensored * uncensored) : 0;
      uncensored *= sample.isEvent(i) ? 1 : 1 - 1.0 / (n - i);
    }
    hazard = KaplanMeierSum.ofHazard(sample, horizon).value();
  }

  /**
   * Nearly the estimate. The equations are those of least squares over the pairs, and Gauss–Newton
   * steps on that sum find its minimum where a search for any root can drift off to infinity.
   */
  double[] start() {
    double[] theta = withoutEffects();
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      double[] step = leastSquaresStep(theta);
      double length = Values.largest(step);
      if (!(length > NEAR)) {
        break;
      }
      theta = Matrices.step(theta, Math.min(1, LONGEST_STEP / length), step);
    }
    return theta;
  }

  private double[] leastSquaresStep(double[] theta) {
    double[] pull = new double[theta.length];
    double[][] information = new double[theta.length][theta.length];
    forEachPair(
        theta,
        (i, j, slopes, outcome, chance) -> {
          for (int c = 0; c < slopes.length; c++) {
            pull[c] += slopes[c] * (outcome - chance);
            for (int k = 0; k < slopes.length; k++) {
              information[c][k] += slopes[c] * slopes[k];
            }
          }
        });
    return Matrices.leastSquares(information, pull).orElse(new double[theta.length]);
  }

  private double[] withoutEffects() {
    double[] start = new double[means.length];
    start[0] =
        Math.log(errors == TransformationModel.Errors.LOGISTIC ? Math.expm1(hazard) : hazard);
    return start;
  }

  /** The linear function of these parameters that is α, for index 0, or else a coefficient. */
  double[] parameter(int index) {
    return index == 0
        ? Vectors.of(means.length, c -> c == 0 ? 1 : -means[c] / deviations[c])
        : Vectors.of(means.length, c -> c == index ? 1 / deviations[c] : 0);
  }

  /** For each equation, each row's mean W of the symmetric kernel. */
  double[][] rowMeans(double[] theta) {

    double[][] sums = new double[theta.length][n];
    double[][] observed = new double[theta.length][n];
    forEachPair(
        theta,
        (i, j, slopes, outcome, chance) -> {
          for (int c = 0; c < slopes.length; c++) {
            sums[c][i] += slopes[c] * (outcome - chance);
            sums[c][j] += slopes[c] * (outcome - chance);
            observed[c][j] += slopes[c] * outcome;
          }
        });
    for (int c = 0; c < theta.length; c++) {
      double[] row = sums[c];
      double[] effect = censoringEffect(observed[c]);
      Arrays.setAll(row, i -> (row[i] + (n - 2) * effect[i]) / (n - 1));
    }
    return sums;
  }

  /** The jackknife pseudo-values of the kernel's mean. */
  double[][] pseudoValues(double[] theta) {
    double[][] values = rowMeans(theta);
    for (double[] row : values) {
      double total = Arrays.stream(row).sum();
      Arrays.setAll(row, i -> (2 * (n - 1) * row[i] - total) / (n - 2));
    }
    return values;
  }

  private void forEachPair(double[] theta, PairVisitor visitor) {
    double[] risks = Vectors.of(n, i -> Math.exp(Vectors.dot(z[i], theta)));
    double[] slopes = new double[theta.length];
    for (int j = 0; j < n; j++) {
      Checks.notInterrupted();
      for (int i = 0; i < n; i++) {
        if (i != j) {
          PairChance chance = PairChance.of(errors, risks[j], risks[i]);
          for (int c = 0; c < slopes.length; c++) {
            slopes[c] = chance.byAlpha() * z[j][c] + chance.byOther() * (z[i][c] - z[j][c]);
          }
          visitor.visit(i, j, slopes, outcome(i, j), chance.value());
        }
      }
    }
  }

  /** Two events at one time each come first by half. */
  private double outcome(int i, int j) {
    boolean tied = sample.time(i) == sample.time(j) && sample.isEvent(i);
    return weights[j] * (tied ? 0.5 : i > j ? 1 : 0);
  }

  /** d = 2∫q/π dM: what each row does to an equation through the estimate of G. */
  private double[] censoringEffect(double[] observed) {
    double[] effect = new double[n];
    double later = 0;
    for (int i = n - 1; i >= 0; i--) {
      effect[i] = sample.isEvent(i) ? 0 : 2 * later / ((n - 1.0) * (n - i));
      later += observed[i];
    }
    double expected = 0;
    for (int i = 0; i < n; i++) {
      expected += effect[i] / (n - i);
      effect[i] -= expected;
    }
    return effect;
  }
}
