package org.jelboost.stats.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertSameNumbers;
import static org.jelboost.stats.Oracles.pseudoValues;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class TCopulaTest {
  private static final double[] X = Vectors.of(12, i -> i + 1);
  private static final double[] Y = {2, 1, 5, 4, 10, 8, 3, 9, 7, 11, 12, 6};
  private static final double CRITICAL = 3.84145882;

  private final TCopula copula = TCopula.withDefaults();

  @Test
  void matchesTheWorkedExample() {
    Margin margin = new Margin(4, 9, false);
    Estimate tail = copula.tailDependence(X, Y);
    double[] found = {
      margin.constant() + margin.score(0.5, 2, 6),
      copula.correlation(X, Y).value(),
      copula.degreesOfFreedom(X, Y).value(),
      tail.value(),
      new CopulaScores(X, Y).scorePseudoValues(4)[0],
      copula.testDegreesOfFreedom(X, Y, 4).statistic(),
      copula.degreesOfFreedom(X, Y).statistic(4),
      copula.testWithCorrelation(X, Y, 4, 0.6).statistic(),
      copula.testWithTailDependence(X, Y, 4, 0.35).statistic(),
      tail.statistic(0.35)
    };
    double[] expected = {
      0.02342446,
      0.69007901,
      2.82512840,
      0.45143322,
      0.04142415,
      0.04872172,
      0.04872172,
      0.48791785,
      0.06037284,
      0.05247234
    };
    assertThat(found).containsExactly(expected, within(1e-6));
  }

  @Test
  void scoreIsTheDerivativeOfTheLogDensity() {
    for (double nu : new double[] {0.5, 3, 40, 200}) {
      Margin margin = new Margin(nu, 999, true);
      for (int[] twice : new int[][] {{2, 1997}, {1000, 3}, {1998, 1998}}) {
        DoubleUnaryOperator log = at -> logDensity(0.6, at, twice[0] / 2000.0, twice[1] / 2000.0);
        double step = nu * 1e-4;
        double slope = (log.applyAsDouble(nu + step) - log.applyAsDouble(nu - step)) / (2 * step);
        assertThat(margin.constant() + margin.score(0.6, twice[0], twice[1]))
            .isCloseTo(slope, within(1e-6));
      }
    }
  }

  private static double logDensity(double rho, double nu, double u, double v) {
    TDistribution law = TDistribution.of(nu);
    double x = law.inverseCumulativeProbability(u);
    double y = law.inverseCumulativeProbability(v);
    double q = (x * x - 2 * rho * x * y + y * y) / (1 - rho * rho);
    return -(nu + 2) / 2 * Math.log1p(q / nu) - law.logDensity(x) - law.logDensity(y);
  }

  @Test
  void pseudoValuesMatchRankingAgainWithoutEachRow() {
    for (int seed = 0; seed < 10; seed++) {
      UniformRandomProvider random = Seeds.stream(seed);
      double[] x = tied(random, 15 + seed, 8);
      double[] y = tied(random, 15 + seed, 30);
      CopulaScores scores = new CopulaScores(x, y);
      assertClose(
          scores.scorePseudoValues(3),
          pseudoValues(x, y, (a, b) -> new CopulaScores(a, b).score(3) / a.length));
      assertClose(
          scores.pseudoValuesOf(rho -> rho),
          pseudoValues(x, y, (a, b) -> new CopulaScores(a, b).rho()));
    }
  }

  @Test
  void limitsSolveTheExactStatistic() {
    double[][] pair = sample(300, 2);
    Estimate nu = copula.degreesOfFreedom(pair[0], pair[1]);
    Estimate tail = copula.tailDependence(pair[0], pair[1]);
    for (Estimate estimate : List.of(nu, tail)) {
      assertThat(estimate.value()).isBetween(estimate.lower(), estimate.upper());
      assertThat(estimate.statistic(estimate.lower())).isCloseTo(CRITICAL, within(1e-5));
      assertThat(estimate.statistic(estimate.upper())).isCloseTo(CRITICAL, within(1e-5));
    }
    assertSameNumbers(copula.degreesOfFreedom(scaled(pair[0], 1e150), scaled(pair[1], 1e-150)), nu);
  }

  private static double[][] sample(int n, int nu) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.stream(1));
    double[][] pair = new double[2][n];
    for (int i = 0; i < n; i++) {
      double radius = Math.sqrt(normal.samples(nu).map(z -> z * z).sum() / nu);
      pair[0][i] = normal.sample() / radius;
      pair[1][i] = 0.6 * pair[0][i] + 0.8 * normal.sample() / radius;
    }
    return pair;
  }

  @Test
  void lightTailsGiveTheGaussianCopula() {
    UniformRandomProvider random = Seeds.stream(3);
    double[] x = random.doubles(60).toArray();
    double[] y = Arrays.stream(x).map(value -> value + 2 * random.nextDouble()).toArray();
    assertThat(copula.degreesOfFreedom(x, y).value()).isInfinite();
    assertThat(copula.tailDependence(x, y).value()).isZero();
    assertThat(copula.degreesOfFreedom(X, Y).upper()).isInfinite();
    assertThat(copula.tailDependence(X, Y).lower()).isZero();
  }

  @Test
  void unusableInputSaysWhy() {
    assertThat(copula.correlation(X, X).status()).isEqualTo(Status.DEGENERATE);
    assertThat(copula.degreesOfFreedom(X, X).reason()).contains("no density");
    assertThat(copula.tailDependence(X, Vectors.of(12, i -> i == 0 ? 99 : i)).reason())
        .contains("no density");
    assertThat(copula.correlation(X, new double[12]).reason()).contains("constant");
    assertThat(copula.degreesOfFreedom(new double[] {1, 2}, new double[] {2, 1}).reason())
        .contains("3 rows");
    assertThat(copula.correlation(X, Vectors.of(12, i -> i % 3)).warnings())
        .singleElement()
        .asString()
        .contains("tied");
    assertThatThrownBy(() -> copula.testDegreesOfFreedom(X, Y, 0))
        .hasMessageContaining("from 0.5 to 200");
  }
}
