package org.jelboost.stats.quantile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.el.Examples.CRITICAL;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.minus;
import static org.jelboost.el.Examples.series;
import static org.jelboost.el.Examples.times;

import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockQuantileTest {
  private static final BlockQuantile DEFAULTS = BlockQuantile.withDefaults();

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1, 1e150})
  void smoothedMedian(double unit) {
    Estimate median = DEFAULTS.withBlocks(4, 2).withBandwidth(unit).of(times(unit, series()), 0.5);
    assertClose(median.statistic(4.2 * unit), 0.47827025);
    assertClose(median.lower() / unit, 3.19029389);
    assertClose(median.upper() / unit, 6.77683045);
    assertClose(median.value() / unit, 4.75);
    assertThat(median.warnings()).singleElement().asString().contains("fewer than 10");
  }

  @Test
  void unsmoothedMedian() {
    Estimate median = DEFAULTS.withBlocks(4, 2).withBandwidth(0).of(series(), 0.5);
    assertClose(median.statistic(4.2), 0.24966926);
    assertThat(new double[] {median.lower(), median.value(), median.upper()})
        .containsExactly(3, 4.5, 7);
  }

  @Test
  void unsmoothedLimitsEncloseTheAcceptedValues() {
    Random random = new Random(1);
    for (int run = 0; run < 60; run++) {
      double grain = run % 2 == 0 ? 1e6 : 4;
      double[] series = random.doubles(30 + run).map(u -> Math.rint(grain * Math.log(u))).toArray();
      Estimate quantile = DEFAULTS.withBandwidth(0).of(series, 0.05 + 0.9 * random.nextDouble());
      for (double value : series) {
        assertThat(quantile.statistic(value) <= CRITICAL)
            .isEqualTo(quantile.lower() <= value && value < quantile.upper());
      }
    }
  }

  @Test
  void blocksOfOneGiveTheBinomialLikelihood() {
    Estimate quantile = DEFAULTS.withBlocks(1, 1).withBandwidth(0).of(series(), 0.25);
    assertClose(quantile.statistic(4.6), 16 * (Math.log(0.5 / 0.25) + Math.log(0.5 / 0.75)));
  }

  @Test
  void theDefaultsFollowTheUnitsAndWidenForDependence() {
    Random random = new Random(2);
    double[] series = random.doubles(2000).toArray();
    for (int t = 1; t < series.length; t++) {
      series[t] += 0.8 * series[t - 1];
    }
    Estimate blocked = DEFAULTS.of(series, 0.5);
    Estimate single = DEFAULTS.withBlocks(1, 1).of(series, 0.5);
    assertThat(blocked.upper() - blocked.lower())
        .isGreaterThan(1.7 * (single.upper() - single.lower()));
    assertClose(
        DEFAULTS.of(times(1e-150, minus(series, 7)), 0.5).upper() * 1e150, blocked.upper() - 7);
  }

  @Test
  void dataThatAllowNoIntervalSayWhy() {
    double[] mostlyZero = IntStream.range(0, 200).mapToDouble(i -> i % 9 == 0 ? 1 : 0).toArray();
    assertThat(DEFAULTS.of(mostlyZero, 0.5).reason()).contains("ties");
    assertThat(DEFAULTS.of(new double[50], 0.5).status()).isEqualTo(Status.DEGENERATE);
    assertThat(DEFAULTS.of(new double[0], 0.5).status()).isEqualTo(Status.UNDEFINED);
    assertThat(BlockQuantile.asPublished(12).of(series(), 0.5).reason())
        .contains("two blocks of 12");
    assertThatThrownBy(() -> DEFAULTS.of(series(), 1))
        .hasMessage("a quantile must be in (0, 1), but is 1");
  }
}
