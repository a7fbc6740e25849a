package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.data.Table;
import org.junit.jupiter.api.Test;

/** Each preset beside a direct transcription of its paper's equations. */
class PublishedAlgorithmsTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int ROWS = 150;
  private static final int ROUNDS = 12;
  private static final double[] ONES = each(row -> 1);

  private final Table twoClasses = Samples.probit(ROWS, 1);
  private final double[] y = twoClasses.target().toArray();
  private final Table numeric = Samples.spreading(ROWS, 2);

  private static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, ROWS).mapToDouble(value).toArray();
  }

  private static double cdf(double x) {
    return NORMAL.cumulativeProbability(x);
  }

  private static double[] stump(Table table, double[] responses, double[] weights, boolean votes) {
    ExactStump stump = ExactStump.fit(table, responses, weights, votes);
    return each(row -> stump.predict(table.row(row)));
  }

  private static void add(double[] f, double step, double[] direction) {
    Arrays.setAll(f, row -> f[row] + step * direction[row]);
  }

  private static void assertProbabilities(
      BoostedClassifier model, Table table, int label, IntToDoubleFunction expected) {
    assertThat(each(row -> model.probabilities(table.row(row))[label]))
        .containsExactly(each(expected), within(2e-5));
  }

  private double gradient(int row, double f) {
    return NORMAL.density(f) * (y[row] - cdf(f)) / (cdf(f) * cdf(-f));
  }

  @Test
  void probitBoostIsAlgorithm2() {
    double[] f = new double[ROWS];
    for (int round = 0; round < ROUNDS; round++) {
      double[] m = each(row -> (2 * y[row] - 1) * f[row]);
      double[] g = each(row -> -m[row] * cdf(m[row]) - NORMAL.density(f[row]));
      double[] weights = each(row -> -NORMAL.density(f[row]) * g[row] / Math.pow(cdf(m[row]), 2));
      add(
          f,
          1,
          stump(twoClasses, each(row -> gradient(row, f[row]) / weights[row]), weights, false));
    }
    ProbitBoost learner = ProbitBoost.asPublished().withRounds(ROUNDS);
    assertProbabilities(learner.fit(twoClasses), twoClasses, 1, row -> cdf(f[row]));
    BoostedClassifier hosted =
        learner.withWeakLearner((t, seed) -> ExactStump.fit(t)).fit(twoClasses);
    assertProbabilities(hosted, twoClasses, 1, row -> cdf(f[row]));
  }

  @Test
  void gradientProbitBoostIsAlgorithm3WithEitherStep() {
    for (StepSize size : new StepSize[] {StepSize.FIXED, StepSize.LINE_SEARCH}) {
      double[] f = new double[ROWS];
      for (int round = 0; round < ROUNDS; round++) {
        double[] d = stump(twoClasses, each(row -> gradient(row, f[row])), ONES, false);
        DoubleUnaryOperator loss =
            step ->
                -Arrays.stream(each(i -> Math.log(cdf((2 * y[i] - 1) * (f[i] + step * d[i])))))
                    .sum();
        add(f, size == StepSize.FIXED ? 0.1 : minimum(loss), d);
      }
      BoostedClassifier model =
          GradientProbitBoost.asPublished().withStepSize(size).withRounds(ROUNDS).fit(twoClasses);
      assertProbabilities(model, twoClasses, 1, row -> cdf(f[row]));
    }
  }

  private static double minimum(DoubleUnaryOperator loss) {
    double low = 0;
    double high = 20;
    while (high - low > 1e-7) {
      double third = (high - low) / 3;
      if (loss.applyAsDouble(low + third) < loss.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return low;
  }

  private static Table threeClasses() {
    return Samples.normal(
        ROWS,
        3,
        Samples.classes(3),
        3,
        (x, r) -> x[0] + r.nextGaussian() < 0 ? 0 : x[1] > 0 ? 1 : 2);
  }

  @Test
  void theJointFormIsAlgorithm4() {
    Table table = threeClasses();
    double[][] f = new double[3][ROWS];
    IntToDoubleFunction total = row -> cdf(f[0][row]) + cdf(f[1][row]) + cdf(f[2][row]);
    for (int round = 0; round < ROUNDS; round++) {
      double[] totals = each(total);
      for (int label = 0; label < 3; label++) {
        int j = label;
        double[] residuals =
            each(i -> (table.target().get(i) == j ? 1 : 0) - cdf(f[j][i]) / totals[i]);
        double[] responses = each(i -> NORMAL.density(f[j][i]) / cdf(f[j][i]) * residuals[i]);
        add(f[j], 0.1, stump(table, responses, ONES, false));
      }
    }
    BoostedClassifier model = GradientProbitBoost.asPublished().withRounds(ROUNDS).fit(table);
    assertProbabilities(model, table, 2, row -> cdf(f[2][row]) / total.applyAsDouble(row));
  }

  @Test
  void manyClassesAreSeparateFitsAsInAlgorithm5() {
    Table table = threeClasses();
    ProbitBoost learner = ProbitBoost.asPublished().withRounds(ROUNDS);
    double[][] masses = new double[3][];
    for (int label = 0; label < 3; label++) {
      int j = label;
      BoostedClassifier one =
          learner.fit(
              table.withTarget(Samples.classes(2), each(i -> table.target().get(i) == j ? 1 : 0)));
      masses[j] = each(row -> one.probabilities(table.row(row))[1]);
    }
    assertProbabilities(
        learner.fit(table),
        table,
        0,
        i -> masses[0][i] / (masses[0][i] + masses[1][i] + masses[2][i]));
  }

  @Test
  void withFullConfidenceCbAdaBoostIsAdaBoost() {
    double[] signs = each(row -> 2 * y[row] - 1);
    double[] weights = each(row -> 1.0 / ROWS);
    double[] f = new double[ROWS];
    for (int round = 0; round < ROUNDS; round++) {
      double[] h = stump(twoClasses, signs, weights, true);
      double error = Arrays.stream(each(row -> h[row] == signs[row] ? 0 : weights[row])).sum();
      add(f, Math.log((1 - error) / error) / 2, h);
      Arrays.setAll(
          weights, row -> weights[row] / (2 * (h[row] == signs[row] ? 1 - error : error)));
    }
    CbAdaBoost learner = CbAdaBoost.asPublished().withConfidences(ONES).withRounds(ROUNDS);
    IntToDoubleFunction expected = row -> 1 / (1 + Math.exp(-2 * f[row]));
    assertProbabilities(learner.fit(twoClasses), twoClasses, 1, expected);
    BoostedClassifier hosted =
        learner.withWeakLearner((t, seed) -> ExactStump.fit(t)).fit(twoClasses);
    assertProbabilities(hosted, twoClasses, 1, expected);
  }

  @Test
  void cbAdaBoostIsAlgorithm2() {
    double[] confidences = new Random(4).doubles(ROWS, 0.2, 1).toArray();
    double[] signs = each(row -> 2 * y[row] - 1);
    double[] w1 = confidences.clone();
    double[] w2 = each(row -> 1 - confidences[row]);
    double[] f = new double[ROWS];
    for (int round = 0; round < ROUNDS; round++) {
      double[] relabelled = each(row -> Math.signum((w1[row] - w2[row]) * signs[row]));
      double[] h = stump(twoClasses, relabelled, each(row -> Math.abs(w1[row] - w2[row])), true);
      double right = Arrays.stream(each(row -> h[row] == signs[row] ? w1[row] : w2[row])).sum();
      double wrong = Arrays.stream(each(row -> h[row] == signs[row] ? w2[row] : w1[row])).sum();
      double beta = Math.log(right / wrong) / 2;
      add(f, beta, h);
      Arrays.setAll(w1, row -> w1[row] * Math.exp(-signs[row] * beta * h[row]));
      Arrays.setAll(w2, row -> w2[row] * Math.exp(signs[row] * beta * h[row]));
    }
    BoostedClassifier model =
        CbAdaBoost.asPublished().withConfidences(confidences).withRounds(ROUNDS).fit(twoClasses);
    assertProbabilities(model, twoClasses, 1, row -> 1 / (1 + Math.exp(-2 * f[row])));
  }

  private double[] quantileGradients(double[] q, double level) {
    return each(row -> level - 1 / (1 + Math.exp((numeric.target().get(row) - q[row]) / 0.5)));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  @Test
  void quantileBoostIsAlgorithm4() {
    double[] q = new double[ROWS];
    for (int round = 0; round < 60; round++) {
      double[] u = quantileGradients(q, 0.25);
      double[] best = null;
      double leastError = Double.POSITIVE_INFINITY;
      for (int feature = 0; feature < 3; feature++) {
        double[] raw = numeric.feature(feature).toArray();
        double[] x = each(row -> raw[row] - mean(raw));
        double slope = mean(each(row -> x[row] * u[row])) / mean(each(row -> x[row] * x[row]));
        double[] line = each(row -> mean(u) + slope * x[row]);
        double error = mean(each(row -> Math.pow(u[row] - line[row], 2)));
        best = error < leastError ? line : best;
        leastError = Math.min(error, leastError);
      }
      add(q, 0.1, best);
    }
    QuantileModel model =
        QuantileBoost.asPublished().withQuantiles(0.25).withRounds(60).fit(numeric);
    assertThat(each(row -> model.predict(numeric.row(row)))).containsExactly(q, within(1e-5));
  }

  @Test
  void linearQuantileIsAlgorithm1() {
    double[] w = new double[4];
    double[][] x = {
      ONES, numeric.feature(0).toArray(), numeric.feature(1).toArray(), numeric.feature(2).toArray()
    };
    for (int round = 0; round < 60; round++) {
      double[] q = each(row -> IntStream.range(0, 4).mapToDouble(j -> w[j] * x[j][row]).sum());
      double[] u = quantileGradients(q, 0.75);
      Arrays.setAll(w, j -> w[j] + 0.1 * mean(each(row -> u[row] * x[j][row])));
    }
    LinearEquation equation =
        LinearQuantile.asPublished().withQuantiles(0.75).withRounds(60).fit(numeric).equation(0.75);
    double[] fitted =
        DoubleStream.concat(
                DoubleStream.of(equation.intercept()),
                equation.coefficients().values().stream().mapToDouble(Double::doubleValue))
            .toArray();
    assertThat(fitted).containsExactly(w, within(1e-5));
  }

  @Test
  void thePublishedToleranceEndsTheFit() {
    QuantileBoost learner = QuantileBoost.asPublished().withQuantiles(0.5);
    assertThat(learner.fit(numeric).rounds())
        .isBetween(50, 1000)
        .isGreaterThan(learner.withTolerance(1e-3).fit(numeric).rounds());
  }
}
