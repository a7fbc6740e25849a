package org.jelboost.stats.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertSameNumbers;
import static org.jelboost.stats.Oracles.pseudoValues;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class SymmetryTestTest {
  private static final double[] X = {-1.2, 0.4, 2.1, 0.9, -0.3, 1.6, -0.8, 0.2, 2.9, 1.1};

  private final SymmetryTest flips = SymmetryTest.withDefaults();
  private final SymmetryTest test = SymmetryTest.asPublished();
  private final SymmetryTest inOrder = test.withSplit(SymmetryTest.Split.IN_ORDER);

  @Test
  void matchesTheWorkedExampleInAnyUnits() {
    for (double factor : new double[] {1e-150, 1, 1e150}) {
      double[] x = scaled(X, factor);
      for (Estimate result : List.of(inOrder.of(x), inOrder.of(x, scaled(x, -2)))) {
        assertClose(new double[] {result.statistic(), result.pValue()}, 0.41524003, 0.51932178);
      }
      assertThat(flips.of(x).pValue()).isEqualTo(flips.of(X).pValue());
      assertThat(flips.of(x, x).pValue()).isEqualTo(flips.of(X, X).pValue());
    }
  }

  @Test
  void matchesDeletingEachRow() {
    for (int seed = 0; seed < 10; seed++) {
      double[] x = Arrays.stream(tied(Seeds.stream(seed), 40, 9)).map(value -> value - 1).toArray();
      double[] a = Arrays.copyOf(x, 10);
      double[] b = Arrays.copyOfRange(x, 10, 40);
      Estimate expected =
          EmpiricalLikelihood.withDefaults()
              .difference(
                  Equation.ofMean(pseudoValues(a, a, (v, w) -> meanNorm(v, 1))),
                  Equation.ofMean(pseudoValues(b, b, (v, w) -> meanNorm(v, -1))));
      assertSameNumbers(inOrder.withFirstShare(0.25).of(x), expected);
    }
  }

  private static double meanNorm(double[] x, int sign) {
    return Oracles.pairMean(x.length, (i, j) -> Math.abs(x[i] + sign * x[j]));
  }

  @Test
  void signFlipsMatchEnumeratingAllSigns() {
    SymmetryTest many = flips.withResamples(40_000);
    for (double[] x : List.of(X, new double[] {1, 1, -1, 0, 2, 2, -0.5, 3})) {
      double observed = meanNorm(x, 1) - meanNorm(x, -1);
      double exact =
          IntStream.range(0, 1 << x.length)
              .mapToObj(signs -> Vectors.of(x.length, i -> (signs >> i & 1) == 0 ? x[i] : -x[i]))
              .mapToDouble(v -> meanNorm(v, 1) - meanNorm(v, -1) >= observed - 1e-12 ? 1 : 0)
              .average()
              .orElseThrow();
      assertClose(many.of(x).statistic(), observed);
      assertThat(many.of(x).pValue()).isCloseTo(exact, within(0.007));
      assertThat(many.of(x, new double[x.length]).pValue()).isCloseTo(exact, within(0.007));
    }
  }

  @Test
  void tellsSkewFromSymmetryInSortedRows() {
    double[] symmetric = Vectors.of(5000, i -> (i + 0.5) / 2500 - 1);
    double[] skewed = Vectors.of(5000, i -> -Math.log((i + 0.5) / 5000) - 1);
    assertThat(test.of(symmetric).pValue()).isGreaterThan(0.01);
    assertThat(flips.of(symmetric).pValue()).isEqualTo(1);
    assertThat(flips.of(skewed).pValue()).isEqualTo(0.001);
  }

  @Test
  void unusableInputSaysWhy() {
    assertThat(test.of(Arrays.copyOf(X, 5)).reason()).contains("3 rows");
    assertThat(flips.of(new double[] {1, Double.NaN}).reason()).contains("2 rows");
    assertThat(test.of(new double[9]).status()).isEqualTo(Status.DEGENERATE);
    assertThat(test.of(new double[9]).statistic()).isZero();
    assertThat(flips.of(new double[9]).pValue()).isEqualTo(1);
    Estimate far = test.of(Arrays.stream(X).map(x -> x + 100).toArray());
    assertThat(far.status()).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(far.pValue()).isZero();
  }
}
