package org.jelboost.stats.loss.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.assertInterval;
import static org.jelboost.el.Examples.x;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class RowLossesTest {
  private static final EmpiricalLikelihood PLAIN = EmpiricalLikelihood.withDefaults();

  private final double[] targets = {1, 4, Double.NaN, 2};
  private final double[] predictions = {2, 2, 2, 2};

  @Test
  void pinballLossAndCoverageSkipRowsWithoutATarget() {
    assertThat(RowLosses.pinball(targets, predictions, 0.9).mean())
        .isCloseTo((0.1 + 1.8 + 0) / 3, within(1e-15));
    assertThat(RowLosses.coverage(targets, predictions).mean()).isEqualTo(2 / 3.0);
    assertThat(
            RowLosses.coverage(targets, predictions).withWeights(new double[] {1, 6, 9, 1}).mean())
        .isEqualTo(0.25);
  }

  @Test
  void aTieGoesToTheClassThatIsFirstByName() {
    double[] labels = {0, 1, 1};
    double[][] probabilities = {{0.5, 0.5}, {0.5, 0.5}, {0.2, 0.8}};
    assertThat(RowLosses.error(labels, probabilities, List.of("b", "a")).mean()).isEqualTo(1 / 3.0);
    assertThat(RowLosses.logLoss(labels, probabilities).mean())
        .isCloseTo(Math.log(5) / 3, within(1e-15));
  }

  @Test
  void absoluteAndSquaredErrorsReachPastThePlainIntervalOfTheirMean() {
    Estimate absolute = RowLosses.absoluteError(new double[8], x()).estimate(PLAIN);
    assertInterval(PLAIN.of(Equation.ofMean(x())), 3.52716919, 12.31659148);
    assertThat(absolute.lower()).isLessThan(3.52716919);
    assertThat(absolute.upper()).isGreaterThan(12.31659148);
    double[] roots = Arrays.stream(x()).map(Math::sqrt).toArray();
    assertInterval(
        RowLosses.squaredError(roots, new double[8]).estimate(PLAIN),
        absolute.lower(),
        absolute.upper());
  }

  @Test
  void theIntervalOfALongTailedLossCoversItsMean() {
    Random random = new Random(5);
    int covered = 0;
    for (int run = 0; run < 200; run++) {
      // The square of a log-normal value with σ = 0.7 has the mean exp(2σ²).
      double[] errors = Vectors.of(60, row -> Math.exp(0.7 * random.nextGaussian()));
      covered +=
          RowLosses.squaredError(errors, new double[60]).estimate(PLAIN).contains(Math.exp(0.98))
              ? 1
              : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(184);
  }

  @Test
  void countsGiveALongTailedLossTheIntervalOfRepeatedRows() {
    double[] errors = Vectors.of(30, row -> Math.exp(row * row / 300.0));
    double[] counts = Vectors.of(30, row -> 1 + row % 4);
    double[] repeated =
        IntStream.range(0, 30)
            .flatMap(row -> IntStream.generate(() -> row).limit(1 + row % 4))
            .mapToDouble(row -> errors[row])
            .toArray();
    Estimate rows = RowLosses.squaredError(repeated, new double[repeated.length]).estimate(PLAIN);
    assertInterval(
        RowLosses.squaredError(errors, new double[30]).withWeights(counts).estimate(PLAIN),
        rows.lower(),
        rows.upper());
  }

  @Test
  void aShareWithoutMissesIsLessSureIfTheHeavyRowsCameNearestToOne() {
    double[] rising = Vectors.of(40, row -> 1 + row / 20.0);
    double[] nearestLast = Vectors.of(40, row -> 40.0 - row);
    double[] nearestFirst = Vectors.of(40, row -> 1.0 + row);
    Estimate tied =
        RowLosses.coverage(new double[40], nearestLast).withWeights(rising).estimate(PLAIN);
    Estimate opposed =
        RowLosses.coverage(new double[40], nearestFirst).withWeights(rising).estimate(PLAIN);
    assertThat(tied.value()).isEqualTo(opposed.value()).isEqualTo(1);
    assertThat(1 - tied.lower()).isGreaterThan(2 * (1 - opposed.lower()));
  }

  @Test
  void wholeWeightsCountAsRowsAndOthersDoNot() {
    RowLosses covered = RowLosses.coverage(targets, predictions);
    Estimate share = covered.withWeights(new double[] {1, 7, 0.5, 2}).estimate(PLAIN);
    // The mid-p limits of 3 in 10 mirror those of 7 in 10.
    assertInterval(share, 1 - 0.91739978, 1 - 0.38008143);
    assertThat(share.count()).isEqualTo(10);
    Estimate weighted = covered.withWeights(new double[] {0.5, 1, 1, 0.5}).estimate(PLAIN);
    assertThat(weighted.value()).isEqualTo(0.5);
    assertThat(weighted.status()).isEqualTo(Status.OK);
    assertThat(weighted.count()).isLessThan(3);
  }

  @Test
  void aModelWithoutErrorsKeepsAnInterval() {
    double[][] probabilities = new double[30][];
    Arrays.fill(probabilities, new double[] {0.9, 0.1});
    RowLosses errors = RowLosses.error(new double[30], probabilities, List.of("a", "b"));
    // Student's quantile on 29 degrees of freedom is 2.04522964.
    double unseen = -Math.expm1(-2.04522964 * 2.04522964 / 60);
    // Half the chance of no error in 30 is 2.5% at the upper mid-p limit.
    double midP = 1 - Math.pow(0.05, 1.0 / 30);
    assertInterval(errors.estimate(PLAIN), 0, midP);
    assertInterval(errors.minus(errors).estimate(PLAIN), -unseen, unseen);
    assertInterval(RowLosses.coverage(new double[30], new double[30]).estimate(PLAIN), 1 - midP, 1);
  }

  @Test
  void aPairedDifferenceOfErrorsHasTheMilderOfMcNemarsRatioAndStudentsTest() {
    double[] counts = {9, 3, 40};
    RowLosses first =
        RowLosses.coverage(new double[3], new double[] {1, -1, 1}).withWeights(counts);
    RowLosses second =
        RowLosses.coverage(new double[3], new double[] {-1, 1, 1}).withWeights(counts);
    Estimate difference = first.minus(second).estimate(PLAIN);
    assertClose(difference.value(), 6 / 52.0);
    double ratio = 2 * (9 * Math.log(9 / 6.0) + 3 * Math.log(3 / 6.0));
    double student = (36 / 52.0) / ((12 - 36 / 52.0) / 51);
    assertClose(
        difference.pValue(0),
        2 * TDistribution.of(51).survivalProbability(Math.sqrt(Math.min(ratio, student))));
    assertThatThrownBy(() -> first.minus(second.withWeights(new double[] {9, 2, 40})))
        .hasMessageEndingWith("differ in row 2");
  }

  @Test
  void anInfiniteLossOrNoRowsGiveAReason() {
    double[] wild = {1, 4, Double.POSITIVE_INFINITY, 2};
    assertThat(RowLosses.absoluteError(predictions, wild).estimate(PLAIN).reason())
        .isEqualTo("the loss in row 3 is not finite");
    assertThat(RowLosses.absoluteError(new double[0], new double[0]).estimate(PLAIN).reason())
        .isEqualTo("there are no observations");
  }

  @Test
  void aVerySmallLossPrintsItsDigits() {
    RowLosses losses = RowLosses.absoluteError(new double[] {1e-7, 2e-7, 6e-7}, new double[3]);
    assertThat(losses.estimate(PLAIN).toString())
        .startsWith("3.000e-07 (95% interval ")
        .contains("e-06");
  }

  @Test
  void refusesArraysOfDifferentLengths() {
    assertThatThrownBy(() -> RowLosses.coverage(targets, new double[2]))
        .hasMessage("there are 2 predictions for 4 rows");
  }
}
