package org.jelboost.stats.critical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.junit.jupiter.api.Test;

/** The worked examples' figures come from an independent prototype. */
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

  @Test
  void workedExample() {
    CriticalValue alone = PLAIN.withBandwidth(0.8);
    CriticalValue both = alone.withPrior(0.2, 4.6, 0.5);
    assertThat(
            Stream.of(alone, both.withMethod(CriticalValue.Method.CLOSED_FORM), both)
                .mapToDouble(each -> each.of(X, 0.2).value())
                .toArray())
        .containsExactly(new double[] {4.50371625, 4.58543307, 4.59817277}, within(1e-7));
  }

  @Test
  void workedCurvature() {
    double error = new Draws(X, (deviation, count) -> 0.8).curvatureError(4.50371625, 0.2);
    assertThat(1 / (10 * error * error)).isCloseTo(0.07130446, within(1e-7));
  }

  @Test
  void workedPrior() {
    double[] size = {35};
    assertThat(TABLE.withBandwidth(10).withDegree(1).priorAt(0.05, size).mean())
        .isCloseTo(49.72821534, within(1e-7));
    Prior prior = TABLE.withBandwidth(10).priorAt(0.05, size);
    assertThat(prior.mean()).isCloseTo(49.79132543, within(1e-7));
    assertThat(prior.deviation()).isCloseTo(49.79132543 - 49.72821534, within(1e-7));
  }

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
