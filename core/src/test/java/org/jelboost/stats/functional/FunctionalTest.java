package org.jelboost.stats.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.el.Examples.CRITICAL;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.el.BruteForce;
import org.jelboost.el.Calibration;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.functional.WeightedMoment.Estimator;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class FunctionalTest {
  private static final double[] X = {2.4, 0.3, 0.7, 8.5, 1.1, 1.6, 3.9, 5.2};
  private static final double[] EVEN = Vectors.filled(8, 1.0 / 8);
  private static final WeightedMoment MOMENT = WeightedMoment.withDefaults();
  private static final DistributionFunctional FUNCTIONAL = DistributionFunctional.withDefaults();

  /** Σ p x F, where F counts the smaller values and the given share of a value's own. */
  private static double weighted(double[] p, double ownShare) {
    return Vectors.sum(
        X.length,
        i -> p[i] * X[i] * (ownShare * p[i] + Vectors.sum(X.length, j -> X[j] < X[i] ? p[j] : 0)));
  }

  /** Half the expected greater of two draws. */
  private static double firstMomentOf(double[] p) {
    return Vectors.sum(8, i -> Vectors.sum(8, j -> p[i] * p[j] * Math.max(X[i], X[j]))) / 2;
  }

  private static double giniIndexOf(double[] p) {
    return Vectors.sum(8, i -> Vectors.sum(8, j -> p[i] * p[j] * Math.abs(X[i] - X[j])))
        / (2 * Vectors.dot(p, X));
  }

  /** The limits are checked by the statistic there, since each statistic costs a search. */
  private static void assertMatchesASearch(
      Estimate estimate, ToDoubleFunction<double[]> definition, double... hypotheses) {
    assertThat(estimate.value()).isCloseTo(definition.applyAsDouble(EVEN), within(1e-12));
    for (double value : hypotheses) {
      assertThat(estimate.statistic(value))
          .isCloseTo(BruteForce.ofFunctional(8, definition, value), within(1e-7));
    }
    assertThat(estimate.value()).isStrictlyBetween(estimate.lower(), estimate.upper());
    for (double limit : new double[] {estimate.lower(), estimate.upper()}) {
      assertThat(BruteForce.ofFunctional(8, definition, limit)).isCloseTo(CRITICAL, within(1e-7));
    }
  }

  @Test
  void estimators() {
    double unbiased = Oracles.pairMean(8, (i, j) -> Math.max(X[i], X[j])) / 2;
    assertThat(Arrays.stream(Estimator.values()).mapToDouble(each -> each.of(X, 1)).toArray())
        .containsExactly(
            new double[] {firstMomentOf(EVEN), unbiased, weighted(EVEN, 1), weighted(EVEN, 0.65)},
            within(1e-12));
    double[] influence =
        Vectors.of(8, i -> BruteForce.slope(FunctionalTest::firstMomentOf, EVEN, i));
    assertThat(MOMENT.withMethod(WeightedMoment.Method.NORMAL).of(X, 1).standardError())
        .isCloseTo(Math.sqrt(Vectors.dot(influence, influence)) / 8, within(1e-7));
  }

  @Test
  void firstMoment() {
    Estimate moment = MOMENT.of(X, 1);
    assertMatchesASearch(moment, FunctionalTest::firstMomentOf, 1.5, 3);
    assertMatchesASearch(
        MOMENT.withMethod(WeightedMoment.Method.PLAIN_EL).of(X, 1), p -> weighted(p, 1), 1.5);
    assertThat(moment.warnings()).singleElement().asString().contains("small");
  }

  @Test
  void giniIndex() {
    assertMatchesASearch(MOMENT.giniIndex(X), FunctionalTest::giniIndexOf, 0.35);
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
