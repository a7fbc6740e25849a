package org.jelboost.stats.association;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertInterval;
import static org.jelboost.stats.Oracles.assertSameNumbers;
import static org.jelboost.stats.Oracles.pseudoValues;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.el.Variant;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.GiniMethod;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.ClassGini;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class CategoricalGiniTest {
  private static final double[] X = {1, 2, 4, 7, 3, 6, 8, 9, 13};
  private static final int[] CLASSES = {0, 0, 0, 0, 1, 1, 1, 1, 1};

  private final CategoricalGini gini = CategoricalGini.withDefaults();

  @Test
  void matchesTheWorkedExample() {
    Estimate plain = gini.of(CLASSES, X);
    Oracles.assertLikelihoodOfRatio(
        plain,
        X,
        Arrays.stream(CLASSES).asDoubleStream().toArray(),
        (a, c) -> equation(a, c, Math::abs, 0),
        (a, c) -> Oracles.pairMean(a.length, (i, j) -> Math.abs(a[i] - a[j])));
    assertThat(plain.warnings()).singleElement().asString().contains("no test");
    assertInterval(
        gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).of(CLASSES, X), -0.34186177, 0.56950404);
    assertClose(gini.withVariant(Variant.ADJUSTED).of(CLASSES, X).statistic(0.3), 0.71960084);
    assertClose(
        gini.withMethod(GiniMethod.DEPTH_WEIGHTED).of(CLASSES, X).statistic(0.3), 2.38296059);
  }

  @Test
  void pseudoValuesMatchDeletingEachRowWithTheSharesComputedAgain() {
    for (int seed = 0; seed < 20; seed++) {
      UniformRandomProvider random = Seeds.stream(seed);
      double[] x = tied(random, 12 + seed, 6);
      double[] classes = Vectors.of(x.length, i -> i < 9 ? i % 3 : random.nextInt(2));
      CompleteRows rows = CompleteRows.of(x, classes);
      assertClose(
          ClassGini.ofNumbers(rows).valuesAt(0.3),
          pseudoValues(x, classes, (a, c) -> equation(a, c, Math::abs, 0.3)));
      assertClose(
          ClassGini.ofCategories(rows).valuesAt(0.3),
          pseudoValues(x, classes, (a, c) -> equation(a, c, gap -> gap == 0 ? 0 : 1, 0.3)));
    }
  }

  /** Δ − Σ pₖΔₖ − θΔ. */
  private static double equation(
      double[] x, double[] classes, DoubleUnaryOperator distance, double theta) {
    double within = 0;
    for (double label : Arrays.stream(classes).distinct().toArray()) {
      double[] own =
          Vectors.gather(
              x, IntStream.range(0, x.length).filter(i -> classes[i] == label).toArray());
      within +=
          own.length
              * Oracles.pairMean(own.length, (i, j) -> distance.applyAsDouble(own[i] - own[j]));
    }
    return (1 - theta) * Oracles.pairMean(x.length, (i, j) -> distance.applyAsDouble(x[i] - x[j]))
        - within / x.length;
  }

  @Test
  void unitsDoNotMatterForAFeatureOrAGroup() {
    for (double factor : new double[] {1e-150, 1, 1e150}) {
      assertSameNumbers(gini.of(CLASSES, scaled(X, factor)), gini.of(CLASSES, X));
      assertSameNumbers(
          gini.of(CLASSES, scaled(X, factor), scaled(X, -2 * factor)), gini.of(CLASSES, X));
    }
  }

  @Test
  void smallAndMissingClassesAreLeftOut() {
    int[] classes = {0, 0, 0, 0, 1, 1, 1, 1, 1, 7, 7, -1};
    Estimate estimate = gini.of(classes, Arrays.copyOf(X, 12));
    assertSameNumbers(estimate, gini.of(CLASSES, X));
    assertThat(estimate.count()).isEqualTo(9);
    assertThat(estimate.warnings())
        .contains(
            "left out 1 row with a missing value",
            "left out 2 rows in classes of fewer than 3 rows");
  }

  @Test
  void unusableInputSaysWhy() {
    assertThat(gini.of(new int[9], X).reason()).contains("two classes");
    assertThat(gini.of(CLASSES, new double[9]).reason()).contains("constant");
    Estimate pairs = gini.of(new int[] {0, 0, 1, 1}, new double[] {0, 1, 3, 4});
    assertClose(pairs.value(), 1 - 6.0 / 14);
    assertThat(pairs.status()).isEqualTo(Status.UNDEFINED);
    assertThatThrownBy(() -> gini.of(CLASSES)).isInstanceOf(InvalidInputException.class);
  }
}
