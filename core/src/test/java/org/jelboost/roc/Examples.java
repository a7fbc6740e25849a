package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.jelboost.el.Estimate;

/** Two models' scores for the same cases of three ordered classes, and random samples. */
final class Examples {
  static final double[] NEG_A = {1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8};
  static final double[] POS_A = {3, 5, 5, 6, 7, 7, 8, 9, 9, 10};
  static final double[] TOP_A = {5, 7, 8, 9, 9, 10, 10, 11, 12, 12, 13, 14};
  static final double[] NEG_B = {2, 1, 4, 2, 3, 6, 3, 2, 7, 5, 4, 8, 5, 6};
  static final double[] POS_B = {4, 3, 6, 5, 8, 4, 6, 9, 7, 8};
  static final double[] TOP_B = {6, 5, 9, 8, 7, 11, 8, 10, 9, 13, 12, 11};
  static final Scores A = Scores.ofClasses(NEG_A, POS_A);
  static final Scores B = Scores.ofClasses(NEG_B, POS_B);

  private Examples() {}

  static double[] constant(int count, double score) {
    double[] scores = new double[count];
    Arrays.fill(scores, score);
    return scores;
  }

  static double[] normal(Random random, int count, double mean) {
    double[] scores = new double[count];
    Arrays.setAll(scores, i -> mean + random.nextGaussian());
    return scores;
  }

  /** Normal scores rounded to multiples of 1 / {@code fineness}. */
  static double[] tied(Random random, int count, double mean, double fineness) {
    return Arrays.stream(normal(random, count, mean)).map(x -> Math.rint(x * fineness)).toArray();
  }

  static void assertSame(Estimate actual, Estimate expected) {
    assertThat(actual.status()).isEqualTo(expected.status());
    assertThat(actual.value()).isCloseTo(expected.value(), within(1e-12));
    assertThat(actual.standardError()).isCloseTo(expected.standardError(), within(1e-12));
    assertThat(actual.lower()).isCloseTo(expected.lower(), within(1e-9));
    assertThat(actual.upper()).isCloseTo(expected.upper(), within(1e-9));
  }
}
