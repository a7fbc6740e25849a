package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.Estimate;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits that a separate, model-written prototype of these methods gave, to eight decimals. */
class StudyDesignExamplesTest {
  private static final double[] NEG = {1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8};
  private static final double[] POS = {3, 5, 5, 6, 7, 7, 8, 9, 9, 10};
  private static final Scores A = Scores.ofClasses(NEG, POS);
  private static final Scores B =
      Scores.ofClasses(
          new double[] {2, 1, 4, 2, 3, 6, 3, 2, 7, 5, 4, 8, 5, 6},
          new double[] {4, 3, 6, 5, 8, 4, 6, 9, 7, 8});
  private static final double[] WEIGHTS = {
    1, 2, 1, 3, 1, 1, 2, 1, 1, 4, 1, 1, 2, 1, 2, 1, 1, 1, 3, 1, 1, 2, 1, 1
  };

  private static void check(Estimate found, double value, double lower, double upper) {
    assertThat(new double[] {found.value(), found.lower(), found.upper()})
        .containsExactly(new double[] {value, lower, upper}, within(1e-7));
  }

  @Test
  void inflation() {
    AucEstimator auc = new AucEstimator();
    Strata strata = auc.strata(A);
    check(
        Analysis.ofSamples(auc, List.of(strata), auc.merged(strata).samples(), Range.UNIT, 1.54)
            .estimate(IntervalMethod.BOUNDED, 0.95),
        0.84285714,
        0.56715602,
        1);
  }

  @Test
  void temperedIsTheDefaultForAPairedDifference() {
    Estimate gap = Auc.withDefaults().difference(A, B, Pairing.PAIRED).estimate();
    check(gap, 0.10357143, -0.08567083, 0.28395092);
    assertThat(gap.method()).isEqualTo("tempered");
  }

  @Test
  void groups() {
    StudyDesign design =
        StudyDesign.ofGroups(
            1, 1, 1, 2, 2, 3, 3, 4, 5, 5, 6, 7, 8, 8, 4, 6, 7, 7, 9, 9, 9, 10, 11, 11);
    check(Auc.withDefaults().of(A.withDesign(design)), 0.84285714, 0.50093649, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.013, 4e6})
  void samplingWeightsOnAnyScale(double scale) {
    double[] weights = Arrays.stream(WEIGHTS).map(weight -> weight * scale).toArray();
    check(
        Auc.withDefaults().of(A.withSamplingWeights(weights)), 0.83766234, 0.60405936, 0.98191915);
  }

  @Test
  void averagePrecision() {
    check(AveragePrecision.withDefaults().of(A), 0.78120301, 0.46690547, 0.96327197);
  }

  @Test
  void midP() {
    check(Cutoff.at(6).of(Cutoff.Share.SENSITIVITY, A), 0.7, 0.38008143, 0.91739978);
    check(
        Scorecard.ofClasses(new double[50], new double[50]).estimate(Measure.ERROR),
        0,
        0,
        0.05815508);
  }
}
