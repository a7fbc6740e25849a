package org.jelboost.stats.association;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertSameNumbers;
import static org.jelboost.stats.Oracles.expand;
import static org.jelboost.stats.Oracles.pseudoValues;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class RankCorrelationTest {
  private static final double[] X = {1, 2, 3, 4, 5, 6, 7, 8};
  private static final double[] Y = {2, 1, 5, 3, 8, 4, 6, 7};
  private static final List<RankCorrelation> ALL =
      List.of(
          RankCorrelation.spearman(),
          RankCorrelation.spearmanAsPublished(),
          RankCorrelation.kendall());

  @Test
  void matchesTheWorkedExamples() {
    assertMatches(RankCorrelation.spearmanAsPublished(), RankCorrelationTest::publishedRho);
    assertMatches(RankCorrelation.spearman(), RankCorrelationTest::rho);
    assertMatches(RankCorrelation.kendall(), RankCorrelationTest::tau);
    assertThat(RankCorrelation.spearman().of(X, Y).upper()).isEqualTo(1);
    assertClose(
        RankCorrelation.spearman().of(GiniCorrelationTest.X, GiniCorrelationTest.Y).value(),
        rho(GiniCorrelationTest.X, GiniCorrelationTest.Y));
  }

  private static void assertMatches(
      RankCorrelation method, ToDoubleBiFunction<double[], double[]> definition) {
    Oracles.assertLikelihoodOfRatio(method.of(X, Y), X, Y, definition, (a, b) -> 1);
  }

  @Test
  void pseudoValuesMatchDeletingEachRow() {
    for (int seed = 0; seed < 30; seed++) {
      UniformRandomProvider random = Seeds.stream(seed);
      double[] x = tied(random, 16 + seed, 2 + seed);
      double[] y = tied(random, 16 + seed, 5);
      CompleteRows rows = CompleteRows.of(x, y);
      assertClose(
          Correlations.spearman(rows).valuesAt(0), pseudoValues(x, y, RankCorrelationTest::rho));
      assertClose(
          Correlations.spearmanAsPublished(rows).valuesAt(0),
          pseudoValues(x, y, RankCorrelationTest::publishedRho));
      assertClose(
          Correlations.kendall(rows).valuesAt(0), pseudoValues(x, y, RankCorrelationTest::tau));
    }
  }

  private static double rho(double[] x, double[] y) {
    return products(x, y) / Math.sqrt(products(x, x) * products(y, y));
  }

  private static double publishedRho(double[] x, double[] y) {
    return 12 * (products(x, y) + x.length / 4.0) / Math.pow(x.length, 3);
  }

  private static double tau(double[] x, double[] y) {
    return Oracles.pairMean(x.length, (i, j) -> Math.signum((x[i] - x[j]) * (y[i] - y[j])));
  }

  /** The sum of the products of the centred average ranks. */
  private static double products(double[] x, double[] y) {
    return Vectors.dot(centredRanks(x), centredRanks(y));
  }

  private static double[] centredRanks(double[] x) {
    double[] below = Oracles.rowSums(x.length, (i, j) -> x[j] < x[i] ? 1 : x[j] == x[i] ? 0.5 : 0);
    return Arrays.stream(below).map(rank -> rank - (x.length - 1) / 2.0).toArray();
  }

  @Test
  void weightsCountAsRowsAndUnitsDoNotMatter() {
    double[] weights = {3, 1, 0, 2, 5, 1, 1, 4};
    for (RankCorrelation method : ALL) {
      assertSameNumbers(
          method.of(X, Y, weights), method.of(expand(X, weights), expand(Y, weights)));
      assertSameNumbers(method.of(scaled(X, 1e-150), scaled(Y, 1e150)), method.of(X, Y));
      assertThatThrownBy(() -> method.of(X, Y, scaled(weights, -1)))
          .hasMessageContaining("the weight of case 1");
    }
  }

  @Test
  void hugeCountsKeepTheirPrecision() {
    Estimate large = RankCorrelation.spearman().of(X, Y, Vectors.filled(8, 1e6));
    Estimate huge = RankCorrelation.spearman().of(X, Y, Vectors.filled(8, 1e12));
    assertClose(huge.centre(), rho(X, Y));
    assertThat((large.upper() - large.lower()) / (huge.upper() - huge.lower()))
        .isCloseTo(1000, within(1.0));
  }

  @Test
  void unusableInputSaysWhy() {
    for (RankCorrelation method : ALL) {
      assertThat(method.of(X, X).status()).isEqualTo(Status.DEGENERATE);
      assertThat(method.of(X, new double[8]).reason()).contains("constant");
      assertThat(method.of(new double[0], new double[0]).reason()).contains("3 rows");
      assertThat(method.of(new double[] {1, 2}, new double[] {1, 2}).status())
          .isEqualTo(Status.UNDEFINED);
      Estimate gappy = method.of(Vectors.join(X, new double[] {Double.NaN}), Arrays.copyOf(Y, 9));
      assertSameNumbers(gappy, method.of(X, Y));
      assertThat(gappy.warnings()).containsExactly("left out 1 row with a missing value");
      assertThatThrownBy(() -> method.of(X, new double[7])).hasMessageContaining("8 and 7");
      assertThatThrownBy(() -> method.of(X, scaled(Y, 1e308)))
          .hasMessageContaining("row 1 holds Infinity");
    }
    Estimate nearlyConstant =
        RankCorrelation.spearman().of(X, new double[] {0, 0, 0, 0, 0, 0, 0, 1});
    assertThat(nearlyConstant.value()).isPositive();
    assertThat(nearlyConstant.status()).isEqualTo(Status.UNDEFINED);
  }
}
