package org.jelboost.el.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.el.internal.ScalarSolver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code ExamplesTest} derives the statistics and limits of the mean of X by brute force. */
class ScalarSolverTest {
  private static final double[] X = {1, 2, 2, 3, 5, 8, 13, 21};

  private static Solution solve(Sample sample, double mean) {
    return ScalarSolver.solve(List.of(Terms.of(sample, mean, 1)));
  }

  private static Estimate mean(Sample sample) {
    Sample.Moments moments = sample.moments();
    return invert(
        new Profile(
            theta -> solve(sample, theta).statistic(),
            moments.mean(),
            moments.spread() / moments.weight(),
            moments.min(),
            moments.max()));
  }

  private static Estimate invert(Profile profile) {
    double z = Profile.normalQuantile(0.95);
    return Estimate.builder("el", 0.95)
        .interval(profile.lower(z), profile.upper(z))
        .statistic(profile.statistic())
        .build();
  }

  private static void assertInterval(Estimate estimate, double lower, double upper) {
    assertThat(estimate.lower()).isCloseTo(lower, within(1e-8));
    assertThat(estimate.upper()).isCloseTo(upper, within(1e-8));
  }

  @Test
  void testsAMeanWithTiesMergedOrNot() {
    Sample merged =
        Sample.of(new double[] {1, 2, 3, 5, 8, 13, 21, 99}, new double[] {1, 2, 1, 1, 1, 1, 1, 0});
    for (Sample sample : List.of(Sample.of(X, null), merged)) {
      assertThat(solve(sample, 5).statistic()).isCloseTo(0.87256788, within(1e-8));
      assertThat(solve(sample, 5).multiplier()).isCloseTo(0.06792853, within(1e-8));
      assertThat(solve(sample, 5).passes()).isLessThanOrEqualTo(5);
      assertThat(mean(sample).pValue(5)).isCloseTo(0.35024539, within(1e-8));
      assertInterval(mean(sample), 3.52716919, 12.31659148);
    }
  }

  @Test
  void theEdgeOfTheHullIsOutside() {
    Sample sample = Sample.of(X, null);
    assertThat(solve(sample, 1.001).statistic()).isCloseTo(109.69309735, within(1e-8));
    assertThat(solve(sample, 1 + 1e-12).statistic()).isFinite();
    for (double outside : new double[] {1, 0.5, 21}) {
      assertThat(solve(sample, outside).statistic()).isInfinite();
      assertThat(mean(sample).statusAt(outside)).isEqualTo(Status.OUTSIDE_HULL);
      assertThat(mean(sample).pValue(outside)).isZero();
    }
  }

  @Test
  void twoValuesGiveTheBinomialLikelihoodRatio() {
    Estimate share = mean(Sample.of(new double[] {0, 1}, new double[] {7, 3}));
    assertThat(share.statistic(0.5))
        .isCloseTo(2 * (7 * Math.log(1.4) + 3 * Math.log(0.6)), within(1e-13));
    assertInterval(share, 0.08455865, 0.60653903);
  }

  @Test
  void invertsARatio() {
    Sample ones = Sample.of(new double[] {1, 2, 2, 3}, null);
    Sample twos = Sample.of(new double[] {5, 8}, null);
    Sample threes = Sample.of(new double[] {13, 21}, null);
    Profile ratio =
        new Profile(
            theta ->
                ScalarSolver.solve(
                        List.of(
                            Terms.of(ones, theta, 1),
                            Terms.of(twos, 2 * theta, 1),
                            Terms.of(threes, 3 * theta, 1)))
                    .statistic(),
            55.0 / 14,
            1,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY);
    assertInterval(invert(ratio), 2.67896946, 5.46983646);
  }

  @Test
  void aPhantomTakesTheProbabilityThatTheDataCannot() {
    Sample tenSuccesses = Sample.of(new double[] {1}, new double[] {10});
    Solution solution = ScalarSolver.solve(List.of(new Terms(tenSuccesses, 0.8, 1, 0, 1)));
    assertThat(solution.statistic()).isCloseTo(-20 * Math.log(0.8), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1e-8, -3, 1e8, 1e150})
  void intervalsFollowTheUnits(double unit) {
    Estimate scaled = mean(Sample.of(Arrays.stream(X).map(x -> x * unit).toArray(), null));
    assertThat(scaled.statistic(5 * unit)).isCloseTo(0.87256788, within(1e-8));
    assertThat((unit > 0 ? scaled.lower() : scaled.upper()) / unit)
        .isCloseTo(3.52716919, within(1e-8));
  }

  @Test
  void constantDataAreDegenerate() {
    Sample constant = Sample.of(new double[] {0.1, 0.1, 0.1}, null);
    assertThat(solve(constant, 0.1).statistic()).isZero();
    assertThat(mean(constant).status()).isEqualTo(Status.DEGENERATE);
    assertInterval(mean(constant), 0.1, 0.1);
  }

  @Test
  void aStatisticThatFailsGivesNoLimits() {
    Estimate failed = invert(new Profile(theta -> Double.NaN, 0, 1, -5, 5));
    assertThat(failed.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(failed.lower()).isNaN();
  }

  @Test
  void probabilitiesSumToOneAndMeetTheConstraint() {
    Random random = new Random(1);
    for (int run = 0; run < 500; run++) {
      double[] x = random.doubles(2 + random.nextInt(50)).map(u -> Math.tan(3 * u - 1.5)).toArray();
      double[] w = random.doubles(x.length).map(u -> 0.1 + 5 * u).toArray();
      Sample sample = Sample.of(x, w);
      Sample.Moments moments = sample.moments();
      double range = moments.max() - moments.min();
      double mean = moments.min() + range * Math.pow(random.nextDouble(), 4);
      double lambda = solve(sample, mean).multiplier();
      double total = 0;
      double centre = 0;
      for (int i = 0; i < x.length; i++) {
        double p = w[i] / (moments.weight() * (1 + lambda * (x[i] - mean)));
        total += p;
        centre += p * x[i];
      }
      assertThat(total).isCloseTo(1, within(1e-9));
      assertThat(centre).isCloseTo(mean, within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 2.1, 30})
  void theSeriesForLargeSamplesAgreesWithExactPasses(double paretoShape) {
    double[] x = new Random(2).doubles(30_000).map(u -> Math.pow(u, -1 / paretoShape)).toArray();
    assertThat(Sample.of(x, null)).isInstanceOf(SeriesSample.class);
    Estimate series = mean(Sample.of(x, null));
    Estimate exact = mean(ArraySample.of(x, null));
    double width = exact.upper() - exact.lower();
    assertThat(series.lower()).isCloseTo(exact.lower(), within(1e-10 * width));
    assertThat(series.upper()).isCloseTo(exact.upper(), within(1e-10 * width));
    for (double far : new double[] {exact.upper() + width, exact.upper() + 9 * width}) {
      assertThat(series.statistic(far)).isCloseTo(exact.statistic(far), withinPercentage(1e-8));
    }
  }

  @Test
  void refusesWhatIsNotASample() {
    assertThatThrownBy(() -> Sample.of(new double[] {1, Double.NaN}, null))
        .hasMessageContaining("must be finite");
    assertThatThrownBy(() -> Sample.of(new double[] {1}, new double[] {-1}))
        .hasMessageContaining("at least 0");
    assertThatThrownBy(() -> Sample.of(new double[] {1}, new double[] {0}))
        .hasMessageContaining("positive weight");
  }
}
