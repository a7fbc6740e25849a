package org.jelboost.stats.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jelboost.el.Difference;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.stats.association.RankCorrelation;
import org.junit.jupiter.api.Test;

class ScorecardTest {
  private static final int ROWS = 60;

  private final SplittableRandom random = new SplittableRandom(7);
  private final double[] targets = noisy(new double[ROWS], 1);
  private final double[] close = noisy(targets, 0.5);
  private final double[] far = noisy(targets, 1.5);

  @Test
  void theQuantileNearestTheMedianIsThePrediction() {
    double[] truths = {1, 2, 3, 4};
    double[][] quantiles = {{0, 5}, {3, 5}, {2, 5}, {7, 8}};
    Scorecard card = Scorecard.ofQuantiles(truths, List.of(0.4, 0.9), quantiles);

    assertThat(card.measures())
        .containsExactly(
            Measure.MAE,
            Measure.MSE,
            Measure.RANK_CORRELATION,
            Measure.pinball(0.4),
            Measure.pinball(0.9),
            Measure.coverage(0.4),
            Measure.coverage(0.9));
    assertThat(card.measures().stream().mapToDouble(m -> card.estimate(m).value()).toArray())
        .containsExactly(new double[] {1.5, 3, 0.8, 0.8, 0.325, 0.5, 1}, within(1e-12));
    assertThat(card.meanPinball().orElseThrow().value()).isCloseTo(0.5625, within(1e-12));
    assertThatThrownBy(() -> card.estimate(Measure.ERROR)).hasMessageContaining("no error rate");
  }

  @Test
  void classesHaveAnErrorRateAndWithProbabilitiesALogLoss() {
    double[] labels = {0, 1, 1, Double.NaN};
    double[] predicted = {0, 0, 1, 1};
    double[][] probabilities = {{0.5, 0.5}, {0.75, 0.25}, {0, 1}, {0, 1}};
    Scorecard card = Scorecard.ofClasses(labels, predicted, probabilities);

    assertThat(card.estimate(Measure.ERROR).value()).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(card.estimate(Measure.LOG_LOSS).value()).isCloseTo(Math.log(2), within(1e-12));
    assertThat(card.residualSymmetry()).isEmpty();
    assertThat(card.compare(List.of(Scorecard.ofClasses(labels, labels))))
        .containsOnlyKeys(Measure.ERROR);
    assertThat(
            card.compare(List.of(Scorecard.ofClasses(labels, labels), card)).get(Measure.LOG_LOSS))
        .extracting(gap -> gap.estimate().reason())
        .hasSize(2)
        .startsWith("the rival has no log loss");
  }

  @Test
  void theDifferenceOfRankCorrelationsIsThatOfTheBruteForceJackknife() {
    double whole = gapWithout(-1);
    double[] pseudo = new double[ROWS];
    Arrays.setAll(pseudo, row -> ROWS * whole - (ROWS - 1) * gapWithout(row));
    Estimate expected = EmpiricalLikelihood.withDefaults().of(Equation.ofPseudoValues(pseudo));

    Difference found = card(close).compare(List.of(card(far))).get(Measure.RANK_CORRELATION).get(0);

    assertThat(found.estimate().value()).isCloseTo(whole, within(1e-12));
    assertThat(found.estimate().lower()).isCloseTo(expected.lower(), within(1e-7));
    assertThat(found.pValue()).isCloseTo(expected.pValue(0), within(1e-9));
  }

  @Test
  void aModelThatIsNeverWorseWinsItsTest() {
    double[] worse = new double[ROWS];
    Arrays.setAll(worse, row -> 2 * close[row] - targets[row]);
    Difference found = card(close).compare(List.of(card(worse))).get(Measure.MAE).get(0);

    assertThat(found.pValue()).isStrictlyBetween(0.0, 0.001);
    assertThat(found.estimate().upper()).isNegative();
  }

