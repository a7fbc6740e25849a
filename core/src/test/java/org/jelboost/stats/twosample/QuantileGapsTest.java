package org.jelboost.stats.twosample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertInterval;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Draws;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Epanechnikov;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class QuantileGapsTest {
  private static final QuantileGaps PAPER = QuantileGaps.asPublished();

  private final UniformRandomProvider random = Seeds.stream(8);

  private static double smoothedShare(double[] x, double[] y, double gap, double p, double h) {
    IntToDoubleFunction below =
        i -> (double) Arrays.stream(y).filter(v -> v <= x[i] - gap).count() / y.length;
    return Vectors.sum(x.length, i -> Epanechnikov.integral((p - below.applyAsDouble(i)) / h))
        / x.length;
  }

  @Test
  void theDifferenceMatchesTheJackknifeByBruteForce() {
    double[] x = Draws.normal(random, 30, 1, 1);
    double[] y = Draws.exponential(random, 27, 1);
    double h = 1 / 3.0;
    double[] v =
        Vectors.of(
            57,
            i ->
                57 * smoothedShare(x, y, 0.1, 0.6, h)
                    - 56
                        * (i < 30
                            ? smoothedShare(Oracles.without(x, i), y, 0.1, 0.6, h)
                            : smoothedShare(x, Oracles.without(y, i - 30), 0.1, 0.6, h)));
    Estimate found = PAPER.difference(x, y, 0.6);
    assertClose(found.statistic(0.1), EmpiricalLikelihood.withDefaults().mean(v).statistic(0.6));
    assertThat(smoothedShare(x, y, found.value() - 1e-9, 0.6, h)).isLessThanOrEqualTo(0.6);
    assertThat(smoothedShare(x, y, found.value() + 1e-9, 0.6, h)).isGreaterThanOrEqualTo(0.6);
    assertThat(found.statistic(found.upper() - 1e-9)).isLessThan(3.8415);
    assertThat(found.statistic(found.upper() + 1e-9)).isGreaterThan(3.8414);
    assertInterval(PAPER.imputedDifference(x, y, 0.6), found.lower(), found.upper());
  }

  @Test
  void theSpreadAndTheLowShareMatchTheJackknifeByBruteForce() {
    double[] x = Vectors.of(64, i -> 1 + random.nextInt(40) / 4.0);
    Estimate spread = jackknifed(x, kept -> smoothedShare(kept, kept, 4.1, 0.25, 0.25));
    assertClose(PAPER.spread(x, 0.25, 0.75).statistic(4.1), spread.statistic(0.75));
    Estimate low =
        jackknifed(x, kept -> smoothedShare(Oracles.scaled(kept, 1 / 0.61), kept, 0, 0.5, 0.25));
    Oracles.assertSameNumbers(PAPER.lowShare(x, 0.61, 0.5), low);
  }

  private static Estimate jackknifed(double[] x, ToDoubleFunction<double[]> statistic) {
    return EmpiricalLikelihood.withDefaults()
        .of(
            Equation.ofJackknife(
                x.length, rows -> statistic.applyAsDouble(Vectors.gather(x, rows))));
  }

  @Test
  void ratiosFindTheirTrueValues() {
    double[] x = Draws.exponential(random, 500, 1);
    QuantileGaps gaps = QuantileGaps.withDefaults().withLevel(0.99);
    Estimate ratio = gaps.ratio(x, Draws.exponential(random, 500, 3), 0.5);
    assertThat(ratio.lower()).isBetween(1.8, 3.0);
    assertThat(ratio.upper()).isBetween(3.0, 5.0);
    Estimate quartiles = gaps.spreadRatio(x, 0.25, 0.75);
    assertThat(quartiles.contains(Math.log(4) / Math.log(4 / 3.0))).isTrue();
    assertThat(quartiles.warnings()).singleElement().asString().contains("skewed");
    assertThatThrownBy(() -> gaps.ratio(x, new double[5], 0.5))
        .hasMessageContaining("greater than 0");
  }

  @Test
  void unusableSamplesGetAStatus() {
    QuantileGaps gaps = QuantileGaps.withDefaults();
    Estimate constant = gaps.difference(Vectors.filled(9, 3), new double[9], 0.5);
    assertThat(constant.value()).isEqualTo(3);
    assertThat(constant.status()).isEqualTo(Status.UNDEFINED);
    assertThat(gaps.difference(new double[0], new double[9], 0.5).status())
        .isEqualTo(Status.UNDEFINED);
    Estimate tied = gaps.difference(Vectors.of(90, i -> i % 3), Vectors.of(90, i -> i % 3), 0.5);
    assertThat(tied.reason()).contains("ties");
    assertThat(tied.warnings()).contains(Likelihoods.TIED);
    assertThat(gaps.spread(new double[9], 0.25, 0.75).status()).isEqualTo(Status.UNDEFINED);
    assertThat(gaps.lowShare(new double[] {Double.NaN}, 0.6, 0.5).status())
        .isEqualTo(Status.UNDEFINED);
    assertThatThrownBy(() -> gaps.spread(new double[9], 0.5, 0.5)).hasMessageContaining("upper");
  }
}
