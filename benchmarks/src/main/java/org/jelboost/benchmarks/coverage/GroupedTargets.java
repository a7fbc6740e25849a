package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.EquationSystem;
import org.jelboost.stats.grouped.GroupSums;
import org.jelboost.stats.grouped.GroupedLikelihood;

/** Wang and Xiong's studies of grouped empirical likelihood, with 100 groups. */
final class GroupedTargets {
  private static final int ROWS = 100_000;
  private static final int GROUPS = 100;
  private static final int SLOPES = 5;
  private static final EmpiricalLikelihood LIKELIHOOD = EmpiricalLikelihood.withDefaults();
  private static final GroupedLikelihood GROUPED = GroupedLikelihood.withDefaults();

  private GroupedTargets() {}

  static void print(Simulation simulation) {
    MarkdownTable table =
        MarkdownTable.start(
            "Wang and Xiong: grouped likelihood", "Set-up", "Runs", "Paper", "Measured");
    double[] errors = simulation.means("moments", GroupedTargets::moments);
    table.row(
        "Table 1: three moments of N(0, 4); 10⁵ × MSE of μ / σ²",
        "" + simulation.runs(),
        "7.96 / 68.8",
        fixed(1e5 * errors[0], 2) + " / " + fixed(1e5 * errors[1], 1));
    Simulation few = simulation.withRuns(simulation.runs() / 25);
    table.row(
        "Table 2: regression with Σβ = 15; 10⁵ × MSE a slope",
        "" + few.runs(),
        "2.88",
        fixed(1e5 * few.means("regression", GroupedTargets::regression)[0], 2));
    Simulation some = simulation.withRuns(simulation.runs() / 5);
    for (int shift : new int[] {0, 20, 40}) {
      table.row(
          "Example 3: two mixtures, one mean shifted by " + shift + "; percent rejected",
          "" + some.runs(),
          "figure only",
          fixed(100 * some.means("mixtures", random -> rejects(random, shift))[0], 1));
    }
  }

  /** The equations are polynomials, so each group's means of three powers give them exactly. */
  private static double[] moments(UniformRandomProvider random) {
    double[][] powers = new double[3][GROUPS];
    Law law = Law.normal(0, 2);
    for (int row = 0; row < ROWS; row++) {
      double x = law.draw(random);
      double term = (double) GROUPS / ROWS;
      for (double[] power : powers) {
        term *= x;
        power[row % GROUPS] += term;
      }
    }
    double[] theta =
        LIKELIHOOD.of(EquationSystem.of(t -> equations(powers, t[0], t[1]), 0, 4)).values();
    return new double[] {theta[0] * theta[0], Math.pow(theta[1] - 4, 2)};
  }

  private static double[][] equations(double[][] powers, double mean, double variance) {
    double[][] g = new double[3][GROUPS];
    for (int i = 0; i < GROUPS; i++) {
      g[0][i] = mean - powers[0][i];
      g[1][i] = variance - (powers[1][i] - 2 * mean * powers[0][i] + mean * mean);
      g[2][i] = powers[2][i] - mean * (mean * mean + 3 * variance);
    }
    return g;
  }

  private static double[] regression(UniformRandomProvider random) {
    double[][] x = new double[SLOPES][ROWS];
    double[] y = new double[ROWS];
    for (int i = 0; i < ROWS; i++) {
      double shared = Math.sqrt(0.2) * Law.STANDARD.draw(random);
      double sum = 0;
      for (int j = 0; j < SLOPES; j++) {
        x[j][i] = shared + Math.sqrt(0.8) * Law.STANDARD.draw(random);
        y[i] += (j + 1) * x[j][i];
        sum += x[j][i];
      }
      y[i] += 1 + Math.sqrt(1 + sum * sum / SLOPES) * Law.STANDARD.draw(random);
    }
    EquationSystem grouped = GROUPED.grouped(EquationSystem.ofLinearModel(y, x));
    double[] beta =
        LIKELIHOOD.test(grouped, new double[][] {{0, 1, 1, 1, 1, 1}}, new double[] {15}).values();
    return new double[] {
      IntStream.rangeClosed(1, SLOPES).mapToDouble(j -> Math.pow(beta[j] - j, 2)).sum() / SLOPES
    };
  }

  private static double[] rejects(UniformRandomProvider random, int shift) {
    GroupSums first = mixture(random, new double[] {0, 100, 1000}, 1, 100, 1000);
    GroupSums second = mixture(random, new double[] {0, 100, 1000 + shift}, 2, 200, 3000);
    return new double[] {GROUPED.difference(first, second).pValue(0) < 0.05 ? 1 : 0};
  }

  private static GroupSums mixture(
      UniformRandomProvider random, double[] means, double... variances) {
    double[] values = new double[30_000];
    Arrays.setAll(
        values,
        i -> {
          int part = random.nextInt(means.length);
          return means[part] + Math.sqrt(variances[part]) * Law.STANDARD.draw(random);
        });
    return GROUPED.sums(values);
  }
}
