package org.jelboost.internal.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.internal.loss.SmoothQuantileLoss.Smoothing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LossesTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int ROWS = 60;

  @Test
  void theTableOfRatiosKeepsItsStatedError() {
    for (double margin = -30; margin < 30; margin += 0.00137) {
      double exact = NORMAL.density(margin) / NORMAL.cumulativeProbability(margin);
      assertThat(Probit.fastRatio(margin)).isCloseTo(exact, within(Math.min(1e-6, 2e-4 * exact)));
    }
  }

  @Test
  void theTableOfLogisticTailsKeepsItsStatedError() {
    for (double x = -25; x < 25; x += 0.00137) {
      assertThat(SmoothQuantileLoss.tail(x)).isCloseTo(1 / (1 + Math.exp(x)), within(1e-6));
    }
  }

  @Test
  void theRatioAndCurvatureHoldWhereTheDistributionUnderflows() {
    // λ(−x) = x + 1/x − 2/x³ + …
    assertThat(Probit.ratio(-40)).isCloseTo(40 + 1 / 40.0 - 2 / 64_000.0, within(1e-6));
    assertThat(Probit.logCdf(-40)).isCloseTo(-804.608442013754, within(1e-9));
    for (double margin : new double[] {-99.9, -100.1, -1e4, -1e9}) {
      assertThat(Probit.curvature(margin, Probit.ratio(margin)))
          .isCloseTo(1 - 1 / (margin * margin), within(1e-7));
    }
    assertThat(Probit.curvature(0, Probit.ratio(0))).isCloseTo(2 / Math.PI, within(1e-15));
    assertThat(Probit.ratio(50)).isZero();
  }

  static Stream<Loss> losses() {
    Random random = new Random(1);
    double[] labels = random.ints(ROWS, 0, 3).asDoubleStream().toArray();
    double[] beliefs = random.doubles(ROWS).toArray();
    return Stream.of(
        new ProbitLoss(labels, 3),
        new JointProbitLoss(labels, 3),
        new ConditionalRisk(labels, 3, (row, label) -> beliefs[row]),
        new SquaredLoss(beliefs),
        new SmoothQuantileLoss(
            beliefs, new double[] {0.1, 0.5, 0.7}, new Smoothing(0.4, true), TargetScale.PLAIN));
  }

  @ParameterizedTest
  @MethodSource("losses")
  void derivativesMatchFiniteDifferences(Loss loss) {
    Random random = new Random(2);
    double[][] scores = new double[3][];
    Arrays.setAll(scores, output -> random.doubles(ROWS, -2, 2).toArray());
    double[] weights = new double[ROWS];
    Arrays.fill(weights, 1);
    Slope slope = loss.slopes(scores, weights).of(1, 1.5);
    double[] gradients = new double[ROWS];
    double[] curvatures = new double[ROWS];
    slope.derivatives(0, ROWS, scores[1], gradients, curvatures);
    double h = 1e-4;
    for (int row = 0; row < ROWS; row++) {
      double below = slope.value(row, scores[1][row] - h);
      double at = slope.value(row, scores[1][row]);
      double above = slope.value(row, scores[1][row] + h);
      assertThat(gradients[row]).isCloseTo((below - above) / (2 * h), within(1e-5));
      assertThat(curvatures[row]).isCloseTo((below - 2 * at + above) / (h * h), within(1e-4));
    }
  }

  @ParameterizedTest
  @EnumSource(Link.class)
  void logOddsAgreeWithProbabilitiesAndOutlastThem(Link link) {
    for (double[] scores : new double[][] {{0.7}, {-1.2}, {0.3, -1, 2}}) {
      double[] probabilities = link.probabilities(scores);
      assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-15));
      for (int j = 0; j < probabilities.length; j++) {
        assertThat(link.logOdds(scores)[j])
            .isCloseTo(Math.log(probabilities[j] / (1 - probabilities[j])), withinPercentage(1e-9));
      }
    }
    assertThat(link.logOdds(new double[] {501})[1])
        .isGreaterThan(link.logOdds(new double[] {500})[1]);
    assertThat(link.probabilities(new double[] {-900, -500, -500}))
        .containsExactly(new double[] {0, 0.5, 0.5}, within(1e-9));
  }

  @Test
  void aWeightCountsAsRepeatedRowsInAQuantile() {
    double[] values = {5, 1, 9, 3, 7};
    double[] weights = {1, 4, 2, 0, 3};
    assertThat(Residuals.quantiles(values, weights, 0.05, 0.4, 0.45, 0.75, 0.85))
        .containsExactly(1, 1, 5, 7, 9);
  }
}
