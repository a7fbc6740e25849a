package org.jelboost.svdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.geometry.Clouds;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.Spread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolversTest {
  private static final Svdd PUBLISHED = Svdd.asPublished().withSigma(2);
  private static final Svdd EXACT = PUBLISHED.withSolver(Svdd.Solver.WORKING_SET);

  static List<Kernel> kernels() {
    return List.of(Kernel.gaussian(), Kernel.linear(), Kernel.polynomial(2));
  }

  /**
   * The primal conditions, rebuilt from the scores alone: α = 2Cw(d² − R²)₊ must add up to 1 and
   * must give the same scores again under a kernel written out here.
   */
  @ParameterizedTest
  @CsvSource({"1, 2", "5, 2", "300, 2", "300, 100", "300, 0.001", "1500, 0.005", "9000, 0.05"})
  void workingSetMeetsTheOptimalityConditions(int rows, double c) {
    double[][] cells = Clouds.normal(rows, 4, rows);
    double[] weights = new Random(1).doubles(rows, 0.5, 2).toArray();
    Table table = Clouds.table(cells).withWeights(weights);

    SvddModel model = EXACT.withC(c).fit(table);

    double[] scores = model.scores(table);
    double[] alphas = new double[rows];
    Arrays.setAll(alphas, i -> 2 * c * weights[i] * Math.max(0, scores[i] - model.squaredRadius()));
    double[] products = new double[rows];
    for (int vector : Centre.support(alphas)) {
      for (int i = 0; i < rows; i++) {
        products[i] +=
            alphas[vector] * Math.exp(-Clouds.squaredDistance(cells[i], cells[vector]) / 8);
      }
    }
    double norm = Cholesky.dot(alphas, products, rows);
    assertThat(model.converged()).isTrue();
    assertThat(Arrays.stream(alphas).sum()).isCloseTo(1, within(1e-4));
    assertThat(scores)
        .containsExactly(
            Arrays.stream(products).map(p -> 1 - 2 * p + norm).toArray(), within(1e-4));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void solversAgree(Kernel kernel) {
    Table table =
        Clouds.table(Clouds.normal(120, 3, 1))
            .withWeights(new Random(1).doubles(120, 1, 2).toArray());

    SvddModel published = PUBLISHED.withKernel(kernel).withC(0.02).fit(table);
    SvddModel exact = EXACT.withKernel(kernel).withC(0.02).fit(table);

    // The published iteration stops on a short step, which can be some way from the optimum.
    double tolerance = 0.01 * exact.squaredRadius();
    assertThat(published.converged()).isTrue();
    assertThat(published.scores(table)).containsExactly(exact.scores(table), within(tolerance));
    assertThat(published.squaredRadius()).isCloseTo(exact.squaredRadius(), within(tolerance));
    assertThat(published.supportVectorCount()).isCloseTo(exact.supportVectorCount(), within(2));
  }

  @Test
  void pairwiseUpdatesReachTheDirectSolutionWithAnyCache() {
    Point[] points = Clouds.points(Clouds.table(Clouds.normal(200, 5, 1)), Spread.UNIT);
    KernelPoints sample =
        KernelPoints.of(
            points, new Random(1).doubles(200, 1, 2).toArray(), new GaussianSimilarity(2), 5);
    Dual direct = start(sample, 1 << 20);
    Dual cached = start(sample, 1 << 20);
    Dual cramped = start(sample, 3 * 200 * Double.BYTES);

    DirectPasses.run(direct, 1e-10);
    PairwiseUpdates.run(cached, 1e-10);
    PairwiseUpdates.run(cramped, 1e-10);

    assertThat(cached.alphas).containsExactly(direct.alphas, within(1e-8));
    assertThat(cramped.alphas).containsExactly(cached.alphas);
  }

  @Test
  void weightOfTwoEqualsARepeatedRow() {
    Table table = Clouds.table(Clouds.normal(4, 2, 1));

    SvddModel weighted = EXACT.fit(table.withWeights(new double[] {2, 1, 1, 0}));
    SvddModel repeated = EXACT.fit(table.select(0, 0, 1, 2));

    assertThat(weighted.scores(table)).containsExactly(repeated.scores(table), within(1e-9));
    assertThat(weighted.squaredRadius()).isCloseTo(repeated.squaredRadius(), within(1e-9));
  }

  @Test
  void onlyDeclaredSamplingWeightsLoseTheirScale() {
    Table table = Clouds.table(Clouds.normal(5, 2, 1));
    double[] halves = {0.5, 0.5, 0.5, 0.5, 0.5};

    SvddModel fractional = EXACT.withC(2).fit(table.withWeights(halves).select(0, 1, 2, 3));
    SvddModel declared = EXACT.withC(1).fit(table.withSamplingWeights(halves).select(0, 1, 2, 3));

    double[] expected = EXACT.withC(1).fit(table.select(0, 1, 2, 3)).scores(table);
    assertThat(fractional.scores(table)).containsExactly(expected, within(1e-9));
    assertThat(declared.scores(table)).containsExactly(expected, within(1e-9));
  }

  @Test
  void illConditionedProblemsEnd() {
    Table line = Clouds.table(Clouds.normal(500, 1, 1));

    for (Kernel kernel : kernels()) {
      SvddModel model = EXACT.withKernel(kernel).withSigma(0.5).withC(1e12).fit(line);

      assertThat(Arrays.stream(model.scores(line)).max().orElseThrow())
          .isCloseTo(model.squaredRadius(), within(1e-4 * model.squaredRadius()));
    }
  }

  @Test
  void publishedSolverSaysWhenItRunsOutOfSteps() {
    SvddModel slow = PUBLISHED.withC(20_000).fit(Clouds.table(Clouds.normal(200, 2, 1)));

    assertThat(slow.converged()).isFalse();
    assertThat(slow.toString()).contains("3000 (stopped at the limit");
  }

  private static Dual start(KernelPoints sample, long cacheBytes) {
    double[] alphas = new double[sample.size()];
    alphas[0] = 1;
    return new Dual(new KernelColumns(sample, cacheBytes), sample, alphas, 0.25, Workers.SERIAL);
  }
}
