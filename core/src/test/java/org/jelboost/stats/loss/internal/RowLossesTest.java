package org.jelboost.stats.loss.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.el.Examples.CRITICAL;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.assertInterval;
import static org.jelboost.el.Examples.x;

import java.util.Arrays;
import java.util.List;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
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
  void absoluteAndSquaredErrorsHaveTheIntervalOfTheirMean() {
    assertInterval(
        RowLosses.absoluteError(new double[8], x()).estimate(PLAIN), 3.52716919, 12.31659148);
    double[] roots = Arrays.stream(x()).map(Math::sqrt).toArray();
    assertInterval(
        RowLosses.squaredError(roots, new double[8]).estimate(PLAIN), 3.52716919, 12.31659148);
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
    double unseen = -Math.expm1(-CRITICAL / 60);
    // Half the chance of no error in 30 is 2.5% at the upper mid-p limit.
    double midP = 1 - Math.pow(0.05, 1.0 / 30);
    assertInterval(errors.estimate(PLAIN), 0, midP);
    assertInterval(errors.minus(errors).estimate(PLAIN), -unseen, unseen);
    assertInterval(RowLosses.coverage(new double[30], new double[30]).estimate(PLAIN), 1 - midP, 1);
  }

  @Test
  void aPairedDifferenceOfErrorsIsMcNemarsLikelihoodRatio() {
    double[] counts = {9, 3, 40};
    RowLosses first =
        RowLosses.coverage(new double[3], new double[] {1, -1, 1}).withWeights(counts);
    RowLosses second =
        RowLosses.coverage(new double[3], new double[] {-1, 1, 1}).withWeights(counts);
    Estimate difference = first.minus(second).estimate(PLAIN);
    assertClose(difference.value(), 6 / 52.0);
    assertClose(difference.statistic(0), 2 * (9 * Math.log(9 / 6.0) + 3 * Math.log(3 / 6.0)));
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
    assertThat(losses.estimate(PLAIN).toString()).startsWith("3.000e-07 (95% interval 1.");
  }

  @Test
  void refusesArraysOfDifferentLengths() {
    assertThatThrownBy(() -> RowLosses.coverage(targets, new double[2]))
        .hasMessage("there are 2 predictions for 4 rows");
  }
}
