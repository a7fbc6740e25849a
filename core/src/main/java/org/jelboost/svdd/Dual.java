package org.jelboost.svdd;

import java.util.Arrays;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;

/**
 * A feasible point of the dual problem, which is to minimise ½α′(D + 2K)α − α′ diag K subject to Σα
 * = 1 and α ≥ 0. D is diagonal, with 1 / (2C · weight).
 *
 * <p>At the optimum the gradient is level on the support vectors, and no lower elsewhere.
 */
final class Dual {
  final KernelPoints sample;
  final KernelColumns columns;
  final double[] alphas;
  final double[] gradient;

  /** The diagonal of D. */
  final double[] softness;

  private final Workers workers;
  private double ridge;

  Dual(KernelPoints sample, double[] start, double ridge, Workers workers) {
    this(new KernelColumns(sample, KernelColumns.defaultBytes()), sample, start, ridge, workers);
  }

  Dual(KernelColumns columns, KernelPoints sample, double[] start, double ridge, Workers workers) {
    this.sample = sample;
    this.columns = columns;
    this.workers = workers;
    this.alphas = new double[start.length];
    this.gradient = new double[start.length];
    this.softness = new double[start.length];
    setRidge(ridge);
    moveTo(start);
  }

  /** 1 / 2C. */
  double ridge() {
    return ridge;
  }

  void setRidge(double newRidge) {
    ridge = newRidge;
    for (int i = 0; i < alphas.length; i++) {
      double soft = newRidge / sample.weights[i];
      gradient[i] += (soft - softness[i]) * alphas[i];
      softness[i] = soft;
    }
  }

  void prefetch(int[] indexes) {
    columns.prefetch(indexes, workers);
  }

  void moveTo(double[] newAlphas) {
    System.arraycopy(newAlphas, 0, alphas, 0, alphas.length);
    Arrays.setAll(gradient, i -> softness[i] * alphas[i] - sample.diagonal[i]);
    int[] support = Centre.support(alphas);
    prefetch(support);
    for (int vector : support) {
      Checks.notInterrupted();
      double[] column = columns.get(vector);
      double factor = 2 * alphas[vector];
      for (int i = 0; i < column.length; i++) {
        gradient[i] += factor * column[i];
      }
    }
  }

  /** Moves {@code amount} of α from one point to another, whose column the caller has at hand. */
  void transfer(int from, int to, double[] toColumn, double amount) {
    double[] fromColumn = columns.get(from);
    double factor = 2 * amount;
    for (int i = 0; i < toColumn.length; i++) {
      gradient[i] += factor * (toColumn[i] - fromColumn[i]);
    }
    alphas[from] -= amount;
    alphas[to] += amount;
    gradient[from] -= softness[from] * amount;
    gradient[to] += softness[to] * amount;
    if (alphas[from] == 0) {
      columns.release(from);
    }
  }

  /** The mean gradient over the support vectors. */
  double level() {
    return Cholesky.dot(alphas, gradient, alphas.length);
  }

  double objective() {
    return (level() - Cholesky.dot(alphas, sample.diagonal, alphas.length)) / 2;
  }

  double supportWeight() {
    return Arrays.stream(KernelPoints.gather(sample.weights, Centre.support(alphas))).sum();
  }

  /** d²(xᵢ) less the slack Dᵢαᵢ, which at the optimum is the same for every support vector. */
  double squaredRadius() {
    return squaredNorm() - level();
  }

  Centre centre() {
    return Centre.of(sample, alphas, squaredNorm());
  }

  /** α′Kα. */
  private double squaredNorm() {
    double sum = 0;
    for (int i = 0; i < alphas.length; i++) {
      sum += alphas[i] * (gradient[i] - softness[i] * alphas[i] + sample.diagonal[i]);
    }
    return sum / 2;
  }
}
