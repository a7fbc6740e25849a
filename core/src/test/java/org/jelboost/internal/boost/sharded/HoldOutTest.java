package org.jelboost.internal.boost.sharded;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.internal.cluster.ListShards;
import org.jelboost.internal.cluster.OnShards;
import org.jelboost.internal.shard.Shards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoldOutTest {
  private static final int ROWS = 1200;

  /** A feature that tells the groups apart, and labels that are noise from group to group. */
  private static Table noise(int[] groups) {
    Random random = new Random(1);
    double[] marks = random.doubles(ROWS).toArray();
    int[] labels = random.ints(ROWS, 0, 2).toArray();
    return Table.ofColumns(
        Schema.of(List.of(Column.numeric("mark")), Column.nominal("y", List.of("no", "yes"))),
        Arrays.stream(groups).mapToDouble(group -> marks[group]).toArray(),
        Arrays.stream(groups).mapToDouble(group -> labels[group]).toArray());
  }

  private static int[] dealt(int groups) {
    return IntStream.range(0, ROWS).map(row -> row % groups).toArray();
  }

  private static Table grouped(int[] groups) {
    return noise(groups).withDesign(StudyDesign.ofGroups(groups));
  }

  private static BitSet heldOut(Table table, int shards, long seed) {
    return HoldOut.ofGroups(ListShards.of(ROWS, shards, table::select), seed).among(table, 0);
  }

  private static BoostedClassifier fit(Table table, int shards) {
    ProbitBoost booster =
        ProbitBoost.withDefaults()
            .withWeakLearner(WeakLearnerKind.TREE)
            .withShrinkage(0.5)
            .withMinGain(0)
            .withRounds(20);
    return (BoostedClassifier)
        OnShards.fit(booster, table.schema(), ListShards.of(ROWS, shards, table::select), () -> {});
  }

  private static double leastLoss(BoostedClassifier model) {
    return Arrays.stream(model.heldOutLosses()).min().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 30, 200, ROWS})
  void aboutATenthOfTheGroupsAreHeldOutWholeWhereverTheirRowsLie(int count) {
    int[] groups = dealt(count);
    BitSet rows = heldOut(grouped(groups), 1, 7);
    Set<Integer> held = rows.stream().mapToObj(row -> groups[row]).collect(toSet());

    assertThat(held).hasSize(Math.max(1, count / 10));
    assertThat(rows.cardinality()).isEqualTo(held.size() * ROWS / count);
    int[] sorted = Arrays.stream(groups).sorted().toArray();
    assertThat(
            heldOut(grouped(sorted), 7, 7).stream().mapToObj(row -> sorted[row]).collect(toSet()))
        .isEqualTo(held);
  }

  @Test
  void theSeedChoosesTheGroupsButNeverAGiantOne() {
    Table table = grouped(IntStream.range(0, ROWS).map(row -> row < 400 ? row / 4 : 100).toArray());
    List<BitSet> draws = IntStream.range(0, 20).mapToObj(seed -> heldOut(table, 3, seed)).toList();
    assertThat(draws).doesNotHaveDuplicates().allMatch(rows -> rows.length() <= 400);
  }

  @Test
  void rememberingGroupsNoLongerPassesForLearning() {
    int[] groups = dealt(100);
    BoostedClassifier model = fit(grouped(groups), 3);
    assertThat(leastLoss(fit(noise(groups), 3))).isLessThan(0.2);
    assertThat(leastLoss(model)).isGreaterThan(0.5);
    assertThat(fit(grouped(groups), 1).logOdds(noise(groups)))
        .isDeepEqualTo(model.logOdds(noise(groups)));
  }

  @Test
  void theSampleThatCalibratesKnowsItsGroups() {
    Table table = grouped(dealt(70));
    Shards<Table> shards = ListShards.of(ROWS, 3, table::select);
    ShardedData data = ShardedData.of(table.schema(), shards, DateView.INSTANT, 1);
    assertThat(data.table.design()).isEqualTo(table.design());
  }

  @Test
  void theLatestRowsAreHeldOutWithoutPartingATime() {
    int[] days = dealt(50);
    Table table =
        noise(days).withDesign(StudyDesign.ofTimes(Arrays.stream(days).asDoubleStream().toArray()));
    assertThat(HoldOut.ofLatest(table.design().times()).among(table, 0).stream().toArray())
        .isEqualTo(IntStream.range(0, ROWS).filter(row -> days[row] >= 45).toArray());
    assertThat(leastLoss(fit(table, 4))).isGreaterThan(0.5);
  }

  @Test
  void oneGroupOrOneTimeIsRefused() {
    Table table = noise(dealt(50));
    assertThatThrownBy(() -> fit(table.withDesign(StudyDesign.ofGroups(new int[ROWS])), 2))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("in one group");
    assertThatThrownBy(() -> fit(table.withDesign(StudyDesign.ofTimes(new double[ROWS])), 2))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("share one time");
  }
}
