package org.jelboost.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.el.Examples.EL;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.minus;
import static org.jelboost.el.Examples.times;
import static org.jelboost.el.Examples.x;
import static org.jelboost.el.Examples.y;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.el.internal.CressieRead;
import org.jelboost.el.internal.Expansion;
import org.jelboost.el.internal.Shape;
import org.jelboost.el.internal.Values;
import org.jelboost.el.internal.VectorSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeansTest {
  private static double[] plus(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] + other[i]).toArray();
  }

  /** In the plane, 0 is outside the hull when the points leave a half turn empty. */
  private static boolean outsideHull(double[][] z) {
    double[] angles =
        IntStream.range(0, z[0].length)
            .mapToDouble(i -> Math.atan2(z[1][i], z[0][i]))
            .sorted()
            .toArray();
    return angles[angles.length - 1] - angles[0] < Math.PI
        || IntStream.range(1, angles.length).anyMatch(i -> angles[i] - angles[i - 1] > Math.PI);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1, 1e150})
  void testsAPairOfMeans(double unit) {
    Estimate means = EL.means(times(unit, x()), times(1 / unit, y()));
    assertClose(means.statistic(new double[] {5 * unit, 4 / unit}), 0.97198529);
    assertClose(means.pValue(new double[] {5 * unit, 4 / unit}), Math.exp(-0.97198529 / 2));
    assertThat(means.statusAt(new double[] {5 * unit, 1 / unit})).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(means.degreesOfFreedom()).isEqualTo(2);
  }

  @Test
  void findsTheMultipliers() {
    Values z = Values.of(new double[][] {minus(x(), 5), minus(y(), 4)}, null);
    assertThat(VectorSolver.solve(z, CressieRead.LIKELIHOOD).multipliers())
        .containsExactly(new double[] {0.03171075, 0.07858616}, within(1e-8));
  }

  @Test
  void aDependentColumnCostsADegreeOfFreedom() {
    Estimate means = EL.means(x(), plus(x(), y()), y(), new double[8]);
    assertThat(means.degreesOfFreedom()).isEqualTo(2);
    assertClose(means.statistic(new double[] {5, 9, 4, 0}), 0.97198529);
    assertThat(means.statusAt(new double[] {5, 9.1, 4, 0})).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(means.statusAt(new double[] {5, 9, 4, 1})).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(EL.means(new double[3], new double[3]).status()).isEqualTo(Status.DEGENERATE);
  }

  @Test
  void aSlantedFaceOfTheHullIsOutside() {
    Estimate means = EL.means(new double[] {0, 2, 0, 0.5}, new double[] {0, 0, 2, 0.5});
    assertThat(means.statusAt(new double[] {0.5, 1.5})).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(means.statusAt(new double[] {0.5, 1.5 - 1e-9})).isEqualTo(Status.OK);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, -1, -0.5, 0, 1})
  void theVerdictIsTheHullsAndTheWeightsMeetTheDefinition(double gamma) {
    Random random = new Random(1);
    int inside = 0;
    for (int run = 0; run < 200; run++) {
      int n = 3 + random.nextInt(12);
      double[][] z = new double[2][];
      Arrays.setAll(z, j -> random.doubles(n).map(u -> Math.tan(2.4 * u - 1)).toArray());
      Values values = Values.of(z, null);
      double statistic = CressieRead.of(gamma).statistic(values);
      assertThat(Double.isInfinite(statistic)).isEqualTo(outsideHull(z));
      if (!outsideHull(z)) {
        inside++;
        assertPrimal(
            z, VectorSolver.solve(values, CressieRead.of(gamma)).multipliers(), gamma, statistic);
      }
    }
    assertThat(inside).isBetween(100, 190);
  }

  private static void assertPrimal(double[][] z, double[] lambda, double gamma, double statistic) {
    double[] shape =
        Arrays.stream(plus(times(lambda[0], z[0]), times(lambda[1], z[1])))
            .map(u -> gamma == 0 ? Math.exp(-u) : Math.pow(Math.max(0, 1 - gamma * u), 1 / gamma))
            .toArray();
    double[] np = times(shape.length / Arrays.stream(shape).sum(), shape);
    for (double[] column : z) {
      assertThat(IntStream.range(0, np.length).mapToDouble(i -> np[i] * column[i]).sum())
          .isCloseTo(0, within(1e-6));
    }
    double primal = Arrays.stream(np).map(each -> primalTerm(each, gamma)).sum();
    assertThat(statistic).isCloseTo(primal, within(1e-6 * (1 + primal)));
  }

  private static double primalTerm(double np, double gamma) {
    if (gamma == -1) {
      return -2 * Math.log(np);
    }
    return gamma == 0
        ? 2 * np * Math.log(Math.max(np, 1e-300))
        : 2 * (Math.pow(np, gamma + 1) - 1) / (gamma * (gamma + 1));
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void mixingTheColumnsChangesNothing(Variant variant) {
    EmpiricalLikelihood likelihood = EL.withVariant(variant).withCalibration(Calibration.MONOTONE);
    assertClose(
        likelihood.means(plus(x(), y()), plus(x(), times(-3, y()))).statistic(new double[] {9, -7}),
        likelihood.means(x(), y()).statistic(new double[] {5, 4}));
  }

  @Test
  void theRegionOfALevelSpecificCorrectionHasItsOwnCriticalValue() {
    double[][] data = new double[2][];
    Arrays.setAll(data, j -> new Random(j).doubles(25).map(Math::log).toArray());
    Estimate raw = EL.means(data);
    Estimate corrected = EL.withCalibration(Calibration.LEVEL_SPECIFIC).means(data);
    double c = -2 * Math.log(0.05);
    double widened = c * (1 + Expansion.of(Shape.estimated(Values.of(data, null)), -1).excess(c));
    for (double first = -2.5; first < 0; first += 0.02) {
      double[] hypothesis = {first, -1};
      assertThat(raw.contains(hypothesis)).isEqualTo(raw.statistic(hypothesis) <= c);
      assertThat(corrected.contains(hypothesis)).isEqualTo(raw.statistic(hypothesis) <= widened);
    }
  }

  @Test
  void aHypothesisNeedsAValueForEachMean() {
    assertThatThrownBy(() -> EL.means(x(), y()).pValue(5))
        .hasMessage("the hypothesis's length must be 2, but is 1");
  }
}
