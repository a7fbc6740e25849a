package org.jelboost.stats.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertInterval;
import static org.jelboost.stats.survival.Censored.signed;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class CensoredDifferenceTest {
  private static final Lifetimes ONE = signed(1, -2, 3, 4, -6, 7);
  private static final Lifetimes TWO = signed(2, 3, -5, 6, 8, -9);
  private static final CensoredDifference DEFAULT = CensoredDifference.withDefaults();

  @Test
  void matchesTheWorkedExample() {
    Estimate thesis = CensoredDifference.asPublished().restrictedMean(TWO, ONE, 5.5);
    assertClose(thesis.value(), 0.58333333);
    assertClose(thesis.standardError(), Math.sqrt((3.64166667 + 2.5) / 6));
    assertClose(thesis.statistic(0), 0.31540120);
    assertInterval(thesis, -1.57495645, 2.38601288);
    Estimate cut = DEFAULT.restrictedMean(TWO, ONE, 5.5);
    assertClose(cut.statistic(0), 0.33256023);
    assertInterval(cut, -1.37556124, 2.52283035);
  }

  @Test
  void theWorkedExampleHasItsVariancesAndScales() {
    for (double[] cutAndScale :
        new double[][] {{Double.POSITIVE_INFINITY, 5.15377657}, {5.5, 2.58847806}}) {
      KaplanMeierSum one =
          KaplanMeierSum.overDistribution(ONE, t -> Math.min(t, 5.5), cutAndScale[0]);
      KaplanMeierSum two =
          KaplanMeierSum.overDistribution(TWO, t -> Math.min(t, 5.5), cutAndScale[0]);
      assertClose(6 * Math.pow(one.jackknifeError(), 2), 3.64166667);
      assertClose(6 * Math.pow(two.jackknifeError(), 2), 2.5);
      assertClose(
          Math.pow(Math.hypot(one.naiveError(), two.naiveError()), 2) * 6 / (3.64166666667 + 2.5),
          cutAndScale[1]);
    }
  }

  @Test
  void theOtherEstimatesMatchSumsByHand() {
    // The masses are 1/6, 5/24, 5/24 and 5/12 in ONE, and 1/6, 1/6 and thrice 2/9 in TWO.
    assertClose(DEFAULT.survival(TWO, ONE, 4).value(), 2 / 3.0 - 5 / 12.0);
    assertClose(DEFAULT.cumulativeHazard(ONE, TWO, 4).value(), 1 / 4.0 + 1 / 3.0 - 1 / 5.0);
    Estimate mean = DEFAULT.moment(TWO, ONE, 1);
    assertClose(mean.value(), 5 / 6.0 + 46 / 9.0 - 109 / 24.0);
    assertThat(mean.warnings()).anyMatch(warning -> warning.contains("censored"));
    assertClose(DEFAULT.meanResidualLife(TWO, ONE, 3).value(), 14 / 3.0 - 3);
  }

  @Test
  void theLinearJackknifeMatchesLeavingEachRowOut() {
    UniformRandomProvider random = Seeds.stream(1);
    List<Function<Lifetimes, KaplanMeierSum>> sums =
        List.of(
            sample -> KaplanMeierSum.overDistribution(sample, t -> t * t, 99),
            sample -> KaplanMeierSum.overDistribution(sample, t -> Math.min(t, 4), 4),
            sample -> KaplanMeierSum.ofHazard(sample, 7));
    for (int run = 0; run < 50; run++) {
      double[] times =
          Vectors.of(9, i -> (1 + random.nextInt(7)) * (random.nextBoolean() ? 1 : -1));
      double[] ordered = signed(times).inOrder(times);
      for (Function<Lifetimes, KaplanMeierSum> sum : sums) {
        assertClose(
            sum.apply(signed(times)).leftOut(),
            Vectors.of(9, i -> sum.apply(signed(Oracles.without(ordered, i))).value()));
      }
    }
  }

  @Test
  void unusableSamplesGetAStatus() {
    assertThat(DEFAULT.survival(ONE, TWO, 9).reason()).contains("follow-up");
    assertThat(DEFAULT.survival(ONE, TWO, 0.5).reason()).contains("too few events");
    assertThat(DEFAULT.meanResidualLife(ONE, TWO, 6.5).reason()).contains("too few");
    assertThat(DEFAULT.moment(ONE, signed(-1, -2, -3), 1).reason()).contains("censored");
    assertThat(DEFAULT.moment(ONE, signed(), 1).reason()).contains("3 rows");
    assertThatThrownBy(() -> signed(1, Double.NaN)).hasMessageContaining("row 2");
    assertThatThrownBy(() -> Lifetimes.of(new double[2], new boolean[1]))
        .isInstanceOf(InvalidInputException.class);
  }
}
