package org.jelboost.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.el.Examples.CRITICAL;
import static org.jelboost.el.Examples.EL;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.assertInterval;
import static org.jelboost.el.Examples.minus;
import static org.jelboost.el.Examples.times;
import static org.jelboost.el.Examples.x;
import static org.jelboost.el.Examples.y;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationTest {
  private static final double[] B = {1, 1, 1, 1, 2, 2, 3, 3};

  /** The pseudo-values of the Pietra ratio's numerator for x, by their definition. */
  private static Equation pietra() {
    double[] a = new double[8];
    Arrays.setAll(
        a,
        i ->
            deviations(x())
                - deviations(
                    IntStream.range(0, 8).filter(j -> j != i).mapToDouble(j -> x()[j]).toArray()));
    return Equation.ofPseudoValues(a, times(2, x()));
  }

  private static double deviations(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> Math.abs(value - mean)).sum();
  }

  @Test
  void everyFormOfAMeanAgrees() {
    double[] ones = {1, 1, 1, 1, 1, 1, 1, 1};
    for (Equation mean :
        List.of(
            Equation.ofMean(x()),
            Equation.ofMean(new double[] {1, 2, 3, 5, 8, 13, 21, 99})
                .withFrequencies(new double[] {1, 2, 1, 1, 1, 1, 1, 0}),
            Equation.ofMean(x()).withImportance(times(1e-200, ones)),
            Equation.ofPseudoValues(x()),
            Equation.ofRatio(x(), ones),
            Equation.of(theta -> minus(x(), theta), -100, 1),
            Equation.of(theta -> times(-1, minus(x(), theta)), 100, 1),
            Equation.ofJackknife(
                8, rows -> Arrays.stream(rows).mapToDouble(i -> x()[i]).average().orElseThrow()))) {
      Estimate estimate = EL.of(mean);
      assertClose(estimate.value(), 6.875);
      assertClose(estimate.statistic(5), 0.87256788);
      assertClose(estimate.pValue(5), 0.35024539);
      assertInterval(estimate, 3.52716919, 12.31659148);
      assertThat(estimate.count()).isEqualTo(8);
      assertThat(estimate.statusAt(0.5)).isEqualTo(Status.OUTSIDE_HULL);
    }
  }

  @Test
  void pseudoValuesOfAnAucCanLeaveItsRange() {
    double[] placements = {1, 1, 0.8, 0.7, 0.5, 0.875, 1, 1, 1};
    double[] pseudoValues = new double[9];
    Arrays.setAll(pseudoValues, i -> 0.875 + 8 * (placements[i] - 0.875) / (i < 4 ? 3 : 4));
    Estimate auc = EL.of(Equation.ofPseudoValues(pseudoValues).withRange(0, 1));
    assertInterval(auc, 0.59909778, 1);
    assertClose(auc.unclippedUpper(), 1.06437168);
    assertThat(auc.contains(0.6)).isTrue();
    assertThat(auc.contains(1.01)).isFalse();
  }

  @Test
  void invertsARatio() {
    assertInterval(EL.of(Equation.ofRatio(x(), B)), 2.67896946, 5.46983646);
  }

  @ParameterizedTest
  @CsvSource({
    "PLAIN, 3.12995666, 0.28475369, 0.67430716",
    "ADJUSTED, 2.18615417, 0.23070836, 0.90024633",
    "EXTENDED, 2.38073931, 0.24710626, 0.73018807",
    "BALANCED, 1.75250274, 0.07738743, 9.73273001"
  })
  void variantsOfThePietraRatio(Variant variant, double statistic, double lower, double upper) {
    Estimate estimate =
        EL.withVariant(variant).of(pietra().withEstimate(0.38863636).withRange(0, 1));
    assertClose(estimate.statistic(0.3), statistic);
    assertClose(estimate.centre(), 0.44155844);
    assertClose(estimate.lower(), lower);
    assertThat(estimate.unclippedUpper()).isCloseTo(upper, within(1e-7));
    assertClose(estimate.upper(), Math.min(1, upper));
    assertThat(estimate.value()).isEqualTo(0.38863636);
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void theSummaryOfAMeanAgreesWithItsValues(Variant variant) {
    Estimate summary = EL.withVariant(variant).mean(x());
    Estimate values = EL.withVariant(variant).of(Equation.of(theta -> minus(x(), theta), 0, 1));
    assertInterval(summary, values.lower(), values.upper());
    assertClose(summary.statistic(summary.lower()), CRITICAL);
    assertThat(Double.isFinite(summary.statistic(-50))).isEqualTo(variant != Variant.PLAIN);
  }

  @Test
  void adjustedLikelihoodIsBounded() {
    EmpiricalLikelihood adjusted = EL.withVariant(Variant.ADJUSTED);
    assertClose(adjusted.mean(x()).statistic(5), 0.61921656);
    Estimate five = adjusted.mean(Arrays.copyOf(x(), 5));
    assertThat(five.statistic(1e7)).isCloseTo(2.911, within(1e-3));
    assertThat(five.lower()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(five.upper()).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void importanceIsScaledByTheEffectiveSize() {
    // For two distinct values the reweighting is fixed, so the statistic has a closed form.
    Estimate share =
        EL.of(Equation.ofMean(new double[] {0, 0, 1, 1}).withImportance(new double[] {4, 3, 2, 1}));
    double divergence = 0.7 * Math.log(0.7 / 0.5) + 0.3 * Math.log(0.3 / 0.5);
    assertClose(share.statistic(0.5), 2 * divergence / 0.3);
    assertThat(share.method()).isEqualTo("weighted el");
    assertThat(share.count()).isEqualTo(4);
  }

  @Test
  void boundsKeepAnIntervalForConstantData() {
    assertInterval(
        EL.of(Equation.ofBoundedMean(new double[20], 0, 1)), 0, -Math.expm1(-CRITICAL / 40));
    assertThat(EL.mean(new double[20]).status()).isEqualTo(Status.DEGENERATE);
  }

  @Test
  void roundingErrorInPseudoValuesIsNotVariation() {
    assertThat(EL.of(Equation.ofRatio(times(0.1, x()), times(0.7, x()))).status())
        .isEqualTo(Status.DEGENERATE);
    assertThat(EL.of(Equation.ofPseudoValues(new double[] {1, 1 + 4e-16, 1})).status())
        .isEqualTo(Status.DEGENERATE);
  }

  @Test
  void dataThatAllowNoIntervalSayWhy() {
    assertThat(EL.mean(new double[0]).reason()).isEqualTo("there are no observations");
    assertThat(EL.mean(new double[] {3}))
        .hasToString("3.0000 (interval undefined: an interval needs at least 2 observations)");
    assertThat(EL.of(Equation.ofRatio(x(), new double[8])).reason()).contains("no root");
    assertThat(EL.of(Equation.of(theta -> x(), 0, 1)).reason()).contains("no root");
    assertThat(EL.of(Equation.ofJackknife(4, rows -> 1.0 / rows[0])).status())
        .isEqualTo(Status.UNDEFINED);
    assertThat(EL.of(Equation.ofJackknife(4, rows -> 1.0 / (1 - rows[0]))).reason())
        .endsWith("index 0");
  }

  @Test
  void refusesBadInput() {
    assertThatThrownBy(() -> EL.mean(new double[] {1, Double.NaN}))
        .hasMessage("a value must be finite, but is NaN");
    assertThatThrownBy(() -> Equation.ofRatio(x(), new double[3]))
        .hasMessage("there are 3 denominators for 8 rows");
    assertThatThrownBy(() -> Equation.ofMean(x()).withFrequencies(minus(x(), 2)))
        .hasMessageContaining("at least 0, but is -1");
    assertThatThrownBy(() -> Equation.ofBoundedMean(x(), 0, 1))
        .hasMessage("a value must be from 0 to 1, but is 2");
    assertThatThrownBy(() -> EL.of(Equation.ofJackknife(8, rows -> rows[0]).withFrequencies(B)))
        .hasMessageContaining("takes no frequencies");
    assertThatThrownBy(() -> EL.withLevel(95)).hasMessage("level must be in (0, 1), but is 95");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1, 1e150})
  void twoSamplesShareTheGap(double unit) {
    Estimate difference =
        EL.difference(Equation.ofMean(times(unit, x())), Equation.ofMean(times(unit, y())));
    assertClose(difference.value() / unit, 1.875);
    assertClose(difference.statistic(0), 0.60477715);
    assertClose(difference.statistic(difference.upper()), CRITICAL);
    assertThat(difference.statusAt(20 * unit)).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(difference.statusAt(19.99 * unit)).isEqualTo(Status.OK);
  }

  @Test
  void aConstantSampleLeavesTheWholeGapToTheOther() {
    Estimate difference = EL.difference(Equation.ofMean(x()), Equation.ofMean(new double[] {1, 1}));
    assertInterval(difference, 2.52716919, 11.31659148);
  }

  @Test
  void theNormalIntervalIsSymmetric() {
    assertInterval(EL.normal("jv", 1, 2), 1 - 2 * 1.959963985, 1 + 2 * 1.959963985);
  }
}
