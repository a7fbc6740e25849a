package org.jelboost.stats.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Calibration;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.functional.WeightedMoment.Estimator;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class FunctionalTest {
  private static final double[] X = {2.4, 0.3, 0.7, 8.5, 1.1, 1.6, 3.9, 5.2};
  private static final WeightedMoment MOMENT = WeightedMoment.withDefaults();
  private static final DistributionFunctional FUNCTIONAL = DistributionFunctional.withDefaults();

  /** The figures here and in the next two tests come from an independent prototype. */
  @Test
  void estimators() {
    assertThat(Arrays.stream(Estimator.values()).mapToDouble(each -> each.of(X, 1)).toArray())
        .containsExactly(new double[] {2.17734375, 2.27678571, 2.3625, 2.23289063}, within(1e-7));
    assertThat(MOMENT.withMethod(WeightedMoment.Method.NORMAL).of(X, 1).standardError())
        .isCloseTo(0.63331168, within(1e-7));
  }

  @Test
  void firstMoment() {
    Estimate moment = MOMENT.of(X, 1);
    assertThat(
            new double[] {
              moment.value(),
              moment.statistic(1.5),
              moment.statistic(3),
              moment.lower(),
              moment.upper()
            })
        .containsExactly(
            new double[] {2.17734375, 1.45265171, 1.52308250, 1.16667459, 3.44495780},
            within(1e-7));
    assertThat(MOMENT.withMethod(WeightedMoment.Method.PLAIN_EL).of(X, 1).statistic(1.5))
        .isCloseTo(1.99004829, within(1e-7));
    assertThat(moment.warnings()).singleElement().asString().contains("small");
  }

  @Test
  void giniIndex() {
    Estimate gini = MOMENT.giniIndex(X);
    assertThat(new double[] {gini.value(), gini.statistic(0.35), gini.lower(), gini.upper()})
        .containsExactly(
            new double[] {0.46993671, 2.12216493, 0.30516132, 0.60651231}, within(1e-7));
  }

  @Test
  void aLinearFunctionalIsTheMean() {
    Estimate mean = EmpiricalLikelihood.withDefaults().withCalibration(Calibration.F).mean(X);
    for (Estimate same :
        List.of(
            MOMENT.withCalibration(Calibration.F).of(X, 0),
            FUNCTIONAL.withCalibration(Calibration.F).of(X, (x, f) -> x, (x, f) -> 0))) {
      assertThat(same.upper()).isCloseTo(mean.upper(), within(1e-7));
      assertThat(same.statistic(0.5)).isCloseTo(mean.statistic(0.5), within(1e-6));
      assertThat(same.statusAt(9)).isEqualTo(Status.OUTSIDE_HULL);
    }
  }

  @Test
  void theMeanDifferenceOfTiedValuesMatchesASearchOfTheSimplex() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      double middle = 0.1 + 0.8 * random.nextDouble();
      double target = 0.03 + 0.44 * random.nextDouble();
      double[] x = {0, 0, 0, middle, middle, middle, middle, 1, 1};
      double least = Double.POSITIVE_INFINITY;
      // With F = a below the middle and b above, E|X − X′| is quadratic in b.
      for (double a = 1e-5; a < 1; a += 2e-5) {
        double product = (target / 2 - middle * a * (1 - a)) / (1 - middle);
        for (int sign = -1; sign <= 1; sign += 2) {
          double b = 0.5 + sign * Math.sqrt(0.25 - product);
          if (b > a && b < 1) {
            double logs =
                3 * Math.log(3 * a) + 4 * Math.log(2.25 * (b - a)) + 2 * Math.log(4.5 * (1 - b));
            least = Math.min(least, -2 * logs);
          }
        }
      }
      assertThat(FUNCTIONAL.meanDifference(x).statistic(target)).isCloseTo(least, within(1e-4));
      assertThat(FUNCTIONAL.of(x, (t, f) -> 2 * t * (2 * f - 1), (t, f) -> 4 * t).statistic(target))
          .isCloseTo(least, within(1e-4));
    }
  }

  @Test
  void shensStepsAddToTheMeanDifference() {
    assertThat(DistributionFunctional.asPublished().meanDifference(X).value())
        .isCloseTo(FUNCTIONAL.meanDifference(X).value() + 2 * 23.7 / 64, within(1e-12));
  }

  @Test
  void everySeededSampleGetsAnIntervalInAnyUnits() {
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      double[] x = Vectors.of(8 + 2 * trial, i -> Math.exp(random.nextGaussian()));
      double[] moved = Vectors.of(x.length, i -> 1e-20 * (x[i] + 1000));
      assertThat(List.of(MOMENT.giniIndex(x), FUNCTIONAL.meanDifference(x), MOMENT.of(x, 2)))
          .allMatch(each -> each.lower() < each.value() && each.value() < each.upper())
          .allMatch(each -> Math.abs(each.pValue(each.upper()) - 0.05) < 1e-5);
      assertThat(1e20 * MOMENT.of(moved, 1).upper() - 500)
          .isCloseTo(MOMENT.of(x, 1).upper(), within(1e-6));
    }
  }

  @Test
  void unusableInput() {
    assertThat(MOMENT.of(new double[0], 1).status()).isEqualTo(Status.UNDEFINED);
    assertThat(MOMENT.of(new double[] {1, Double.NaN}, 1).status()).isEqualTo(Status.UNDEFINED);
    assertThat(MOMENT.giniIndex(new double[] {2, 2, 2}).status()).isEqualTo(Status.DEGENERATE);
    assertThat(MOMENT.of(X, 1).statusAt(4.25)).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(Estimator.UNBIASED.of(X, 8)).isNaN();
    assertThatThrownBy(() -> MOMENT.giniIndex(new double[] {-1, 2}))
        .hasMessageContaining("least value");
    assertThatThrownBy(() -> MOMENT.of(X, -1)).hasMessageContaining("order");
    assertThatThrownBy(() -> FUNCTIONAL.of(X, (x, f) -> Double.NaN, (x, f) -> 0))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void twoValuesOfEqualCountHaveTheGreatestMeanDifference() {
    Estimate found = FUNCTIONAL.meanDifference(new double[] {0, 0, 0, 1, 1, 1});
    assertThat(found.value()).isEqualTo(0.5);
    assertThat(found.status()).isEqualTo(Status.UNDEFINED);
  }
}
