package org.jelboost.stats.casecontrol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.junit.jupiter.api.Test;

class CaseControlTestTest {
  private static final double[][] CONTROLS = {{0, 1.2}, {1, 0.4}, {0, -0.3}, {2, 0.8}, {1, -1}};
  private static final double[][] CASES = {{1, 1.5}, {2, 0.9}, {0, -0.6}, {1, 0.2}, {2, 1.8}};
  private static final double[] BETA = {0.2, 0.1, 0.3};
  private static final CaseControlTest TEST = CaseControlTest.withDefaults();

  /** The figures come from an independent prototype. */
  @Test
  void workedExample() {
    Estimate test = TEST.of(CONTROLS, CASES, BETA);
    assertThat(test.statistic()).isCloseTo(0.74828901, within(1e-7));
    assertThat(test.value()).isCloseTo(-0.41654976, within(1e-7));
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
    assertThat(test.statistic()).isCloseTo(0.74828901, within(1e-7));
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
