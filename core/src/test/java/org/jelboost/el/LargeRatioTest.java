package org.jelboost.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.internal.Matrices;
import org.jelboost.internal.Seeds;
import org.junit.jupiter.api.Test;

class LargeRatioTest {
  private static final int ROWS = 9000;

  /** A general equation reads every row for every hypothesis. */
  @Test
  void theSeriesAgreesWithReadingEveryRow() {
    UniformRandomProvider random = Seeds.stream(1);
    double[] counts =
        random.ints(ROWS, 0, 20).mapToDouble(draw -> draw == 0 ? 0 : 1 + draw % 3).toArray();
    for (double tail : new double[] {0.1, 0.9}) {
      double[] b = random.doubles(ROWS).map(u -> 1e-100 * Math.pow(1 - u, -tail)).toArray();
      double[] a = Arrays.stream(b).map(each -> each * random.nextDouble()).toArray();
      for (Variant variant : List.of(Variant.PLAIN, Variant.BALANCED)) {
        EmpiricalLikelihood engine = EmpiricalLikelihood.withDefaults().withVariant(variant);
        Estimate fast = engine.of(Equation.ofRatio(a, b).withFrequencies(counts));
        double error = fast.standardError();
        Estimate slow =
            engine.of(
                Equation.of(theta -> Matrices.step(a, -theta, b), 0.5, error)
                    .withFrequencies(counts));
        assertThat(fast.lower()).isCloseTo(slow.lower(), within(1e-8 * error));
        assertThat(fast.upper()).isCloseTo(slow.upper(), within(1e-8 * error));
        for (double distance : new double[] {-3.9, 0.1, 3.9, 6}) {
          double theta = fast.value() + distance * error;
          assertThat(fast.statistic(theta)).isCloseTo(slow.statistic(theta), within(1e-7));
        }
      }
    }
  }
}
