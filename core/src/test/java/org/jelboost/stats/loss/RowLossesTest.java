package org.jelboost.stats.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class RowLossesTest {
  private final double[] targets = {1, 4, Double.NaN, 2};
  private final double[] predictions = {2, 2, 2, 2};

  @Test
  void pinballLossAndCoverageSkipRowsWithoutATarget() {
    assertThat(RowLosses.pinball(targets, predictions, 0.9).mean())
        .isCloseTo((0.1 + 1.8 + 0) / 3, within(1e-15));
    assertThat(RowLosses.coverage(targets, predictions).mean()).isEqualTo(2 / 3.0);
    assertThat(
            RowLosses.coverage(targets, predictions).withWeights(new double[] {1, 6, 9, 1}).mean())
        .isEqualTo(0.25);
  }

  @Test
  void aTieGoesToTheClassThatIsFirstByName() {
    double[] labels = {0, 1, 1};
    double[][] probabilities = {{0.5, 0.5}, {0.5, 0.5}, {0.2, 0.8}};
    assertThat(RowLosses.error(labels, probabilities, List.of("b", "a")).mean()).isEqualTo(1 / 3.0);
    assertThat(RowLosses.logLoss(labels, probabilities).mean())
        .isCloseTo(Math.log(5) / 3, within(1e-15));
  }

  @Test
  void refusesArraysOfDifferentLengths() {
    assertThatThrownBy(() -> RowLosses.coverage(targets, new double[2]))
        .hasMessage("there are 2 predictions for 4 rows");
  }
}
