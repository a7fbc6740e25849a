package org.jelboost.stats.casecontrol;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Minimum;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * Tests a given log odds ratio m(x), when two factors are independent among the controls, by the
 * jackknife empirical likelihood of Jing, Li, Qin and Zhou. The cases' density is exp(α + m(x))
 * times the controls', and α is profiled out. A test calls m twice for each pair of controls.
 *
 * <p><b>It cannot fit the model.</b> It checks one identity, E₀[exp m] · E₁[exp −m] = 1, which a
 * whole surface of coefficients meets, and which m = 0 meets on any data. So there are no estimates
 * or intervals for coefficients, and no test of "no effect".
 *
 * <p>Data are rows: the first factor's columns, then the second's. Instances are immutable.
 */
public final class CaseControlTest {
  private static final int FEW = 40;

  /** Terms that differ by less than this share of their size are equal. */
  private static final double ROUNDING = 1e-10;

  /** Terms of e^shift times the values, so that none overflows. */
  private record Scaled(Sample sample, double shift) {
    double logOf(double value) {
      return Math.log(Math.max(0, value)) + shift;
    }

    double logMean() {
      return logOf(sample.moments().mean());
    }

    boolean isConstant() {
      return sample.moments().max() - sample.moments().min() <= ROUNDING * sample.moments().max();
    }

    double statistic(double logMean) {
      double mean = Math.exp(logMean - shift);
      return mean > sample.moments().min() && mean < sample.moments().max()
          ? ScalarSolver.ofMean(sample, mean).statistic()
          : Double.POSITIVE_INFINITY;
    }
  }

  private final int firstColumns;

  private CaseControlTest(int firstColumns) {
    this.firstColumns = firstColumns;
  }

  /** The first factor is the first column. */
  public static CaseControlTest withDefaults() {
    return new CaseControlTest(1);
  }

  /** Sets how many leading columns make up the first factor. */
  public CaseControlTest withFirstFactorColumns(int columns) {
    return new CaseControlTest(Checks.atLeast("the first factor's columns", columns, 1));
  }

  /** Tests m = β₁x₁ + β₂x₂ + β₃x₁x₂ on rows of two numbers. */
  public Estimate of(double[][] controls, double[][] cases, double[] beta) {
    double[] b = threeNumbers(beta);
    return of(
        controls,
        cases,
        x -> {
          Checks.exactly("the number of columns", x.length, 2);
          return b[0] * x[0] + b[1] * x[1] + b[2] * x[0] * x[1];
        });
  }

  /**
   * The tests of β + step · direction, one for each step. The steps that pass need not form one
   * interval.
   */
  public List<Estimate> slice(
      double[][] controls, double[][] cases, double[] beta, double[] direction, double... steps) {
    double[] start = threeNumbers(beta);
    double[] way = threeNumbers(direction);
    return Arrays.stream(steps)
        .mapToObj(step -> of(controls, cases, Matrices.step(start, step, way)))
        .toList();
  }

  /**
   * Tests any m, on one degree of freedom. The result's value is α, given m.
   *
   * @param logOddsRatio m, which must not keep the row that it is given
   * @throws org.jelboost.InvalidInputException if rows differ in length, or a cell or m is not
   *     finite
   */
  public Estimate of(
      double[][] controls, double[][] cases, ToDoubleFunction<double[]> logOddsRatio) {
    EstimateBuilder result =
        Estimate.builder("jel", Estimate.DEFAULT_LEVEL).count(controls.length + cases.length);
    int fewer = Math.min(controls.length, cases.length);
    if (fewer < 2) {
      return result.status(Status.UNDEFINED, "the test needs 2 controls and 2 cases").build();
    }
    int columns = Checks.atLeast("the number of columns", controls[0].length, firstColumns + 1);
    ToDoubleFunction<double[]> m =
        row -> {
          double value = logOddsRatio.applyAsDouble(row);
          Checks.require(Double.isFinite(value), "the log odds ratio", value, "finite");
          return value;
        };
    Scaled a = pseudoValues(checked(controls, columns), m);
    Scaled b = reciprocals(checked(cases, columns), m);
    result.warning("dependence between the factors among the controls also causes rejection");
    if (fewer < FEW) {
      result.warning("with fewer than 40 controls or cases a 5% test may reject 8% of the time");
    }
    if (a.isConstant() && b.isConstant() && Math.abs(a.logMean() + b.logMean()) <= ROUNDING) {
      return result
          .status(Status.DEGENERATE, "a constant log odds ratio passes on any data")
          .test(0)
          .build();
    }
    Minimum least = profile(a, b);
    return result
        .value(Double.isFinite(least.value()) ? least.at() : Double.NaN)
        .test(least.value())
        .build();
  }

