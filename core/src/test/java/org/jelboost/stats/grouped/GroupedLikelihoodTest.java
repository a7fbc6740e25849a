package org.jelboost.stats.grouped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.el.Examples.EL;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.assertInterval;
import static org.jelboost.el.Examples.series;
import static org.jelboost.el.Examples.x;
import static org.jelboost.el.Examples.y;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.el.EquationSystem;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.junit.jupiter.api.Test;

class GroupedLikelihoodTest {
  private static final GroupedLikelihood GROUPED = GroupedLikelihood.withDefaults();

  private static double[] uniform(int count, long seed) {
    return new Random(seed).doubles(count).toArray();
  }

  @Test
  void eachGroupIsOneObservation() {
    Estimate fromSums =
        GROUPED.mean(
            GroupSums.of(new double[] {23, 16, 0, 20.5, 19}, new double[] {4, 4, 0, 4, 4}));
    Estimate fromRows =
        EL.of(
            EquationSystem.ofMeans(series())
                .summedOver(IntStream.range(0, 16).map(i -> i % 4).toArray()));
    for (Estimate mean : List.of(fromSums, fromRows)) {
      assertClose(mean.statistic(5.5), 4.60537963);
      assertInterval(mean, 4.31857041, 5.46065507);
    }
    assertThat(fromSums.count()).isEqualTo(16);
    assertThat(fromSums.warnings()).singleElement().asString().contains("fewer than 10 groups");
  }

  @Test
  void groupsOfOneRowArePlainLikelihood() {
    assertInterval(GROUPED.mean(GROUPED.sums(x())), 3.52716919, 12.31659148);
    assertClose(GROUPED.difference(GROUPED.sums(x()), GROUPED.sums(y())).statistic(0), 0.60477715);
    assertClose(
        GROUPED.difference(EquationSystem.ofMeans(x()), EquationSystem.ofMeans(y())).statistic(0),
        0.60477715);
  }

  @Test
  void sortedRowsInUnequalGroupsKeepTheMeanAndNearlyTheWidth() {
    double[] values = Arrays.stream(uniform(10_050, 1)).sorted().toArray();
    Estimate exact = EL.mean(values);
    Estimate grouped = GROUPED.mean(GROUPED.sums(values));
    assertClose(grouped.value(), exact.value());
    assertThat((grouped.upper() - grouped.lower()) / (exact.upper() - exact.lower()))
        .isBetween(0.8, 1.2);
    assertInterval(GROUPED.of(EquationSystem.ofMeans(values)), grouped.lower(), grouped.upper());
    assertThat(GROUPED.mean(GROUPED.withSeed(2).sums(values)).upper())
        .isNotEqualTo(grouped.upper());
  }

  @Test
  void hashedGroupsDoNotDependOnThePartitions() {
    double[] values = uniform(5000, 2);
    Estimate whole = GROUPED.mean(hashed(values, 0, 5000));
    GroupSums merged =
        hashed(values, 0, 17).plus(hashed(values, 17, 17)).plus(hashed(values, 17, 5000));
    assertThat(merged.groups()).isEqualTo(100);
    assertInterval(GROUPED.mean(merged), whole.lower(), whole.upper());
  }

  private static GroupSums hashed(double[] values, int from, int to) {
    double[] sums = new double[100];
    double[] sizes = new double[100];
    for (int row = from; row < to; row++) {
      sums[GROUPED.groupOf(row)] += values[row];
      sizes[GROUPED.groupOf(row)]++;
    }
    return GroupSums.of(sums, sizes);
  }

  @Test
  void serversAverageTheirEstimatesAndPoolTheirGroups() {
    double[] small = uniform(500, 3);
    double[] large = uniform(1500, 4);
    Estimate pooled =
        GROUPED.mean(GroupSums.pooled(List.of(GROUPED.sums(small), GROUPED.sums(large))));
    Estimate distributed =
        GROUPED.distributed(List.of(EquationSystem.ofMeans(small), EquationSystem.ofMeans(large)));
    assertClose(
        distributed.value(), (Arrays.stream(small).sum() + Arrays.stream(large).sum()) / 2000);
    assertInterval(distributed, pooled.lower(), pooled.upper());
  }

  @Test
  void theCombinedTestAddsStatisticsAndDegrees() {
    Estimate local = GROUPED.mean(GROUPED.sums(x()));
    Estimate test = GROUPED.combinedTest(List.of(local, local), 5);
    assertThat(test.degreesOfFreedom()).isEqualTo(2);
    assertClose(test.pValue(), Math.exp(-0.87256788));
    assertThat(GROUPED.combinedTest(List.of(local, local), 0).status())
        .isEqualTo(Status.OUTSIDE_HULL);
    assertThat(
            GROUPED
                .combinedTest(List.of(local, GROUPED.mean(GROUPED.sums(new double[0]))), 5)
                .reason())
        .isEqualTo("on a server, there are no observations");
  }

  @Test
  void refusesTooFewGroups() {
    assertThatThrownBy(() -> GROUPED.withGroups(15).of(EquationSystem.ofMeans(x(), y())))
        .hasMessage("groups must be at least 20, but is 15");
  }
}
