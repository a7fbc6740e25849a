package org.jelboost.stats.inequality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertInterval;
import static org.jelboost.stats.Oracles.assertSameNumbers;
import static org.jelboost.stats.Oracles.pseudoValues;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.el.Variant;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.GiniMethod;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class InequalityTest {
  private static final double[] X = {1, 2, 2, 3, 5, 8, 13, 21};

  private final GiniIndex gini = GiniIndex.withDefaults();
  private final PietraRatio pietra = PietraRatio.withDefaults();
  private final List<Function<double[], Estimate>> methods =
      List.of(
          gini::of,
          gini.withMethod(GiniMethod.JACKKNIFE_NORMAL)::of,
          gini.withMethod(GiniMethod.DEPTH_WEIGHTED)::of,
          pietra::of,
          pietra.withMethod(PietraRatio.Method.NORMAL)::of,
          pietra.withMethod(PietraRatio.Method.JACKKNIFE_NORMAL)::of,
          pietra.withMethod(PietraRatio.Method.PERCENTILE_BOOTSTRAP)::of,
          pietra.withMethod(PietraRatio.Method.BCA_BOOTSTRAP)::of);

  @Test
  void giniIndexMatchesTheWorkedExample() {
    double[] x = {1, 2, 3, 4, 6, 9, 12, 20};
    Oracles.assertLikelihoodOfRatio(
        gini.of(x),
        x,
        x,
        (a, b) -> Oracles.pairMean(a.length, (i, j) -> Math.abs(a[i] - a[j])),
        (a, b) -> 2 * mean(a));
  }

  @Test
  void pietraRatioMatchesTheWorkedExample() {
    Oracles.assertLikelihoodOfRatio(
        pietra.of(X), X, X, (a, b) -> deviation(a), (a, b) -> 2 * mean(a));
    assertClose(numbers(Variant.ADJUSTED), 2.18615417, 0.23070836, 0.90024633);
    assertClose(numbers(Variant.EXTENDED), 2.38073931, 0.24710626, 0.73018807);
    assertClose(numbers(Variant.BALANCED), 1.75250274, 0.07738743, 9.73273001);
    assertInterval(
        pietra.withMethod(PietraRatio.Method.JACKKNIFE_NORMAL).of(X), 0.27654732, 0.61095087);
    assertInterval(pietra.withMethod(PietraRatio.Method.NORMAL).of(X), 0.25129797, 0.52597476);
  }

  private double[] numbers(Variant variant) {
    Estimate estimate = pietra.withVariant(variant).of(X);
    return new double[] {
      estimate.statistic(0.3), estimate.unclippedLower(), estimate.unclippedUpper()
    };
  }

  @Test
  void pseudoValuesMatchDeletingEachValue() {
    for (int seed = 0; seed < 30; seed++) {
      double[] x = tied(Seeds.stream(seed), 8 + seed, 12);
      PietraSample sample = new PietraSample(x);
      assertClose(
          sample.jackknifed().valuesAt(0.3),
          pseudoValues(x, x, (a, b) -> deviation(a) - 0.6 * mean(a)));
      assertClose(
          sample.pseudoValues(), pseudoValues(x, x, (a, b) -> deviation(a) / (2 * mean(a))));
      double[] indexes =
          pseudoValues(
              x,
              x,
              (a, b) ->
                  Oracles.pairMean(a.length, (i, j) -> Math.abs(a[i] - a[j])) / (2 * mean(a)));
      assertClose(
          gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).of(x).standardError(),
          Vectors.deviation(indexes) / Math.sqrt(x.length));
    }
  }

  private static double mean(double[] x) {
    return Arrays.stream(x).sum() / x.length;
  }

  private static double deviation(double[] x) {
    return mean(Arrays.stream(x).map(value -> Math.abs(value - mean(x))).toArray());
  }

  @Test
  void bootstrapsAgreeWithTheNormalIntervalOnALargeSample() {
    double[] x = Seeds.stream(1).doubles(1000).toArray();
    Estimate normal = pietra.withMethod(PietraRatio.Method.NORMAL).of(x);
    for (Estimate bootstrap :
        List.of(
            pietra.withMethod(PietraRatio.Method.PERCENTILE_BOOTSTRAP).of(x),
            pietra.withMethod(PietraRatio.Method.BCA_BOOTSTRAP).of(x))) {
      assertThat(bootstrap.lower()).isCloseTo(normal.lower(), within(0.3 * normal.standardError()));
      assertThat(bootstrap.upper()).isCloseTo(normal.upper(), within(0.3 * normal.standardError()));
    }
  }

  @Test
  void unitsDoNotMatter() {
    double[] x = Seeds.stream(2).doubles(30).toArray();
    for (Function<double[], Estimate> method : methods) {
      assertSameNumbers(method.apply(scaled(x, 1e-150)), method.apply(x));
      assertSameNumbers(method.apply(scaled(x, 1e150)), method.apply(x));
    }
  }

  @Test
  void unusableInputSaysWhy() {
    for (Function<double[], Estimate> method : methods) {
      Estimate constant = method.apply(Vectors.filled(7, 0.1));
      assertThat(constant.value()).isZero();
      assertThat(constant.status()).isEqualTo(Status.DEGENERATE);
      for (int n = 0; n < 3; n++) {
        assertThat(method.apply(Arrays.copyOf(X, n)).reason()).contains("3 rows");
      }
      assertThatThrownBy(() -> method.apply(new double[5])).hasMessageContaining("the mean");
    }
    double[] negative = {-1, 2, 3, 5};
    assertThatThrownBy(() -> gini.of(negative)).hasMessageContaining("at least 0, but is -1");
    assertThat(pietra.of(negative).warnings()).anyMatch(warning -> warning.contains("negative"));
    assertThat(
            pietra
                .withMethod(PietraRatio.Method.JACKKNIFE_NORMAL)
                .of(new double[] {0, 0, 0, 0.7})
                .status())
        .isEqualTo(Status.UNDEFINED);
  }

  @Test
  void theMeanDifferenceIsTheJackknifeOfThePairs() {
    double[] x = Vectors.of(X.length, i -> X[i] - 4);
    Estimate slow =
        EmpiricalLikelihood.withDefaults()
            .mean(
                pseudoValues(
                    x, x, (a, b) -> Oracles.pairMean(a.length, (i, j) -> Math.abs(a[i] - a[j]))));
    assertSameNumbers(gini.meanDifference(x), slow);
    Estimate tiny = gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).meanDifference(scaled(x, 1e-150));
    assertClose(1e150 * tiny.standardError(), slow.standardError());
  }

  @Test
  void smallOrSkewedSamplesBringAWarning() {
    double[] even = Vectors.of(200, i -> i + 1);
    double[] pareto = Vectors.of(200, i -> Math.pow((i + 0.5) / 200, -0.2));
    assertThat(gini.of(even).warnings()).isEmpty();
    assertThat(pietra.of(even).warnings()).isEmpty();
    for (Estimate rough : List.of(gini.of(X), gini.of(pareto), pietra.of(X))) {
      assertThat(rough.warnings()).singleElement().asString().contains("cover");
    }
  }
}
