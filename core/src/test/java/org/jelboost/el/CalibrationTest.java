package org.jelboost.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.el.Examples.CRITICAL;
import static org.jelboost.el.Examples.EL;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.assertInterval;
import static org.jelboost.el.Examples.times;
import static org.jelboost.el.Examples.x;
import static org.jelboost.el.Examples.y;

import java.util.Random;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jelboost.el.internal.Expansion;
import org.jelboost.el.internal.Shape;
import org.jelboost.el.internal.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CalibrationTest {
  private static Estimate mean(double gamma, Calibration calibration, double[] values) {
    Discrepancy member = gamma == 1 ? Discrepancy.EUCLIDEAN : Discrepancy.cressieRead(gamma);
    return EL.withDiscrepancy(member).withCalibration(calibration).mean(values);
  }

  @Test
  void plainAndEstimatedMoments() {
    Shape estimated = Shape.estimated(Values.of(x(), null));
    assertClose(estimated.kurtosis(), 5.24931160);
    assertClose(estimated.skewness(), 1.46841593);
    assertClose(estimated.vectorSkewness(), 2.29270307);
    Shape plain = Shape.plain(Values.of(x(), null));
    assertClose(plain.kurtosis(), 3.04950880);
    assertClose(plain.skewness(), 1.33685310);
    assertClose(plain.vectorSkewness(), 1.33685310);
  }

  @Test
  void oneOutlierFallsBackOnPlainMoments() {
    double[] errors = new double[20];
    errors[0] = 1;
    assertThat(Shape.estimated(Values.of(errors, null)))
        .isEqualTo(Shape.plain(Values.of(errors, null)));
  }

  @ParameterizedTest
  @CsvSource({
    "-2, -3.24836549, -2.59148000, 0.95004298, 0.94891284, 0.79870104",
    "-1, 2.13518382, 2.13518382, 0.76885537, 0.75883466, 0.78300471",
    "0, 5.58061739, 5.50132296, 0.64284483, 0.62743362, 0.77288698",
    "1, 7.08793522, 7.50693742, 0.54938867, 0.53304908, 0.76659129"
  })
  void corrections(
      double gamma,
      double b,
      double printed,
      double scaled,
      double monotone,
      double chandraMukerjee) {
    Estimate raw = mean(gamma, Calibration.CHI_SQUARED, x());
    assertClose(
        raw.statistic(mean(gamma, Calibration.LEVEL_SPECIFIC, x()).upper()),
        CRITICAL * (1 + b / 8));
    assertClose(
        raw.statistic(mean(gamma, Calibration.LEVEL_SPECIFIC_AS_PUBLISHED, x()).lower()),
        CRITICAL * (1 + printed / 8));
    assertClose(mean(gamma, Calibration.BARTLETT, x()).statistic(5), scaled);
    assertClose(mean(gamma, Calibration.CHANDRA_MUKERJEE, x()).statistic(5), chandraMukerjee);
    double excess = raw.statistic(5) / scaled - 1;
    assertClose(
        mean(gamma, Calibration.CORDEIRO_FERRARI, x()).statistic(5),
        raw.statistic(5) * (1 - excess));
    assertClose(
        mean(gamma, Calibration.EXPONENTIAL, x()).statistic(5),
        raw.statistic(5) * Math.exp(-excess));
    Estimate rising = mean(gamma, Calibration.MONOTONE, x());
    assertClose(rising.statistic(5), monotone);
    assertClose(rising.pValue(rising.upper()), 0.05);
    assertThat(rising.warnings()).hasSize(gamma < -1 ? 1 : 0);
  }

  @Test
  void onlyTheCorrectedCoefficientsMatchStudent() {
    Shape normal = new Shape(1, 1, 3, 0, 0);
    assertThat(Expansion.of(normal, 1)).isEqualTo(new Expansion(1.5, 0.5, 0));
    assertThat(Expansion.asPublished(normal, 1)).isEqualTo(new Expansion(0, 1, 0));
  }

  @Test
  void theMonotoneFormRejectsWhatOthersAccept() {
    assertThat(mean(1, Calibration.MONOTONE, x()).pValue(100)).isLessThan(1e-9);
    Estimate falling = mean(1, Calibration.EXPONENTIAL, x());
    assertThat(falling.pValue(100)).isGreaterThan(0.9);
    assertThat(falling.warnings()).singleElement().asString().contains("grossly false");
  }

  @Test
  void theFCalibrationOfOneMeanIsStudents() {
    Estimate estimate = mean(-1, Calibration.F, x());
    double t = TDistribution.of(7).inverseCumulativeProbability(0.975);
    assertClose(estimate.statistic(estimate.lower()), t * t);
    assertClose(estimate.pValue(estimate.upper()), 0.05);
  }

  @Test
  void theBootstrapIsSeededAndNearChiSquaredInLargeSamples() {
    double[] values = new Random(1).doubles(200).toArray();
    Estimate estimate = mean(-1, Calibration.BOOTSTRAP, values);
    assertThat(estimate.statistic(estimate.upper())).isBetween(3.2, 4.6);
    assertThat(estimate.pValue(estimate.upper() + 1e-9)).isEqualTo(0.05);
    assertThat(mean(-1, Calibration.BOOTSTRAP, values).upper()).isEqualTo(estimate.upper());
    assertThat(EL.withCalibration(Calibration.BOOTSTRAP).withSeed(2).mean(values).upper())
        .isNotEqualTo(estimate.upper());
  }

  @Test
  void aTinyBootstrapReachesTheExtremesAndSaysSo() {
    Estimate estimate = mean(-1, Calibration.BOOTSTRAP, new double[] {1, 2, 4});
    assertInterval(estimate, 1, 4);
    assertThat(estimate.warnings()).hasSize(1);
    assertThatThrownBy(() -> EL.withCalibration(Calibration.BOOTSTRAP).withResamples(9).mean(x()))
        .hasMessageContaining("resamples must be");
  }

  @ParameterizedTest
  @EnumSource(Calibration.class)
  void unitsChangeNothingAndConstantDataStayDegenerate(Calibration calibration) {
    double[] values = new Random(2).doubles(30).map(Math::log).toArray();
    EmpiricalLikelihood likelihood = EL.withCalibration(calibration).withResamples(99);
    for (double unit : new double[] {1e-150, 1e150}) {
      assertClose(
          likelihood.mean(times(unit, values)).upper() / unit, likelihood.mean(values).upper());
    }
    assertThat(likelihood.mean(new double[9]).status()).isEqualTo(Status.DEGENERATE);
    assertThat(likelihood.of(Equation.ofBoundedMean(new double[9], 0, 1)).upper())
        .isBetween(0.1, 0.3);
  }

  @Test
  void correctionsRefuseWhatTheyCannotServe() {
    assertThat(mean(-1, Calibration.LEVEL_SPECIFIC, new double[] {1, 2, 4, 8}).status())
        .isEqualTo(Status.UNDEFINED);
    assertThatThrownBy(
            () ->
                EL.withCalibration(Calibration.BARTLETT)
                    .difference(Equation.ofMean(x()), Equation.ofMean(y())))
        .hasMessageContaining("needs one sample");
  }
}
