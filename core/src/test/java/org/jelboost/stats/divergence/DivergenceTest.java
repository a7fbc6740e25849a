package org.jelboost.stats.divergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.pseudoValues;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.SampleGap;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class DivergenceTest {
  private static final double[] X = {0.5, 1, 2, 3.5, 4};
  private static final double[] Y = {1.5, 3, 5, 6, 8, 11};

  private final ExtropyDivergence divergence = ExtropyDivergence.withDefaults();

  @Test
  void matchesTheWorkedExampleInAnyUnits() {
    assertClose(
        gap(X, Y).jackknifed().valuesAt(0),
        3.33333333,
        3.33333333,
        2.08333333,
        -1.25,
        -2.91666667,
        -6.61666667,
        -3.41666667,
        1.38333333,
        3.38333333,
        5.38333333,
        5.38333333);
    assertClose(
        new double[] {new SmoothedSample(X).bandwidth(), new SmoothedSample(Y).bandwidth()},
        0.99462641,
        1.87744599);
    for (double unit : new double[] {1e-150, 1, 1e150}) {
      double[] x = scaled(X, unit);
      double[] y = scaled(Y, unit);
      Estimate jel = divergence.of(x, y);
      double[] numbers = {
        jel.value(),
        jel.lower(),
        jel.upper(),
        divergence.withMethod(ExtropyDivergence.Method.NORMAL).of(x, y).standardError()
      };
      assertClose(scaled(numbers, 1 / unit), 0.91666667, -1.51633100, 2.85231884, 1.12866686);
      assertClose(jel.statistic(0.5 * unit), 0.13054217);
      assertClose(PointDivergence.EMPIRICAL.of(x, y) / unit, 1.27611111);
      assertClose(PointDivergence.KERNEL.of(x, y) / unit, 1.27150092);
      assertClose(PointDivergence.CROSSED_HAZARDS.of(x, y), 0.55011053);
      assertClose(PointDivergence.KULLBACK_LEIBLER.of(x, y), 0.66401640);
      assertClose(PointDivergence.RELATIVE.of(x, y), 0.91666667 / (2.2 + 5.75));
    }
  }

  private static SampleGap gap(double[] x, double[] y) {
    return SampleGap.ofNumbers(CompleteRows.of(x), CompleteRows.of(y));
  }

  @Test
  void pseudoValuesMatchDeletingEachRowFromTheKernelOfMinima() {
    for (int seed = 0; seed < 20; seed++) {
      UniformRandomProvider random = Seeds.stream(seed);
      double[] x = tied(random, 3 + seed, 9);
      double[] y = tied(random, 12, 14);
      double[] pooled = Vectors.join(x, y);
      double[] sides = Vectors.of(pooled.length, i -> i < x.length ? 0 : 1);
      double[] expected = pseudoValues(pooled, sides, DivergenceTest::byMinima);
      assertClose(gap(x, y).jackknifed().valuesAt(0), expected);

      double share = byMinima(pooled, sides) / across(pooled, sides);
      double[] linear =
          pseudoValues(pooled, sides, (v, s) -> byMinima(v, s) - share * across(v, s));
      assertClose(gap(x, y).share().valuesAt(share), scaled(linear, 1 / across(pooled, sides)));
    }
  }

  private static double byMinima(double[] v, double[] sides) {
    Oracles.Kernel least = (i, j) -> Math.min(v[i], v[j]);
    return mean(sides, 0, 0, least) + mean(sides, 1, 1, least) - 2 * mean(sides, 0, 1, least);
  }

  private static double across(double[] v, double[] sides) {
    return mean(sides, 0, 1, (i, j) -> Math.abs(v[i] - v[j]));
  }

  private static double mean(double[] sides, int first, int second, Oracles.Kernel kernel) {
    Oracles.Kernel counts = (i, j) -> sides[i] == first && sides[j] == second ? 1 : 0;
    return Oracles.pairMean(sides.length, (i, j) -> counts.of(i, j) * kernel.of(i, j))
        / Oracles.pairMean(sides.length, counts);
  }

  @Test
  void constantSamplesAreTheirDistanceApart() {
    double[] low = Vectors.filled(4, 0.1);
    double[] high = Vectors.filled(7, 2.6);
    for (Estimate estimate :
        List.of(
            divergence.of(low, high),
            divergence.withMethod(ExtropyDivergence.Method.NORMAL).of(low, high))) {
      assertClose(estimate.value(), 2.5);
      assertThat(estimate.status()).isEqualTo(Status.DEGENERATE);
    }
    assertClose(PointDivergence.KERNEL.of(low, high), 2.5);
    assertThatThrownBy(() -> PointDivergence.KULLBACK_LEIBLER.of(low, Y))
        .hasMessageContaining("constant");
  }

  @Test
  void unusableInputSaysWhy() {
    for (int n = 0; n < 3; n++) {
      assertThat(divergence.of(Arrays.copyOf(X, n), Y).reason()).contains("3 values");
      assertThat(
              divergence
                  .withMethod(ExtropyDivergence.Method.NORMAL)
                  .of(X, Arrays.copyOf(Y, n))
                  .reason())
          .contains("3 values");
    }
    assertThat(divergence.of(X, Vectors.join(Y, new double[] {Double.NaN})).warnings())
        .contains("left out 1 row with a missing value in the second sample");
    assertThatThrownBy(() -> PointDivergence.KERNEL.of(scaled(X, -1), Y))
        .hasMessageContaining("at least 0");
  }

  @Test
  void smallSamplesBringAWarning() {
    double[] many = Vectors.of(100, i -> i);
    assertThat(divergence.of(many, scaled(many, 3)).warnings()).isEmpty();
    assertThat(divergence.of(many, Y).warnings()).singleElement().asString().contains("87%");
  }
}
