package org.jelboost.stats.twosample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertInterval;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Draws;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class PpCurveTest {
  static final double[] X = {1.2, 1.9, 2.3, 2.8, 3.4, 4.1, 4.9, 6.0};
  static final double[] Y = {0.1, 0.6, 1.0, 1.3, 1.9, 2.2, 3.0, 3.8};
  static final PpCurve HALF = PpCurve.withDefaults().withBandwidth(Bandwidth.of(0.5));

  private final UniformRandomProvider random = Seeds.stream(3);

  @Test
  void matchesTheWorkedExample() {
    assertClose(TwoSamples.withDefaults().meanDifference(X, Y).statistic(0), 5.89169521);
    Estimate point = HALF.at(X, Y, 0.5);
    assertClose(point.value(), 0.14585662);
    assertClose(point.statistic(0.5), 3.09763685);
    assertClose(point.statistic(point.upper()), 3.84145882);
  }

  @Test
  void equalSharesHaveTheLikelihoodRatioOfTheTable() {
    Estimate found = TwoSamples.withDefaults().distributionDifference(X, Y, 1.1);
    // 0 and 3 of 8 lie below, where 1.5 are expected.
    double table = 2 * (3 * Math.log(3 / 1.5) + 8 * Math.log(8 / 6.5) + 5 * Math.log(5 / 6.5));
    assertClose(found.value(), -3 / 8.0);
    assertClose(found.statistic(0), table);
  }

  @Test
  void theRocCurveIsTheMirroredPpCurve() {
    Estimate roc = HALF.rocAt(Y, X, 0.3);
    Estimate pp = HALF.at(X, Y, 0.7);
    assertInterval(roc, 1 - pp.upper(), 1 - pp.lower());
  }

  @Test
  void aBandIsWiderThanEachInterval() {
    double[] x = Draws.normal(random, 50, 0.5, 1);
    double[] y = Draws.normal(random, 50, 0, 1);
    PpCurve curve = PpCurve.withDefaults().withResamples(99);
    Estimate banded = curve.band(x, y, 0.3, 0.5, 0.7).get(1);
    Estimate alone = curve.at(x, y, 0.5);
    assertThat(banded.lower()).isPositive().isLessThan(alone.lower());
    assertThat(banded.upper()).isGreaterThan(alone.upper()).isLessThan(1);
    assertThat(curve.withResamples(5).band(x, y, 0.5).get(0).warnings())
        .contains(PpCurve.NO_CUT_OFF);
  }

  @Test
  void noRuleDependsOnTheUnits() {
    for (Bandwidth rule :
        List.of(Bandwidth.NARROW, Bandwidth.WIDE, Bandwidth.SILVERMAN, Bandwidth.SHEATHER_JONES)) {
      PpCurve curve = PpCurve.withDefaults().withBandwidth(rule);
      Oracles.assertSameNumbers(
          curve.at(Oracles.scaled(X, 1e-9), Oracles.scaled(Y, 1e-9), 0.6), curve.at(X, Y, 0.6));
    }
  }

  @Test
  void sheatherJonesFindsTheBestBandwidthOfANormalSample() {
    Pair pair = Pair.of(Draws.normal(random, 20_000, 0, 3), Y);
    double best = 3 * 1.0592 * Math.pow(20_000, -0.2);
    assertThat(Bandwidth.SHEATHER_JONES.of(pair.x(), pair) / best).isBetween(0.93, 1.07);
  }

  @Test
  void unusableSamplesGetAStatus() {
    PpCurve curve = PpCurve.withDefaults();
    double[] constant = {2, 2, 2, 2};
    assertThat(curve.at(X, new double[] {1, Double.NaN}, 0.5).status()).isEqualTo(Status.UNDEFINED);
    assertThat(curve.band(constant, constant, 0.5).get(0).status()).isEqualTo(Status.UNDEFINED);
    assertThat(curve.at(X, constant, 0.5).status()).isEqualTo(Status.OK);
    assertThat(curve.at(Vectors.of(8, i -> X[i] + 99), Y, 0.5).status())
        .isEqualTo(Status.DEGENERATE);
    assertThatThrownBy(() -> curve.at(X, Y, 1)).hasMessageContaining("in (0, 1)");
    assertThatThrownBy(() -> curve.at(X, new double[] {Double.POSITIVE_INFINITY}, 0.5))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void plottedPointsStepThroughBothSamples() {
    assertThat(PpCurve.points(new double[] {1, 3}, new double[] {2, 3, Double.NaN}))
        .containsExactly(
            new PpCurve.Point(0, 0),
            new PpCurve.Point(0.5, 0),
            new PpCurve.Point(0.5, 0.5),
            new PpCurve.Point(1, 1));
  }
}
