package org.jelboost.stats.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class CompoundPoissonTest {
  private static final CompoundPoisson RATE = CompoundPoisson.withDefaults();
  private static final double[] SIZES = {0.1, 0.3, 0.7, 1.1, 1.6, 2.4, 3.9, 5.2, 8.5, 0.2, 0.9, 2};

  @Test
  void scalesTheLikelihoodOfTheMean() {
    double squares = Vectors.dot(SIZES, SIZES);
    double omega = 1 - 26.9 * 26.9 / 12 / squares;
    Estimate mean = EmpiricalLikelihood.withDefaults().mean(SIZES);
    Estimate rate = RATE.of(SIZES, 5);
    assertThat(rate.value()).isCloseTo(26.9 / 5, within(1e-12));
    assertThat(rate.count()).isEqualTo(12);
    for (double limit : new double[] {rate.lower(), rate.upper()}) {
      assertThat(omega * mean.statistic(limit * 5 / 12)).isCloseTo(3.84145882, within(1e-7));
    }
    assertThat(RATE.withMethod(CompoundPoisson.Method.KEGLER).of(SIZES, 5).upper())
        .isCloseTo(5.38 * Math.exp(1.959963985 * Math.sqrt(squares) / 26.9), within(1e-7));
  }

  /** Garwood's limits for 10 events are 4.7954 and 18.3904. */
  @Test
  void equalSizesGetThePoissonInterval() {
    Estimate rate = RATE.of(Vectors.filled(10, 3), 3);
    assertThat(rate.lower()).isCloseTo(4.7954, within(1e-4));
    assertThat(rate.upper()).isCloseTo(18.3904, within(1e-4));
    assertThat(rate.pValue(rate.upper())).isCloseTo(0.05, within(1e-7));
    assertThat(rate.pValue(-1)).isZero();
  }

  @Test
  void nearlyEqualSizesKeepTheNoiseOfTheCount() {
    double[] sizes = Vectors.of(100, i -> 1 + 0.3 * (i % 2 - 0.5));
    assertThat(RATE.of(sizes, 1).method()).isEqualTo("kegler");
    assertThat(CompoundPoisson.asPublished().of(sizes, 1).warnings())
        .singleElement()
        .asString()
        .contains("noise");
  }

  @Test
  void unusableInput() {
    assertThat(RATE.of(new double[0], 1).value()).isZero();
    assertThat(RATE.of(new double[] {2}, 1).status()).isEqualTo(Status.UNDEFINED);
    assertThat(RATE.of(new double[3], 1).status()).isEqualTo(Status.DEGENERATE);
    assertThatThrownBy(() -> RATE.of(SIZES, 0)).hasMessageContaining("time");
    assertThatThrownBy(() -> RATE.of(new double[] {1, Double.NaN}, 1)).hasMessageContaining("size");
  }
}
