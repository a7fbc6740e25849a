package org.jelboost.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FloatsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void anyThresholdPartsDecimalsAsItsFloatDoes() {
    for (int trial = 0; trial < 5000; trial++) {
      double value = decimal();
      for (double exact : new double[] {(float) value, Math.nextDown(value), value}) {
        assertThat((float) value <= Floats.threshold(exact))
            .as("%s at %s", value, exact)
            .isEqualTo(value <= exact);
      }
    }
  }

  @Test
  void aCutNeverPartsADecimalFromItsFloat() {
    for (int trial = 0; trial < 5000; trial++) {
      double value = decimal();
      double cut = Floats.cutNear(value);
      assertThat((float) value <= cut).as("%s at %s", value, cut).isEqualTo(value <= cut);
    }
  }

  @Test
  void zeroAndNumbersBeyondFloatsKeepTheirSide() {
    assertThat(Floats.cutNear(0)).isZero();
    assertThat(Floats.threshold(0)).isZero();
    assertThat(Floats.threshold(1e300)).isEqualTo(Float.MAX_VALUE);
  }

  /** Seven digits, from 0.001 to 1e9, where no two such decimals share a float. */
  private double decimal() {
    return Double.parseDouble(random.nextInt(1_000_000, 10_000_000) + "e" + random.nextInt(-9, 3))
        * (random.nextBoolean() ? 1 : -1);
  }
}
