package org.jelboost.el;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.MathArrays;
import org.jelboost.el.internal.Bootstrap;
import org.jelboost.el.internal.LinearEquations;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;

/**
 * Estimating equations on independent rows: values g(θ) whose means are 0 at the true parameters.
 * There may be more equations than parameters.
 *
 * <p>Instances are immutable and copy their arrays. NaN and infinite data are refused.
 */
public final class EquationSystem {
  private final Function<double[], double[][]> function;
  private final double[] start;
  private final int equations;
  private final double[] frequencies;

  private EquationSystem(
      Function<double[], double[][]> function,
      double[] start,
      int equations,
      double[] frequencies) {
    this.function = function;
    this.start = start;
    this.equations = equations;
    this.frequencies = frequencies;
  }

  /**
   * Any equations that are smooth in the parameters. Searches find a local minimum, so start near
   * the estimate.
   *
   * @param values a thread-safe function from the parameters to an array for each equation, with a
   *     value for each row. Outside the parameters' domain it may give NaN.
   * @param start a first guess of each parameter
   */
  public static EquationSystem of(Function<double[], double[][]> values, double... start) {
    double[] guess = Values.finiteCopy("the start", start);
    Checks.atLeast("the number of parameters", guess.length, 1);
    double[][] first = Values.finiteCopy("a value at the start", values.apply(guess.clone()));
    Checks.atLeast("the number of equations", first.length, guess.length);
    Arrays.stream(first).forEach(each -> Checks.sameLength(each.length, "values", first[0].length));
    return new EquationSystem(values, guess, first.length, Values.ones(first[0].length));
  }

  /** The mean of each column. */
  public static EquationSystem ofMeans(double[]... columns) {
    Checks.atLeast("the number of columns", columns.length, 1);
    double[][] x = Values.finiteCopy("a value", columns);
    return of(
        LinearEquations.ofMeans(x), Arrays.stream(x).mapToDouble(EquationSystem::mean).toArray());
  }

  /** The mean and the variance, in that order. */
  public static EquationSystem ofMeanAndVariance(double[] values) {
    double[] x = Values.finiteCopy("a value", values);
    double mean = mean(x);
    return of(
        theta -> {
          double[] deviations = Matrices.minus(x, theta[0]);
          return new double[][] {
            deviations, Matrices.minus(Matrices.times(deviations, deviations), theta[1])
          };
        },
        mean,
        mean(Matrices.times(Matrices.minus(x, mean), Matrices.minus(x, mean))));
  }

  /**
   * The least-squares intercept and then a slope for each predictor. The errors may have any
   * distribution, and unequal variances.
   *
   * @param predictors one array for each, with a value for each row
   */
  public static EquationSystem ofLinearModel(double[] targets, double[]... predictors) {
    double[] y = Values.finiteCopy("a target", targets);
    double[][] design = new double[predictors.length + 1][];
    design[0] = Values.ones(y.length);
    // Centred instruments give the same likelihood, and keep it well conditioned.
    double[][] instruments = design.clone();
    for (int j = 1; j < design.length; j++) {
      design[j] = Values.finiteCopy("a predictor", predictors[j - 1]);
      Checks.sameLength(design[j].length, "values of a predictor", y.length);
      instruments[j] = Matrices.minus(design[j], mean(design[j]));
    }
    return of(
        LinearEquations.ofRegression(y, design, instruments),
        Matrices.leastSquares(design, y)
            .filter(found -> Matrices.independent(design).length == design.length)
            .orElse(new double[design.length]));
  }

  /** The rows of several systems of the same equations, as one sample. */
  public static EquationSystem pooled(List<EquationSystem> parts) {
    Checks.atLeast("the number of parts", parts.size(), 1);
    List<EquationSystem> all = List.copyOf(parts);
    EquationSystem first = all.get(0);
    for (EquationSystem part : all) {
      Checks.exactly("each system's number of parameters", part.parameters(), first.parameters());
      Checks.exactly("each system's number of equations", part.equations, first.equations);
    }
    return new EquationSystem(
        theta -> {
          List<double[][]> values = all.stream().map(part -> part.function.apply(theta)).toList();
          return Matrices.of(
              first.equations,
              r -> values.stream().flatMapToDouble(v -> Arrays.stream(v[r])).toArray());
        },
        first.start,
        first.equations,
        all.stream().flatMapToDouble(part -> Arrays.stream(part.frequencies)).toArray());
  }

  /** Counts each row as this many equal observations. Rows of frequency 0 are left out. */
  public EquationSystem withFrequencies(double[] counts) {
    return new EquationSystem(
        function, start, equations, Values.weightsCopy("frequencies", counts, rows()));
  }

  /**
   * Makes one observation of each group's sum. Rows may then depend on each other within a group.
   * Means and linear models read the rows here and never again; other systems do at every step.
   *
   * @param groupOfRow numbers from 0, below the number of rows
   */
  public EquationSystem summedOver(int[] groupOfRow) {
    int[] groups = groupOfRow.clone();
    Checks.sameLength(groups.length, "group numbers", rows());
    double[] used =
        new double[Math.max(0, Math.min(rows() - 1, Arrays.stream(groups).max().orElse(-1)) + 1)];
    for (int i = 0; i < groups.length; i++) {
      if (groups[i] < 0 || groups[i] >= used.length) {
        Checks.between("a group number", groups[i], 0, rows() - 1);
      }
      used[groups[i]] = Math.max(used[groups[i]], Math.signum(frequencies[i]));
    }
    UnaryOperator<double[][]> sum =
        values -> {
          double[][] sums = new double[equations][used.length];
          for (int r = 0; r < equations; r++) {
            for (int i = 0; i < groups.length; i++) {
              sums[r][groups[i]] += frequencies[i] * values[r][i];
            }
          }
          return sums;
        };
    return new EquationSystem(
        function instanceof LinearEquations linear
            ? linear.reduced(sum, start)
            : function.andThen(sum),
        start,
        equations,
        used);
  }

  /** The number of rows, whatever their frequencies. */
  public int rows() {
    return frequencies.length;
  }

  /** The number of parameters. */
  public int parameters() {
    return start.length;
  }

  /** The number of equations, which is at least that of the parameters. */
  public int equations() {
    return equations;
  }

  /** The number of observations: the rows, by their frequencies. */
  public double count() {
    return Arrays.stream(frequencies).sum();
  }

  /**
   * Two samples with parameters and equations of their own. Each equation is 0 on the other
   * sample's rows, so the likelihood is the sum of the two.
   */
  EquationSystem beside(EquationSystem other) {
    Checks.exactly("each system's number of parameters", other.parameters(), parameters());
    return new EquationSystem(
        theta -> {
          double[][] first = function.apply(Arrays.copyOf(theta, parameters()));
          double[][] second =
              other.function.apply(Arrays.copyOfRange(theta, parameters(), theta.length));
          return Matrices.of(
              equations + other.equations,
              r ->
                  r < equations
                      ? MathArrays.concatenate(first[r], new double[other.rows()])
                      : MathArrays.concatenate(new double[rows()], second[r - equations]));
        },
        MathArrays.concatenate(start, other.start),
        equations + other.equations,
        MathArrays.concatenate(frequencies, other.frequencies));
  }

  EquationSystem resampled(UniformRandomProvider random) {
    return withFrequencies(Bootstrap.counts(rows(), frequencies, random));
  }

  double[] start() {
    return start.clone();
  }

  Values at(double[] theta) {
    return Values.of(function.apply(theta.clone()), frequencies);
  }

  private static double mean(double[] values) {
    return values.length == 0 ? 0 : Values.of(values, null).mean()[0];
  }
}