  @Test
  void rivalsShareHolmsAdjustmentAndMustHaveTheSameRows() {
    Difference found = card(close).compare(List.of(card(far), card(far))).get(Measure.MAE).get(1);

    assertThat(found.adjustedPValue()).isEqualTo(2 * found.pValue());
    assertThatThrownBy(() -> card(close).compare(List.of(Scorecard.ofNumbers(far, close))))
        .hasMessageContaining("same rows in the same order");
  }

  @Test
  void repeatsAverageTheLossesAndAddNoCases() {
    Estimate once = card(close).estimate(Measure.MAE);
    Scorecard mixed = Scorecard.ofRepeats(List.of(card(close), card(far)));

    assertThat(Scorecard.ofRepeats(List.of(card(close), card(close))).estimate(Measure.MAE))
        .hasToString(once.toString());
    assertThat(mixed.estimate(Measure.MAE).value())
        .isCloseTo((once.value() + card(far).estimate(Measure.MAE).value()) / 2, within(1e-12));
    assertThat(mixed.estimate(Measure.RANK_CORRELATION).warnings())
        .anyMatch(warning -> warning.contains("first repeat"));
  }

  @Test
  void biasBreaksTheSymmetryOfTheResiduals() {
    double[] biased = Arrays.stream(close).map(value -> value + 0.5).toArray();

    assertThat(card(close).residualSymmetry().orElseThrow().pValue()).isGreaterThan(0.05);
    assertThat(card(biased).residualSymmetry().orElseThrow().pValue()).isEqualTo(0.001);
  }

  @Test
  void wholeWeightsCountAsRowsAndOthersAreSamplingWeights() {
    double[] weights = IntStream.range(0, ROWS).mapToDouble(row -> row % 3).toArray();
    int[] repeated =
        IntStream.range(0, ROWS)
            .flatMap(row -> IntStream.range(0, row % 3).map(copy -> row))
            .toArray();
    assertThat(card(close).withWeights(weights))
        .hasToString(Scorecard.ofNumbers(at(targets, repeated), at(close, repeated)).toString());

    weights[0] = 0.5;
    Scorecard fractional = card(close).withWeights(weights);
    assertThat(fractional)
        .hasToString(
            card(close)
                .withSamplingWeights(Arrays.stream(weights).map(weight -> 700 * weight).toArray())
                .toString());
    assertThat(fractional.toString()).doesNotContain("undefined");
    assertThat(fractional.estimate(Measure.MAE).warnings())
        .singleElement()
        .asString()
        .contains("taken as sampling weights");
  }

  @Test
  void aRowWithoutAPredictionIsLeftOutOfEveryLossAndCounted() {
    double[] gap = close.clone();
    gap[0] = Double.NaN;
    int[] rest = IntStream.range(1, ROWS).toArray();
    Scorecard without = Scorecard.ofNumbers(at(targets, rest), at(close, rest));

    for (Measure measure : List.of(Measure.MAE, Measure.pinball(0.5), Measure.coverage(0.5))) {
      Estimate found = card(gap).estimate(measure);
      assertThat(found).hasToString(without.estimate(measure).toString());
      assertThat(found.warnings())
          .containsExactly("1 row was left out for a missing (NaN) prediction");
    }
  }

  @Test
  void aLabelThatIsNoClassIsRefused() {
    assertThatThrownBy(
            () ->
                Scorecard.ofClasses(new double[] {-1}, new double[1], new double[][] {{0.5, 0.5}}))
        .hasMessage("a label must be NaN or the index of one of the 2 classes, but is -1");
  }

  private Scorecard card(double[] predictions) {
    return Scorecard.ofNumbers(targets, predictions);
  }

  private double gapWithout(int row) {
    int[] kept = IntStream.range(0, ROWS).filter(other -> other != row).toArray();
    return RankCorrelation.spearman().of(at(targets, kept), at(close, kept)).value()
        - RankCorrelation.spearman().of(at(targets, kept), at(far, kept)).value();
  }

  private static double[] at(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }

  private double[] noisy(double[] values, double spread) {
    return Arrays.stream(values).map(value -> value + spread * random.nextGaussian()).toArray();
  }
}
