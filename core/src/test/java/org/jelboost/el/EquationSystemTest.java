package org.jelboost.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.el.Examples.CRITICAL;
import static org.jelboost.el.Examples.EL;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.assertInterval;
import static org.jelboost.el.Examples.minus;
import static org.jelboost.el.Examples.times;
import static org.jelboost.el.Examples.x;
import static org.jelboost.el.Examples.y;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jelboost.el.internal.ChiSquared;
import org.jelboost.el.internal.CressieRead;
import org.jelboost.el.internal.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationSystemTest {
  private static final double[] SLOPE = {0, 1};

  /** A mean that is also the variance, as for Poisson counts. */
  private static EquationSystem poisson(double[] counts, double start) {
    return EquationSystem.of(
        theta ->
            new double[][] {
              minus(counts, theta[0]),
              Arrays.stream(counts).map(c -> Math.pow(c - theta[0], 2) - theta[0]).toArray()
            },
        start);
  }

  /** The least value on a grid that closes in on it. */
  private static double least(DoubleUnaryOperator function, double low, double high) {
    double best = (low + high) / 2;
    double value = Double.POSITIVE_INFINITY;
    for (double step = (high - low) / 100; step > (high - low) * 1e-7; step /= 4) {
      double centre = best;
      int reach = Double.isInfinite(value) ? 50 : 4;
      for (int k = -reach; k <= reach; k++) {
        double here = function.applyAsDouble(centre + k * step);
        best = here < value ? centre + k * step : best;
        value = Math.min(here, value);
      }
    }
    return value;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1, 1e150})
  void profilesTheMeanOutOfTheVariance(double unit) {
    Estimate variance = EL.variance(times(unit, x()));
    assertClose(variance.value() / unit / unit, 42.359375);
    assertClose(variance.statistic(25 * unit * unit), 0.84935357);
    assertClose(variance.statistic(variance.lower()), CRITICAL);
    assertThat(variance.statusAt(99 * unit * unit)).isEqualTo(Status.OK);
    assertThat(variance.statusAt(101 * unit * unit)).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(variance.statusAt(-unit * unit)).isEqualTo(Status.OUTSIDE_HULL);
  }

  @Test
  void theVarianceOfSkewedDataHasLimitsAndAnEdge() {
    Random random = new Random(5);
    for (int run = 0; run < 12; run++) {
      double[] values = random.doubles(15).map(u -> 1 / u).sorted().toArray();
      Estimate variance = EL.variance(values);
      assertThat(variance.statistic(variance.upper())).isCloseTo(CRITICAL, within(1e-6));
      double greatest = Math.pow(values[14] - values[0], 2) / 4;
      assertThat(variance.statusAt(1.1 * greatest)).isEqualTo(Status.OUTSIDE_HULL);
    }
  }

  @Test
  void profilingOneMeanOutLeavesTheOthersOwnInterval() {
    for (Discrepancy discrepancy :
        List.of(Discrepancy.LIKELIHOOD, Discrepancy.HELLINGER, Discrepancy.EUCLIDEAN)) {
      EmpiricalLikelihood likelihood =
          EL.withDiscrepancy(discrepancy).withCalibration(Calibration.F);
      Estimate first = likelihood.parameters(EquationSystem.ofMeans(x(), y())).get(0);
      assertInterval(first, likelihood.mean(x()).lower(), likelihood.mean(x()).upper());
      assertClose(first.standardError(), Math.sqrt(42.359375 / 8));
    }
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void aSystemOfMeansAgreesWithTheDirectSolver(Variant variant) {
    EmpiricalLikelihood likelihood =
        EL.withVariant(variant).withCalibration(Calibration.CHANDRA_MUKERJEE);
    assertClose(
        likelihood.of(EquationSystem.ofMeans(x(), y())).statistic(new double[] {5, 4}),
        likelihood.means(x(), y()).statistic(new double[] {5, 4}));
  }

  @Test
  void aSlopeIsTheLeastOverAllIntercepts() {
    Random random = new Random(1);
    for (int run = 0; run < 8; run++) {
      double[] x = random.doubles(10 + 4 * run).toArray();
      double[] y = Arrays.stream(x).map(v -> 1 + 2 * v + v * random.nextGaussian()).toArray();
      Estimate slope = EL.contrast(EquationSystem.ofLinearModel(y, x), SLOPE);
      for (double beta : new double[] {slope.lower(), slope.upper()}) {
        double brute =
            least(
                intercept -> {
                  double[] e =
                      IntStream.range(0, x.length)
                          .mapToDouble(i -> y[i] - intercept - beta * x[i])
                          .toArray();
                  double[] xe =
                      IntStream.range(0, x.length).mapToDouble(i -> x[i] * e[i]).toArray();
                  return CressieRead.LIKELIHOOD.statistic(Values.of(new double[][] {e, xe}, null));
                },
                -1,
                3);
        assertThat(brute).isCloseTo(CRITICAL, within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-150, 1, 0", "1e150, 1e150, 0", "1, 1e-150, 0", "1, 1, 1e5"})
  void aSlopeFollowsTheUnitsAndIgnoresTheOrigin(double yUnit, double xUnit, double origin) {
    Estimate plain = EL.contrast(EquationSystem.ofLinearModel(y(), x()), SLOPE);
    Estimate moved =
        EL.contrast(
            EquationSystem.ofLinearModel(times(yUnit, y()), times(xUnit, minus(x(), origin))),
            SLOPE);
    assertClose(plain.value(), 151.0 / 338.875);
    assertThat(moved.lower() * xUnit / yUnit).isCloseTo(plain.lower(), within(1e-7));
    assertThat(moved.upper() * xUnit / yUnit).isCloseTo(plain.upper(), within(1e-7));
  }

  @Test
  void extraEquationsAreTestedAndSubtracted() {
    double[] counts = {0, 1, 1, 2, 2, 2, 3, 3, 4, 5, 7, 1, 0, 2};
    DoubleUnaryOperator raw =
        theta -> CressieRead.LIKELIHOOD.statistic(poisson(counts, 1).at(new double[] {theta}));
    double minimum = least(raw, 1, 4);
    Estimate fit = EL.test(poisson(counts, 20));
    assertClose(fit.statistic(), minimum);
    assertThat(fit.degreesOfFreedom()).isEqualTo(1);
    assertThat(fit.pValue()).isCloseTo(ChiSquared.tail(minimum, 1), within(1e-7));
    Estimate rate = EL.of(poisson(counts, 20));
    assertClose(raw.applyAsDouble(rate.value()), minimum);
    assertClose(raw.applyAsDouble(rate.upper()) - minimum, CRITICAL);
    assertThatThrownBy(() -> EL.withCalibration(Calibration.BOOTSTRAP).of(poisson(counts, 2)))
        .hasMessageContaining("as many equations");
  }

  @Test
  void equationsThatCannotAllHoldAreRejected() {
    Estimate fit = EL.test(poisson(new double[] {100, 101, 102, 101, 100}, 100));
    assertThat(fit.status()).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(fit.pValue()).isZero();
    assertThat(EL.test(EquationSystem.ofMeans(x())).status()).isEqualTo(Status.UNDEFINED);
  }

  @Test
  void aLinearHypothesisGivesTheConstrainedEstimate() {
    Estimate test =
        EL.test(EquationSystem.ofMeans(x(), y()), new double[][] {{1, -1}}, new double[] {0.5});
    Estimate paired = EL.mean(IntStream.range(0, 8).mapToDouble(i -> x()[i] - y()[i]).toArray());
    assertClose(test.statistic(), paired.statistic(0.5));
    assertClose(test.pValue(), paired.pValue(0.5));
    assertClose(test.values()[0] - test.values()[1], 0.5);
    assertClose(EL.means(x(), y()).statistic(test.values()), test.statistic());
    assertThat(test.toString()).startsWith("statistic ").contains("1 df");
  }

  @Test
  void twoSystemsAgreeWithTwoEquations() {
    Estimate systems = EL.difference(EquationSystem.ofMeans(x()), EquationSystem.ofMeans(y()));
    Estimate equations = EL.difference(Equation.ofMean(x()), Equation.ofMean(y()));
    assertClose(systems.statistic(0), 0.60477715);
    assertInterval(systems, equations.lower(), equations.upper());
    EquationSystem both = EquationSystem.ofMeans(x()).beside(EquationSystem.ofMeans(y()));
    assertThat(EL.test(both, new double[][] {{1, -1}}, new double[1]).values()[0])
        .isCloseTo(5.51713438, within(1e-8));
  }

  @Test
  void groupSumsOfALinearModelMatchThoseOfItsEquations() {
    Random random = new Random(4);
    double[] x = random.doubles(90).toArray();
    double[] y = random.doubles(90).toArray();
    double[] counts = random.ints(90, 0, 3).asDoubleStream().toArray();
    int[] groups = random.ints(90, 0, 20).toArray();
    EquationSystem byHand =
        EquationSystem.of(
            theta -> {
              double[] e =
                  IntStream.range(0, 90)
                      .mapToDouble(i -> y[i] - theta[0] - theta[1] * x[i])
                      .toArray();
              return new double[][] {
                e, IntStream.range(0, 90).mapToDouble(i -> x[i] * e[i]).toArray()
              };
            },
            5,
            5);
    Estimate expected = EL.contrast(byHand.withFrequencies(counts).summedOver(groups), SLOPE);
    EquationSystem readyMade =
        EquationSystem.ofLinearModel(y, x).withFrequencies(counts).summedOver(groups);
    assertInterval(EL.contrast(readyMade, SLOPE), expected.lower(), expected.upper());
  }

  @Test
  void frequenciesCountAsRows() {
    EquationSystem merged =
        EquationSystem.ofMeanAndVariance(new double[] {1, 2, 3, 5, 8, 13, 21, 99})
            .withFrequencies(new double[] {1, 2, 1, 1, 1, 1, 1, 0});
    assertClose(EL.contrast(merged, SLOPE).statistic(25), 0.84935357);
  }

  @Test
  void theBootstrapProfilesEachResample() {
    double[] values = new Random(3).doubles(60).toArray();
    Estimate variance =
        EL.withCalibration(Calibration.BOOTSTRAP).withResamples(199).variance(values);
    assertThat(variance.statistic(variance.upper())).isBetween(2.5, 6.0);
  }

  @Test
  void dataThatAllowNoIntervalSayWhy() {
    assertThat(EL.variance(new double[] {0.1, 0.1, 0.1}).status()).isEqualTo(Status.DEGENERATE);
    assertThat(EL.variance(new double[] {1, 2}).reason()).contains("more observations");
    Estimate perfect =
        EL.contrast(EquationSystem.ofLinearModel(minus(times(0.3, x()), 0.7), x()), SLOPE);
    assertThat(perfect.status()).isEqualTo(Status.DEGENERATE);
    assertClose(perfect.value(), 0.3);
    for (double[] useless : List.of(times(0.1, x()), new double[8])) {
      Estimate collinear = EL.of(EquationSystem.ofLinearModel(y(), x(), useless));
      assertThat(collinear.reason()).isEqualTo("the equations do not determine the parameters");
      assertThat(collinear.pValue(new double[3])).isNaN();
    }
    EquationSystem rootless =
        EquationSystem.of(t -> new double[][] {minus(x(), -2 - Math.sin(t[0]))}, 1);
    assertThat(EL.of(rootless).value()).isNaN();
  }

  @Test
  void refusesBadContrasts() {
    EquationSystem means = EquationSystem.ofMeans(x(), y());
    assertThatThrownBy(() -> EL.contrast(means, new double[3]))
        .hasMessage("a contrast's length must be 2, but is 3");
    assertThatThrownBy(() -> EL.contrast(means, SLOPE, SLOPE))
        .hasMessageContaining("linearly independent");
    assertThatThrownBy(() -> EL.withCalibration(Calibration.BARTLETT).variance(x()))
        .hasMessageContaining("no nuisance parameter");
  }
}
