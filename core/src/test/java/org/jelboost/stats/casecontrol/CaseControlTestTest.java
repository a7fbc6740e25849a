package org.jelboost.stats.casecontrol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import org.jelboost.el.BruteForce;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class CaseControlTestTest {
  private static final double[][] CONTROLS = {{0, 1.2}, {1, 0.4}, {0, -0.3}, {2, 0.8}, {1, -1}};
  private static final double[][] CASES = {{1, 1.5}, {2, 0.9}, {0, -0.6}, {1, 0.2}, {2, 1.8}};
  private static final double[] BETA = {0.2, 0.1, 0.3};
  private static final CaseControlTest TEST = CaseControlTest.withDefaults();

  private static double oddsRatio(double first, double second) {
    return Math.exp(BETA[0] * first + BETA[1] * second + BETA[2] * first * second);
  }

  private static double meanOverPairings(double[] firsts, double[] seconds) {
    return Arrays.stream(firsts)
        .flatMap(first -> Arrays.stream(seconds).map(second -> oddsRatio(first, second)))
        .average()
        .orElseThrow();
  }

  /** The statistic for α, with each of the controls' ten cells deleted in turn. */
  private static double statisticAt(double alpha) {
    double[] firsts = Vectors.of(5, i -> CONTROLS[i][0]);
    double[] seconds = Vectors.of(5, i -> CONTROLS[i][1]);
    double[] deleted =
        Vectors.join(
            Vectors.of(5, i -> meanOverPairings(Oracles.without(firsts, i), seconds)),
            Vectors.of(5, i -> meanOverPairings(firsts, Oracles.without(seconds, i))));
    double[] controls =
        Vectors.of(10, i -> 10 * meanOverPairings(firsts, seconds) - 9 * deleted[i]);
    double[] cases = Vectors.of(5, i -> 1 / oddsRatio(CASES[i][0], CASES[i][1]));
    return BruteForce.ofMean(controls, Math.exp(-alpha))
        + BruteForce.ofMean(cases, Math.exp(alpha));
  }

  @Test
  void matchesASearchOverAlpha() {
    Estimate test = TEST.of(CONTROLS, CASES, BETA);
    double alpha = BruteForce.leastAt(CaseControlTestTest::statisticAt, -0.8, 0);
    assertThat(test.statistic()).isCloseTo(statisticAt(alpha), within(1e-7));
    assertThat(test.value()).isCloseTo(alpha, within(1e-7));
    assertThat(test.warnings()).hasSize(2);
  }

  @Test
  void aFactorOfTwoColumnsAndAHugeConstantChangeNothing() {
    Function<double[][], double[][]> split =
        rows ->
            Arrays.stream(rows).map(x -> new double[] {x[0] + 1, 1, x[1]}).toArray(double[][]::new);
    Estimate test =
        TEST.withFirstFactorColumns(2)
            .of(
                split.apply(CONTROLS),
                split.apply(CASES),
                x -> 5000 + (x[0] - x[1]) * (0.2 + 0.3 * x[2]) + 0.1 * x[2]);
    assertThat(test.statistic())
        .isCloseTo(TEST.of(CONTROLS, CASES, BETA).statistic(), within(1e-7));
  }

  @Test
  void aSlicePassesThroughTheDegenerateOrigin() {
    assertThat(TEST.slice(CONTROLS, CASES, BETA, BETA, -1, 0))
        .extracting(Estimate::status)
        .containsExactly(Status.DEGENERATE, Status.OK);
  }

  @Test
  void unusableInput() {
    double[][] far = {{30, 30}, {31, 30}};
    assertThat(TEST.of(CONTROLS, far, BETA).status()).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(TEST.of(CONTROLS, new double[][] {{1, 1}}, BETA).status())
        .isEqualTo(Status.UNDEFINED);
    assertThatThrownBy(() -> TEST.of(CONTROLS, new double[][] {{1, 1}, {1}}, BETA))
        .hasMessageContaining("length");
    assertThatThrownBy(() -> TEST.of(CONTROLS, new double[][] {{1, 1}, {1, Double.NaN}}, BETA))
        .hasMessageContaining("cell");
  }
}
