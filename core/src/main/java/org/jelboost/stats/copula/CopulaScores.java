package org.jelboost.stats.copula;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Vectors;

/** The estimating functions of the t-copula and their pseudo-values, for three rows or more. */
final class CopulaScores {
  private final int n;
  private final int[] first;
  private final int[] second;
  private final double tiedShare;
  private final double rho;
  private final double[] rhoWithout;

  CopulaScores(double[] xValues, double[] yValues) {
    n = xValues.length;
    Ranks x = Ranks.of(xValues);
    Ranks y = Ranks.of(yValues);
    first = doubledRanks(x);
    second = doubledRanks(y);
    tiedShare = 1 - (double) Math.min(x.groupCount(), y.groupCount()) / n;
    double[] sums = x.concordances(y);
    double total = Arrays.stream(sums).sum();
    rho = fromTau(total / n / (n - 1));
    rhoWithout = Vectors.of(n, i -> fromTau((total - 2 * sums[i]) / (n - 1) / (n - 2)));
  }

  private static int[] doubledRanks(Ranks ranks) {
    return Arrays.stream(ranks.signSums()).mapToInt(s -> (int) s + ranks.rowCount() + 1).toArray();
  }

  private static double fromTau(double tau) {
    return Math.sin(Math.PI * tau / 2);
  }

  /** Λ(ρ, ν). */
  static double tailDependence(double rho, double nu) {
    return 2
        * TDistribution.of(nu + 1).survivalProbability(Math.sqrt((nu + 1) * (1 - rho) / (1 + rho)));
  }

  double rho() {
    return rho;
  }

  /** The share of values that repeat an earlier one, in the column that has more of them. */
  double tiedShare() {
    return tiedShare;
  }

  /** Whether the density exists for the sample and for each one with a row deleted. */
  boolean hasDensity() {
    return Math.abs(rho) < 1 && Arrays.stream(rhoWithout).allMatch(r -> Math.abs(r) < 1);
  }

  /** The pseudo-values of a function of ρ̂. */
  double[] pseudoValuesOf(DoubleUnaryOperator function) {
    double whole = function.applyAsDouble(rho);
    return Vectors.of(n, i -> n * whole - (n - 1) * function.applyAsDouble(rhoWithout[i]));
  }

  /** The derivative in ν of the log pseudo-likelihood at ρ̂, in O(n) time. */
  double score(double nu) {
    Margin margin = new Margin(nu, n, tiedShare > 0);
    return n * margin.constant() + Vectors.sum(n, j -> margin.score(rho, first[j], second[j]));
  }

  /** The score less the score without each row, whose ranks and ρ̂ change too: O(n²) time. */
  double[] scorePseudoValues(double nu) {
    Margin margin = new Margin(nu, n - 1, tiedShare > 0);
    double common = score(nu) - (n - 1) * margin.constant();
    return Vectors.of(n, i -> common - scoreWithout(i, margin));
  }

  private double scoreWithout(int i, Margin margin) {
    Checks.notInterrupted();
    double sum = 0;
    for (int j = 0; j < n; j++) {
      if (j != i) {
        sum += margin.score(rhoWithout[i], rankWithout(first, i, j), rankWithout(second, i, j));
      }
    }
    return sum;
  }

  /** Deleting a lower row costs a rank, and a tied one half a rank. */
  private static int rankWithout(int[] doubled, int deleted, int row) {
    return doubled[row] - 1 - Integer.signum(doubled[row] - doubled[deleted]);
  }
}
