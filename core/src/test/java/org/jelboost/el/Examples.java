package org.jelboost.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;

/**
 * Data and checks for the engine's tests.
 *
 * <p>{@link ExamplesTest} derives the figures that many tests share. The other figures of eight
 * decimals, in tests that use this class, are regression values. A model-written script that is not
 * in the repository printed them, so they show that a result has changed, not that it is right.
 */
public final class Examples {
  public static final EmpiricalLikelihood EL = EmpiricalLikelihood.withDefaults();
  public static final double CRITICAL = 3.841458820694124;

  private Examples() {}

  public static double[] x() {
    return new double[] {1, 2, 2, 3, 5, 8, 13, 21};
  }

  public static double[] y() {
    return new double[] {2, 1, 4, 3, 7, 5, 6, 12};
  }

  public static double[] series() {
    return new double[] {3, 1, 4, 1.5, 5, 9, 2, 6, 5.5, 3.5, 8, 7, 9.5, 2.5, 6.5, 4.5};
  }

  public static double[] times(double unit, double[] values) {
    return Arrays.stream(values).map(value -> value * unit).toArray();
  }

  public static double[] minus(double[] values, double shift) {
    return Arrays.stream(values).map(value -> value - shift).toArray();
  }

  public static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-8));
  }

  public static void assertInterval(Estimate estimate, double lower, double upper) {
    assertThat(estimate.status()).isEqualTo(Status.OK);
    assertClose(estimate.lower(), lower);
    assertClose(estimate.upper(), upper);
  }
}
