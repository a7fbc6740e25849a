package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertInterval;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Draws;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class OptInMethodsTest {
  private final UniformRandomProvider random = Seeds.stream(4);
  private final double[] y = Draws.normal(random, 40, 0, 0.5);
  private final double[] x = Draws.normal(random, 30, 0.2, 0.5);

  private static double area(double[] negatives, double[] positives) {
    double h = 0.1;
    double sum = 0;
    for (double score : positives) {
      double u =
          Arrays.stream(negatives).map(v -> 1 / (1 + Math.exp((score - v) / h))).sum()
              / negatives.length;
      sum += 0.4 - h * Math.log((1 + Math.exp(0.4 / h)) / (1 + Math.exp((0.4 - u) / h)));
    }
    return sum / positives.length;
  }

  @Test
  void theSmoothedAreaMatchesTheJackknifeByBruteForce() {
    IntToDoubleFunction without =
        i -> i < 40 ? area(Oracles.without(y, i), x) : area(y, Oracles.without(x, i - 40));
    double[] v = Vectors.of(70, i -> 70 * area(y, x) - 69 * without.applyAsDouble(i));
    Estimate expected = EmpiricalLikelihood.withDefaults().mean(v);
    Estimate found = SmoothedPartialAuc.upTo(0.4, 0.1).of(y, x);
    assertClose(found.value(), area(y, x));
    assertInterval(found, expected.lower(), expected.upper());
  }

  @Test
  void onlyAWideBandwidthIsWarnedOf() {
    Estimate sharp = SmoothedPartialAuc.upTo(0.4, 1e-9).of(y, x);
    assertClose(sharp.value(), PartialAuc.upTo(0.4).of(y, x).value());
    assertThat(sharp.warnings()).isEmpty();
    assertThat(SmoothedPartialAuc.upTo(0.4, 1).of(y, x).warnings())
        .anyMatch(w -> w.contains("smaller"));
    assertThat(SmoothedPartialAuc.upTo(0.4, 1).of(y, new double[] {1, Double.NaN}).status())
        .isEqualTo(Status.UNDEFINED);
  }

  @Test
  void imputingInflatesTheVarianceByTheResponseRate() {
    Sensitivity point = Sensitivity.asPublished(0.4);
    Oracles.assertSameNumbers(point.ofImputed(y, x, 1), point.of(y, x));
    // Constant negatives add no variance, and every donor of a gap is known from the estimate.
    double[] half = Vectors.of(40, i -> i < 20 ? Double.NaN : i % 2 * 2 - 1);
    Estimate imputed = Sensitivity.at(0.4).ofImputed(new double[20], half, 1);
    double rate = imputed.value();
    assertClose(imputed.standardError(), Math.sqrt(2.5 * rate * (1 - rate) / 39));
    assertThat(point.ofImputed(y, new double[] {Double.NaN, Double.NaN}, 1).status())
        .isEqualTo(Status.UNDEFINED);
  }
}
