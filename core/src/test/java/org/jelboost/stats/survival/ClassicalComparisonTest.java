package org.jelboost.stats.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.survival.Censored.signed;

import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.junit.jupiter.api.Test;

class ClassicalComparisonTest {
  private static final ClassicalComparison USUAL = ClassicalComparison.withDefaults();

  /** Freireich's remission times in weeks, the example of Cox (1972). */
  private static final Lifetimes PLACEBO =
      signed(1, 1, 2, 2, 3, 4, 4, 5, 5, 8, 8, 8, 8, 11, 11, 12, 12, 15, 17, 22, 23);

  private static final Lifetimes TREATED =
      signed(
          6, 6, 6, -6, 7, -9, 10, -10, -11, 13, 16, -17, -19, -20, 22, 23, -25, -32, -32, -34, -35);

  @Test
  void matchesTheTextbookFigures() {
    assertThat(USUAL.logRank(PLACEBO, TREATED).statistic()).isCloseTo(16.79, within(0.005));
    Estimate cox = USUAL.logHazardRatio(PLACEBO, TREATED);
    assertThat(cox.value()).isCloseTo(1.509, within(0.0005));
    assertThat(cox.standardError()).isCloseTo(0.410, within(0.0005));
  }

  @Test
  void withoutCensoringPseudoObservationsAreTheValues() {
    Estimate shares = USUAL.survival(signed(1, 3, 4, 5), signed(1, 2, 3, 6), 2.5);
    assertClose(shares.value(), 0.25);
    assertClose(shares.standardError(), Math.sqrt((0.75 * 0.25 + 0.25) / 4));
    assertClose(USUAL.restrictedMean(signed(1, 3, 4, 5), signed(1, 2, 3, 6), 4).value(), 0.5);
  }

  @Test
  void unusableSamplesGetAStatus() {
    assertThat(USUAL.logRank(signed(), PLACEBO).status()).isEqualTo(Status.UNDEFINED);
    assertThat(USUAL.logHazardRatio(signed(-9, -30), PLACEBO).status()).isEqualTo(Status.UNDEFINED);
    assertThat(USUAL.survival(PLACEBO, TREATED, 0.5).status()).isEqualTo(Status.UNDEFINED);
    assertThat(USUAL.survival(PLACEBO, TREATED, 40).reason()).contains("follow-up");
  }
}
