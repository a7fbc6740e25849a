package org.jelboost.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tolerances are about four standard errors. */
class SimulationsTest {
  private static final int ROWS = 20_000;

  static List<QuantileSimulation> simulations() {
    return List.of(
        QuantileSimulation.simulation1(),
        QuantileSimulation.simulation2(),
        QuantileSimulation.simulation3(),
        QuantileSimulation.simulation4(),
        QuantileSimulation.simulation5(),
        QuantileSimulation.friedman());
  }

  @ParameterizedTest
  @MethodSource("simulations")
  void trueQuantilesCoverTheirShare(QuantileSimulation simulation) {
    Table sample = simulation.sample(ROWS, 1);
    Cells y = sample.target();
    for (double tau : new double[] {0.1, 0.5, 0.75}) {
      double[] quantiles = simulation.trueQuantiles(sample, tau);
      assertThat(mean(i -> y.get(i) <= quantiles[i] ? 1 : 0)).isCloseTo(tau, within(0.014));
    }
  }

  @Test
  void theVarianceOfTheTargetIsThatOfThePapersModel() {
    // b'Σb and the variance of the noise, worked out by hand.
    assertVariance(QuantileSimulation.simulation1(), 11.125 + 2);
    assertVariance(QuantileSimulation.simulation2(), 21.25 + 4);
    assertVariance(QuantileSimulation.simulation3(), 21.25 + 4);
    assertVariance(QuantileSimulation.simulation4(), 4 + 4.0 / 12 + 1 + 7.0 / 3);
    assertVariance(QuantileSimulation.simulation5(), 2.5 + 2);
  }

  @Test
  void onlyTheFirstEightFeaturesOfSimulation3AreCorrelated() {
    Table x = QuantileSimulation.simulation3().sample(ROWS, 2);

    assertThat(x.featureCount()).isEqualTo(100);
    assertThat(covariance(x.feature(6), x.feature(7))).isCloseTo(0.5, within(0.03));
    assertThat(covariance(x.feature(5), x.feature(7))).isCloseTo(0.25, within(0.03));
    assertThat(covariance(x.feature(7), x.feature(8))).isCloseTo(0, within(0.03));
  }

  @Test
  void friedmansFunctionAtAKnownPoint() {
    QuantileSimulation friedman = QuantileSimulation.friedman();
    Table point =
        Table.builder(friedman.sample(1, 1).schema())
            .addRow(1, 0.5, 0, 0.3, 0.2, 0, 0, 0, 0, 0, 0)
            .build();

    assertThat(friedman.trueQuantiles(point, 0.975)[0])
        .isCloseTo(10 + 5 + 3 + 1 + 2.5 * 1.959964, within(1e-5));
  }

  @Test
  void theSeedAloneDecidesTheSample() {
    QuantileSimulation simulation = QuantileSimulation.simulation1();

    assertThat(simulation.sample(9, 5).target().toArray())
        .isEqualTo(simulation.sample(9, 5).target().toArray())
        .isNotEqualTo(simulation.sample(9, 6).target().toArray());
  }

  @ParameterizedTest
  @EnumSource
  void trueProbabilitiesAreCalibrated(ClassSimulation simulation) {
    Table sample = simulation.sample(ROWS, 3);
    double[] p = simulation.trueProbabilities(sample);

    assertThat(bayesError(simulation, sample))
        .isCloseTo(mean(i -> Math.min(p[i], 1 - p[i])), within(0.01));
    assertThat(mean(sample.target()::get)).isCloseTo(0.5, within(0.014));
  }

  @Test
  void theBayesErrorOfTheNormalDataIsPhiOfMinusRootTwo() {
    assertThat(bayesError(ClassSimulation.NORMAL, ClassSimulation.NORMAL.sample(ROWS, 4)))
        .isCloseTo(0.07865, within(0.008));
  }

  @Test
  void flippingChangesExactlyTheShareAndInventsNoClass() {
    Table glass = Datasets.load("glass");
    double[] before = glass.target().toArray();
    double[] after = LabelNoise.flip(glass, 0.3, 1).target().toArray();

    assertThat(IntStream.range(0, before.length).filter(i -> before[i] != after[i])).hasSize(64);
    assertThat(after).containsOnly(Arrays.stream(before).distinct().toArray());
    assertThat(LabelNoise.flip(glass, 0, 1).target().toArray()).isEqualTo(before);
  }

  @Test
  void badSettingsAreNamed() {
    assertThatThrownBy(() -> LabelNoise.flip(Datasets.load("iris"), 30, 1))
        .hasMessage("share must be in [0, 1], but is 30");
    assertThatThrownBy(() -> LabelNoise.flip(Datasets.load("cpu"), 0.1, 1))
        .hasMessageContaining("is numeric");
    assertThatThrownBy(() -> ClassSimulation.SINE.sample(0, 1)).hasMessageContaining("rows");
  }

  private static double bayesError(ClassSimulation simulation, Table sample) {
    double[] p = simulation.trueProbabilities(sample);
    return mean(i -> (p[i] > 0.5) == (sample.target().get(i) == 1) ? 0 : 1);
  }

  private static void assertVariance(QuantileSimulation simulation, double expected) {
    Cells y = simulation.sample(ROWS, 1).target();
    assertThat(covariance(y, y)).isCloseTo(expected, within(0.05 * expected));
  }

  private static double covariance(Cells a, Cells b) {
    return mean(i -> a.get(i) * b.get(i)) - mean(a::get) * mean(b::get);
  }

  private static double mean(IntToDoubleFunction ofRow) {
    return IntStream.range(0, ROWS).mapToDouble(ofRow).sum() / ROWS;
  }
}
