package org.jelboost.stats.twosample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertInterval;
import static org.jelboost.stats.twosample.PpCurveTest.X;
import static org.jelboost.stats.twosample.PpCurveTest.Y;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Draws;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.SortedSample;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.twosample.LocationScale.Estimator;
import org.junit.jupiter.api.Test;

class LocationScaleTest {
  private static final LocationScale MODEL = LocationScale.withDefaults().withResamples(99);

  private final UniformRandomProvider random = Seeds.stream(5);

  @Test
  void matchesTheWorkedExample() {
    assertAlignment(MODEL.fit(X, Y), 1.07461285, 1.29518685);
    assertAlignment(
        MODEL.withEstimator(Estimator.MALLOWS).withTrim(0).fit(X, Y), 1.07845815, 1.29297372);
    assertInterval(
        StructuralModel.withDefaults().withBandwidth(Bandwidth.of(0.5)).shift(X, Y, 0.5),
        -0.18671984,
        3.45026419);
  }

  @Test
  void trimmedMallowsIsLeastSquaresOnAFineGrid() {
    double[] y = Arrays.copyOf(Y, 5);
    double[] u = Vectors.of(320, k -> X[(k + 40) / 50]);
    double[] v = Vectors.of(320, k -> y[(k + 40) / 80]);
    double[] line = Matrices.leastSquares(new double[][] {Values.ones(320), v}, u).orElseThrow();
    assertAlignment(
        MODEL.withEstimator(Estimator.MALLOWS).withTrim(0.1).fit(X, y), line[0], line[1]);
  }

  @Test
  void theTestHoldsItsSizeAndFindsSkew() {
    int falseAlarms = 0;
    for (int run = 0; run < 200; run++) {
      Estimate test = MODEL.test(Draws.normal(random, 60, 5, 3), Draws.normal(random, 90, 0, 1));
      falseAlarms += test.pValue() <= 0.1 ? 1 : 0;
    }
    assertThat(falseAlarms).isBetween(3, 30);
    double[] skewed = Draws.exponential(random, 300, 1);
    double[] normal = Draws.normal(random, 300, 0, 1);
    assertThat(MODEL.test(normal, skewed).pValue()).isLessThan(0.03);
    LocationScale smoothed =
        MODEL.withMethod(LocationScale.Method.SMOOTHED_EL).withQuantiles(0.5).withResamples(39);
    assertThat(smoothed.test(normal, skewed).pValue()).isLessThan(0.06);
  }

  @Test
  void fewDistinctValuesBringAWarning() {
    double[] x = Draws.normal(random, 1000, 0, 10);
    LocationScale quick = MODEL.withResamples(1);
    assertThat(quick.test(x, x).warnings()).isEmpty();
    for (double[] coarse :
        List.of(Arrays.copyOf(x, 100), Arrays.stream(x).map(Math::rint).toArray())) {
      assertThat(quick.test(x, coarse).warnings()).singleElement().asString().contains("0.5%");
    }
  }

  @Test
  void theCharacteristicDistancesAreTheirIntegrals() {
    double[] x = Draws.exponential(random, 12, 1);
    double[] y = Draws.normal(random, 24, 3, 2);
    double real = squaredGap(Pair.of(x, y), Math::cos);
    LocationScale test = MODEL.withDecay(0.7).withResamples(1);
    assertClose(
        test.withMethod(LocationScale.Method.SYMMETRIC_CHARACTERISTIC).test(x, y).statistic(),
        8 * real);
    assertClose(
        test.withMethod(LocationScale.Method.CHARACTERISTIC).test(x, y).statistic(),
        8 * (real + squaredGap(Pair.of(x, y), Math::sin)));
  }

  @Test
  void onlyTheWholeCharacteristicFunctionSeesAMirrorImage() {
    double[] skewed = Draws.exponential(random, 60, 1);
    double[] mirrored = Oracles.scaled(skewed, -1);
    LocationScale symmetric = MODEL.withMethod(LocationScale.Method.SYMMETRIC_CHARACTERISTIC);
    assertThat(
            MODEL.withMethod(LocationScale.Method.CHARACTERISTIC).test(skewed, mirrored).pValue())
        .isLessThan(0.05);
    assertThat(symmetric.test(skewed, mirrored).pValue()).isEqualTo(1);
    double[] peaked = Vectors.of(60, i -> Math.pow(i - 29.5, 5));
    assertThat(symmetric.test(Vectors.of(60, i -> i), peaked).pValue()).isLessThan(0.05);
    assertThatThrownBy(() -> symmetric.test(skewed, new double[2000])).hasMessageContaining("2000");
  }

