package org.jelboost.stats.critical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.jelboost.el.BruteForce;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class CriticalValueTest {
  private static final double[] X = {0.2, 0.5, 0.9, 1.3, 1.8, 2.4, 3.1, 3.9, 5.0, 6.8};
  private static final ChiSquaredDistribution NULL = ChiSquaredDistribution.of(35);
  private static final double TRUTH = 49.80185;
  private static final CriticalValue PLAIN = CriticalValue.withDefaults();
  private static final CriticalTable TABLE =
      CriticalTable.empty()
          .with(0.05, 42.56, 29)
          .with(0.05, 43.77, 30)
          .with(0.05, 55.76, 40)
          .with(0.05, 67.50, 50)
          .with(0.05, 79.08, 60);

  private static double[] draws(int count) {
    return NULL.createSampler(Seeds.stream(1)).samples(count).toArray();
  }

  /** For each of X, its upper tail beyond q at the bandwidth 0.8, less the level 0.2. */
  private static double[] excess(double q) {
    return Vectors.of(X.length, i -> NormalDistribution.of(X[i], 0.8).survivalProbability(q) - 0.2);
  }

  private static double smoothedQuantile() {
    return BruteForce.edge(q -> Arrays.stream(excess(q)).sum() > 0, 0, 10);
  }

  /** Half the statistic's second derivative at the quantile, which is 1 / variance. */
  private static double curvature() {
    double q = smoothedQuantile();
    return (BruteForce.statistic(excess(q - 1e-4)) + BruteForce.statistic(excess(q + 1e-4))) / 2e-8;
  }

  /** The mean over the range of X of likelihood times prior, by the midpoint rule. */
  private static double posteriorMean(NormalDistribution prior) {
    double[] q = Vectors.of(2000, i -> 0.2 + 6.6 * (i + 0.5) / 2000);
    double[] density =
        Vectors.of(
            q.length, i -> prior.density(q[i]) * Math.exp(-BruteForce.statistic(excess(q[i])) / 2));
    return Vectors.dot(q, density) / Arrays.stream(density).sum();
  }

  /** The table's polynomial at 35, fitted by least squares with Gaussian weights of width 10. */
  private static double fittedAt35(int degree) {
    double[] offsets = {-0.6, -0.5, 0.5, 1.5, 2.5};
    double[] values = {42.56, 43.77, 55.76, 67.50, 79.08};
    double[] roots = Vectors.of(5, i -> Math.exp(-offsets[i] * offsets[i] / 4));
    double[][] design = new double[5][];
    Arrays.setAll(design, i -> Vectors.of(degree + 1, k -> roots[i] * Math.pow(offsets[i], k)));
    return new QRDecomposition(MatrixUtils.createRealMatrix(design))
        .getSolver()
        .solve(MatrixUtils.createRealVector(Vectors.of(5, i -> roots[i] * values[i])))
        .getEntry(0);
  }

  @Test
  void eachMethodMatchesItsDefinition() {
    CriticalValue alone = PLAIN.withBandwidth(0.8);
    CriticalValue both = alone.withPrior(0.2, 4.6, 0.5);
    double byPrecision = (curvature() * smoothedQuantile() + 4 * 4.6) / (curvature() + 4);
    assertThat(
            Stream.of(alone, both.withMethod(CriticalValue.Method.CLOSED_FORM), both)
                .mapToDouble(each -> each.of(X, 0.2).value())
                .toArray())
        .containsExactly(
            new double[] {
              smoothedQuantile(), byPrecision, posteriorMean(NormalDistribution.of(4.6, 0.5))
            },
            within(1e-7));
  }

  @Test
  void theStandardErrorComesFromTheCurvature() {
    double error = new Draws(X, (deviation, count) -> 0.8).curvatureError(smoothedQuantile(), 0.2);
    assertThat(1 / (error * error)).isCloseTo(curvature(), within(1e-6));
  }

  @Test
  void thePriorIsAWeightedPolynomial() {
    double[] size = {35};
    assertThat(TABLE.withBandwidth(10).withDegree(1).priorAt(0.05, size).mean())
        .isCloseTo(fittedAt35(1), within(1e-7));
    Prior prior = TABLE.withBandwidth(10).priorAt(0.05, size);
    assertThat(prior.mean()).isCloseTo(fittedAt35(2), within(1e-7));
    assertThat(prior.deviation()).isCloseTo(fittedAt35(2) - fittedAt35(1), within(1e-7));
  }

  /** The two levels are regression values from a model-written script outside the repository. */
  @Test
  void theExpectedLevel() {
    double f = NULL.density(TRUTH);
    double a = 16.5 / TRUTH - 0.5;
    double b = -16.5 / (TRUTH * TRUTH);
    double c = -2 * b / TRUTH;
    AttainedLevel level =
        new AttainedLevel(0.05, 200, f, f * a, f * (a * a + b), f * (a * a * a + 3 * a * b + c));
    double h = 0.2 * Math.sqrt(70) * Math.pow(200, -1.0 / 6);
    assertThat(level.mean(TRUTH, h, Prior.flat())).isCloseTo(0.0519, within(2e-4));
    assertThat(level.mean(TRUTH, h, new Prior(50.3, 1, List.of()))).isCloseTo(0.0466, within(2e-4));
  }

  @Test
  void aPriorSteadiesTheAttainedAlpha() {
    Estimate alone = PLAIN.attainedAlpha(draws(200), 0.05);
    assertThat(alone.value()).isCloseTo(0.052, within(0.003));
    assertThat(alone.standardError()).isCloseTo(Math.sqrt(0.05 * 0.95 / 200), within(1e-12));
    assertThat(PLAIN.withTable(TABLE, 35).attainedAlpha(draws(200), 0.05).standardError())
        .isLessThan(0.005);
  }

  @Test
  void aTableOfSeveralLevelsSharpensThePValue() {
    CriticalTable table = CriticalTable.empty();
    for (double alpha : new double[] {0.1, 0.05, 0.025, 0.01}) {
      for (int degrees = 20; degrees <= 60; degrees += 10) {
        double value = ChiSquaredDistribution.of(degrees).inverseSurvivalProbability(alpha);
        table = table.with(alpha, Math.rint(100 * value) / 100, degrees);
      }
    }
    double[] draws = draws(200);
    double observed = NULL.inverseSurvivalProbability(0.03);
    CriticalValue tabled = PLAIN.withTable(table, 35);
    Estimate test = tabled.test(draws, observed);
    double exact =
        tabled.withMethod(CriticalValue.Method.MONTE_CARLO).test(draws, observed).pValue();
    assertThat(test.warnings()).anyMatch(warning -> warning.endsWith(Checks.rounded(exact)));
    assertThat(test.pValue()).isCloseTo(0.03, within(0.002));
    assertThat(exact)
        .isEqualTo((1 + Arrays.stream(draws).filter(x -> x >= observed).count()) / 201.0);
    assertThat(PLAIN.test(draws, 500).pValue()).isEqualTo(1 / 201.0);
  }

  @Test
  void aGoodTableSavesDraws() {
    DoubleSupplier sampler = NULL.createSampler(Seeds.stream(2))::sample;
    assertThat(PLAIN.draw(sampler, 0.05).length).isBetween(1900, 2600);
    assertThat(PLAIN.withTable(TABLE, 35).draw(sampler, 0.05)).hasSize(200);
    assertThat(CriticalValue.asPublished().draw(sampler, 0.05).length).isLessThan(1000);
  }

  @Test
  void warnsOfAPriorThatItCannotTrust() {
    double[] draws = draws(400);
    Estimate wrong = PLAIN.withPrior(0.05, 70, 1).of(draws, 0.05);
    assertThat(wrong.value()).isEqualTo(PLAIN.of(draws, 0.05).value());
    assertThat(wrong.warnings()).singleElement().asString().contains("disagrees");
    assertThat(TABLE.priorAt(0.05, new double[] {80}).warnings())
        .containsExactly("the table was extrapolated");
    assertThat(TABLE.priorAt(0.1, new double[] {35}).isFlat()).isTrue();
    assertThat(CriticalTable.empty().priorAt(0.1, new double[] {35}).isFlat()).isTrue();
  }

  @Test
  void unusableInput() {
    assertThatThrownBy(() -> PLAIN.of(new double[5], 0.05))
        .hasMessageContaining("standard deviation");
    assertThatThrownBy(() -> PLAIN.of(new double[] {1, Double.NaN}, 0.05))
        .hasMessageContaining("a draw");
    assertThatThrownBy(() -> PLAIN.of(X, 1)).hasMessageContaining("alpha");
    assertThatThrownBy(() -> TABLE.with(0.05, 1, 2, 3)).hasMessageContaining("sizes");
  }
}