  /** The least over α of the statistics for mean A = e^−α and mean B = e^α. */
  private static Minimum profile(Scaled a, Scaled b) {
    if (a.isConstant()) {
      return new Minimum(-a.logMean(), b.statistic(-a.logMean()));
    }
    if (b.isConstant()) {
      return new Minimum(b.logMean(), a.statistic(-b.logMean()));
    }
    Sample.Moments ofA = a.sample.moments();
    Sample.Moments ofB = b.sample.moments();
    double low = Math.max(-a.logOf(ofA.max()), b.logOf(ofB.min()));
    double high = Math.min(-a.logOf(ofA.min()), b.logOf(ofB.max()));
    low = Math.max(low, Math.min(-a.logMean(), b.logMean()));
    high = Math.min(high, Math.max(-a.logMean(), b.logMean()));
    return low > high
        ? new Minimum(Double.NaN, Double.POSITIVE_INFINITY)
        : Minimum.find(
            alpha -> a.statistic(-alpha) + b.statistic(alpha), low, (low + high) / 2, high);
  }

  /** The pseudo-values A of the mean of exp m over all pairings of the controls' factors. */
  private Scaled pseudoValues(double[][] controls, ToDoubleFunction<double[]> m) {
    int n = controls.length;
    double shift =
        IntStream.range(0, n)
            .mapToDouble(i -> Arrays.stream(pairings(controls, i, m)).max().orElseThrow())
            .max()
            .orElseThrow();
    double[] means = new double[2 * n];
    for (int i = 0; i < n; i++) {
      double[] logs = pairings(controls, i, m);
      for (int j = 0; j < n; j++) {
        double share = Math.exp(logs[j] - shift) / n;
        means[i] += share;
        means[n + j] += share;
      }
    }
    double grand = Arrays.stream(means).average().orElseThrow();
    double[] values = Vectors.of(2 * n, s -> ((2.0 * n - 1) * means[s] - n * grand) / (n - 1));
    return new Scaled(Sample.of(values, null), shift);
  }

  /** m for the first factor of one control with the second factor of each. */
  private double[] pairings(double[][] controls, int first, ToDoubleFunction<double[]> m) {
    Checks.notInterrupted();
    double[] row = controls[first].clone();
    double[] logs = new double[controls.length];
    for (int j = 0; j < logs.length; j++) {
      System.arraycopy(controls[j], firstColumns, row, firstColumns, row.length - firstColumns);
      logs[j] = m.applyAsDouble(row);
    }
    return logs;
  }

  /** B = exp(−m) of each case. */
  private static Scaled reciprocals(double[][] cases, ToDoubleFunction<double[]> m) {
    double[] logs = Vectors.of(cases.length, k -> -m.applyAsDouble(cases[k]));
    double shift = Arrays.stream(logs).max().orElseThrow();
    return new Scaled(
        Sample.of(Vectors.of(logs.length, k -> Math.exp(logs[k] - shift)), null), shift);
  }

  private static double[][] checked(double[][] rows, int columns) {
    for (double[] row : rows) {
      Checks.exactly("the length of each row", row.length, columns);
    }
    return Values.finiteCopy("a cell", rows);
  }

  private static double[] threeNumbers(double[] beta) {
    Checks.exactly("the number of coefficients", beta.length, 3);
    return Values.finiteCopy("a coefficient", beta);
  }
}