  /** ∫ (the gap in one part of the characteristic functions)² exp(−0.7t²) dt, on a grid. */
  private static double squaredGap(Pair pair, DoubleUnaryOperator part) {
    return Arrays.stream(Vectors.of(400, k -> (k - 200) / 20.0))
            .map(
                t ->
                    Math.pow(wave(pair.x(), t, part) - wave(pair.y(), t, part), 2)
                        * Math.exp(-0.7 * t * t))
            .sum()
        / 20;
  }

  private static double wave(SortedSample sample, double t, DoubleUnaryOperator part) {
    double frequency = t / sample.deviation();
    return sample.mapped(x -> part.applyAsDouble(frequency * (x - sample.mean()))).mean();
  }

  @Test
  void theShiftBandSpansKolmogorovsMargin() {
    double[] x = Vectors.of(200, i -> i + 1);
    // The margin is 1.3581 · √(2/200), or 27.2 ranks.
    List<Estimate> band = ShiftFunction.withDefaults().band(x, Oracles.scaled(x, 2), 100, 10);
    assertClose(band.get(0).value(), 100);
    assertInterval(band.get(0), 2 * 73 - 100, 2 * 128 - 100);
    assertThat(band.get(1).lower()).isInfinite();
  }

  @Test
  void structuralIntervalsFindTheirParameters() {
    double[] x = Draws.exponential(random, 400, 1);
    double[] y = Draws.exponential(random, 400, 2);
    StructuralModel model = StructuralModel.withDefaults();
    Estimate scale = model.scale(x, y, 0.5);
    assertThat(scale.lower()).isBetween(1.3, 2.0);
    assertThat(scale.upper()).isBetween(2.0, 3.0);
    Estimate general = model.of(x, y, 0.5, (v, h) -> v * h, (t, h) -> t, 0.5, 9);
    assertInterval(general, scale.lower(), scale.upper());
    // Lehmann's h is a function of the height of the reversed P-P curve.
    Estimate height = PpCurve.withDefaults().at(y, x, 0.5);
    assertInterval(
        model.lehmann(x, y, 0.5),
        Math.log1p(-height.lower()) / Math.log(0.5),
        Math.log1p(-height.upper()) / Math.log(0.5));
  }

  @Test
  void aScaleIsOpenWhereTheQuantileMayBeZero() {
    double[] y = Vectors.of(41, i -> (i - 19.5) / 10);
    Estimate scale = StructuralModel.withDefaults().scale(Vectors.of(41, i -> y[i] + 3), y, 0.5);
    assertThat(scale.upper()).isInfinite();
    assertThat(scale.lower()).isBetween(1.0, 60.0);
  }

  @Test
  void theRegionIsBounded() {
    Estimate region =
        StructuralModel.withDefaults()
            .withResamples(59)
            .region(Draws.normal(random, 80, 1, 2), Draws.normal(random, 80, 0, 1), 0.2, 0.5, 0.8);
    assertThat(region.contains(1, 2)).isTrue();
    assertThat(region.contains(1, 5)).isFalse();
    assertThat(region.contains(3, 2)).isFalse();
    assertThat(region.contains(1, -2)).isFalse();
  }

  @Test
  void unusableSamplesAreRefused() {
    double[] many = Draws.normal(random, 30, 0, 1);
    assertThat(MODEL.test(X, Y).reason()).contains("at least 10");
    assertThat(MODEL.test(many, new double[30]).reason()).contains("constant");
    assertThat(MODEL.test(many, Oracles.tied(random, 30, 3)).warnings()).hasSize(1);
    assertThatThrownBy(() -> MODEL.fit(X, new double[4])).hasMessageContaining("constant");
    assertThat(StructuralModel.withDefaults().scale(X, new double[4], 0.5).status())
        .isEqualTo(Status.UNDEFINED);
  }

  private static void assertAlignment(Alignment found, double location, double scale) {
    assertClose(new double[] {found.location(), found.scale()}, location, scale);
  }
}
