package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.spark.FrameScoresTest.assertRefused;
import static org.jelboost.spark.FrameScoresTest.assertSame;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jelboost.el.Discrepancy;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.spark.cluster.TaskLog;
import org.jelboost.stats.grouped.GroupSums;
import org.jelboost.stats.grouped.GroupedLikelihood;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameMeansTest {
  private static final GroupedLikelihood GROUPED =
      GroupedLikelihood.withDefaults().withGroups(40).withSeed(5);
  private static final FrameMeans MEANS = FrameMeans.of(GROUPED).withIds("id");
  private static final double[] VALUES = new Random(2).doubles(3000).map(Math::log).toArray();

  private static Dataset<Row> frame(int partitions) {
    List<Row> rows =
        IntStream.range(0, VALUES.length)
            .mapToObj(i -> RowFactory.create(i, VALUES[i], i % 2))
            .toList();
    return Local.frame(rows, "id int, x double, arm int", partitions);
  }

  private static GroupSums sums(IntPredicate kept) {
    double[] sums = new double[40];
    double[] sizes = new double[40];
    for (int i : IntStream.range(0, VALUES.length).filter(kept).toArray()) {
      sums[GROUPED.groupOf(i)] += VALUES[i];
      sizes[GROUPED.groupOf(i)]++;
    }
    return GroupSums.of(sums, sizes);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17})
  void equalOneMachine(int partitions) {
    Dataset<Row> frame = frame(partitions);
    GroupSums even = sums(i -> i % 2 == 0);
    GroupSums odd = sums(i -> i % 2 == 1);
    assertSame(MEANS.mean(frame, "x"), GROUPED.mean(sums(i -> true)));
    assertSame(
        MEANS.difference(frame.where("arm = 0"), frame.where("arm = 1"), "x"),
        GROUPED.difference(even, odd));
    Estimate test = MEANS.combinedTest(frame, "x", "arm", -1);
    assertThat(test.degreesOfFreedom()).isEqualTo(2);
    assertThat(test.statistic())
        .isCloseTo(
            GROUPED.mean(even).statistic(-1) + GROUPED.mean(odd).statistic(-1), within(1e-9));
  }

  @Test
  void aCombinedTestKeepsTheEnginesSettingsAndSendsNoGroupsToTheDriver() throws TimeoutException {
    GroupedLikelihood grouped =
        GROUPED
            .withLikelihood(GROUPED.likelihood().withDiscrepancy(Discrepancy.exponentialFamily(2)))
            .withGroups(4000);
    FrameMeans means = FrameMeans.of(grouped).withIds("id");
    Dataset<Row> frame = frame(2);
    List<Estimate> servers =
        Stream.of("arm = 0", "arm = 1").map(arm -> means.mean(frame.where(arm), "x")).toList();
    Estimate expected = grouped.combinedTest(servers, -1);

    TaskLog log =
        TaskLog.of(
            Local.SPARK,
            () ->
                assertThat(means.combinedTest(frame, "x", "arm", -1).pValue())
                    .isCloseTo(expected.pValue(), within(1e-9)));
    assertThat(log.resultBytes()).isLessThan(8L * grouped.groups());
  }

  @Test
  void sortedRowsAreStillDealtAtRandom() {
    Estimate mean = FrameMeans.of(GROUPED).mean(frame(2).sortWithinPartitions("x"), "x");
    assertThat(mean.standardError()).isCloseTo(1 / Math.sqrt(VALUES.length), within(0.006));
  }

  @Test
  void noRowsAreUndefinedAndNullsRefused() {
    assertThat(MEANS.mean(frame(1).where("false"), "x").status()).isEqualTo(Status.UNDEFINED);
    assertRefused(
        () -> MEANS.mean(frame(1).selectExpr("id", "if(id = 9, null, x) AS x"), "x"),
        "a value of 'x' must be finite");
  }
}
