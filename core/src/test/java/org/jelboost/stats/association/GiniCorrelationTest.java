package org.jelboost.stats.association;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertSameNumbers;
import static org.jelboost.stats.Oracles.pseudoValues;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.GiniMethod;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class GiniCorrelationTest {
  static final double[] X = {1, 2, 3, 4, 6, 9, 12, 20};
  static final double[] Y = {2, 1, 5, 3, 3, 8, 6, 7};

  private final GiniCorrelation gini = GiniCorrelation.withDefaults();

  @Test
  void matchesTheWorkedExample() {
    Oracles.assertLikelihoodOfRatio(
        gini.of(X, Y), X, Y, GiniCorrelationTest::covariance, (a, b) -> covariance(a, a));
    assertClose(gini.of(Y, X).value(), covariance(Y, X) / covariance(Y, Y));
    Estimate joint = gini.test(X, Y, 0.8, 0.8);
    assertClose(
        new double[] {joint.statistic(), joint.pValue()}, 0.01621825, Math.exp(-0.01621825 / 2));
    Estimate weighted = gini.withMethod(GiniMethod.DEPTH_WEIGHTED).of(X, Y);
    assertClose(
        new double[] {weighted.centre(), weighted.lower(), weighted.unclippedUpper()},
        0.77208055,
        0.18248755,
        1.05758300);
    assertThat(weighted.warnings())
        .singleElement()
        .asString()
        .contains("not a confidence interval");
  }

  @Test
  void pseudoValuesMatchDeletingEachRow() {
    for (int seed = 0; seed < 30; seed++) {
      UniformRandomProvider random = Seeds.stream(seed);
      double[] x = tied(random, 10 + seed, 9);
      double[] y = tied(random, 10 + seed, 4);
      assertClose(
          Correlations.gini(CompleteRows.of(x, y)).valuesAt(0.3),
          pseudoValues(x, y, (a, b) -> covariance(a, b) - 0.3 * covariance(a, a)));
      double[] ratios = pseudoValues(x, y, (a, b) -> covariance(a, b) / covariance(a, a));
      assertClose(
          gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).of(x, y).standardError(),
          Vectors.deviation(ratios) / Math.sqrt(x.length));
    }
  }

  private static double covariance(double[] x, double[] y) {
    return Oracles.pairMean(x.length, (i, j) -> (x[i] - x[j]) * Math.signum(y[i] - y[j]));
  }

  @Test
  void unitsAndOffsetsDoNotMatter() {
    for (double factor : new double[] {1e-150, 1e150}) {
      double[] x = scaled(X, factor);
      double[] y = scaled(Y, factor);
      assertSameNumbers(gini.of(x, y), gini.of(X, Y));
      assertSameNumbers(
          gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).of(x, y),
          gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).of(X, Y));
      assertSameNumbers(
          gini.withMethod(GiniMethod.DEPTH_WEIGHTED).of(x, y),
          gini.withMethod(GiniMethod.DEPTH_WEIGHTED).of(X, Y));
      assertClose(gini.test(x, Y, 0.8, 0.8).statistic(), 0.01621825);
    }
    assertSameNumbers(gini.of(Arrays.stream(X).map(x -> x + 1e15).toArray(), Y), gini.of(X, Y));
  }

  @Test
  void unusableInputSaysWhy() {
    double[] constant = Vectors.filled(8, 0.1);
    assertThat(gini.of(constant, Y).reason()).contains("constant");
    assertThat(gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).of(constant, Y).reason())
        .contains("constant");
    assertThat(gini.test(X, constant, 0, 0).reason()).contains("constant");
    assertThat(gini.of(X, constant).value()).isZero();
    assertThat(gini.of(X, constant).status()).isEqualTo(Status.DEGENERATE);
    assertThat(gini.of(scaled(X, 0.1), X).status()).isEqualTo(Status.DEGENERATE);
    assertThat(gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).of(scaled(X, 0.1), X).status())
        .isEqualTo(Status.DEGENERATE);
    assertThat(
            gini.withMethod(GiniMethod.JACKKNIFE_NORMAL)
                .of(new double[] {0.1, 0.1, 0.1, 0.7}, new double[] {1, 2, 4, 3})
                .status())
        .isEqualTo(Status.UNDEFINED);
    assertThat(gini.test(X, Y, -1, -1).status()).isEqualTo(Status.OUTSIDE_HULL);
  }
}
