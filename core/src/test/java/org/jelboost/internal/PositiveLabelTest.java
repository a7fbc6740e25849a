package org.jelboost.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositiveLabelTest {
  @ParameterizedTest
  @CsvSource({
    "1.0, -1",
    "Y, N",
    "case, Control",
    "sick, healthy",
    "malignant., benign.",
    "died, survived",
    "smoker, non-smoker",
    "not healthy, healthy"
  })
  void theConventionalLabelIsPositiveWhicheverIsRarer(String positive, String negative) {
    assertThat(PositiveLabel.of(List.of(positive, negative), new double[] {9, 1}))
        .isEqualTo(positive);
    assertThat(PositiveLabel.of(List.of(positive, negative), new double[] {1, 9}))
        .isEqualTo(positive);
  }

  @ParameterizedTest
  @CsvSource({"case, yes", "ble, noble", "cat, dog"})
  void otherwiseTheRarerIs(String common, String rare) {
    assertThat(PositiveLabel.of(List.of(common, rare), new double[] {9, 1})).isEqualTo(rare);
  }
}
