package org.jelboost.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource({
    "-0.000023, 0.0000, -0.00002",
    "0.000023, 0.0000, 0.00002",
    "-0.0, 0.0000, 0.0000",
    "-1e-17, 0.0000, 0.0000",
    "-0.00005, -0.0001, -0.0001",
    "0.73136, 0.7314, 0.7314"
  })
  void zeroHasNoSignAndADifferenceShowsItsSide(double value, String alone, String asDifference) {
    Result result = Result.of("a", CommandMetric.DRIFT, value);
    assertThat(Wording.estimate(result)).isEqualTo(alone);
    assertThat(Wording.estimate(result.with(Key.VERSUS, "b"))).isEqualTo(asDifference);
  }
}
