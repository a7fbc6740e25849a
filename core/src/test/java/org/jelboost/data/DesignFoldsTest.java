package org.jelboost.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DesignFoldsTest {
  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  private static Table table(double[] groups, double[] times, double[] labels) {
    return Table.ofColumns(
        Schema.of(
            List.of(Column.numeric("id"), Column.numeric("t")),
            Column.nominal("y", List.of("no", "yes"))),
        groups,
        times,
        labels);
  }

  /** 200 rows in about 40 groups, a third of them positive, at 30 times in no order. */
  private static Table random(int seed) {
    Random random = new Random(seed);
    double[] groups = random.ints(200, 0, 40).asDoubleStream().toArray();
    return table(
        groups,
        random.ints(200, 0, 30).asDoubleStream().toArray(),
        Arrays.stream(groups).map(group -> group % 3 == 0 ? 1 : 0).toArray());
  }

  private static List<String> groupsAt(Table table, int[] rows) {
    return table.select(rows).design().groupNames();
  }

  private static DoubleStream timesAt(Table table, int[] rows) {
    return Arrays.stream(table.select(rows).design().times());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void groupsStayWholeAndEveryFoldGetsEachClass(int seed) {
    Table table = random(seed).withGroups("id");
    Folds folds = Folds.of(table, 10, seed);

    assertThat(folds.assignments()).doesNotContain(Folds.NONE);
    for (int fold = 0; fold < 10; fold++) {
      assertThat(groupsAt(table, folds.testRows(fold)))
          .doesNotContainAnyElementsOf(groupsAt(table, folds.trainingRows(fold)));
      assertThat(table.select(folds.testRows(fold)).target().toArray()).contains(0, 1);
      assertThat(folds.testRows(fold).length).isBetween(10, 30);
    }
    assertThat(Folds.of(table, 10, seed + 1).assignments()).isNotEqualTo(folds.assignments());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void foldsGoForwardAndNeverPartATime(int seed) {
    Table table = random(seed).withTime("t");
    Folds folds = Folds.of(table, 2 + seed, seed);

    for (int fold = 0; fold < folds.count(); fold++) {
      double start = timesAt(table, folds.testRows(fold)).min().orElseThrow();
      assertThat(folds.trainingRows(fold))
          .isNotEmpty()
          .containsExactly(
              IntStream.range(0, 200).filter(row -> table.cells("t").get(row) < start).toArray());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withGroupsAndTimesBothHold(int seed) {
    Table table = random(seed).withTime("t").withGroups("id");
    Folds folds = Folds.of(table, 4, seed);

    for (int fold = 0; fold < 4; fold++) {
      int[] test = folds.testRows(fold);
      int[] training = folds.trainingRows(fold);
      assertThat(training.length).isGreaterThan(40);
      assertThat(groupsAt(table, test))
          .isNotEmpty()
          .doesNotContainAnyElementsOf(groupsAt(table, training));
      assertThat(timesAt(table, training).max().orElseThrow())
          .isLessThan(timesAt(table, test).min().orElseThrow());
    }
  }

  @Test
  void derivedTablesKeepTheDesignAndTheKindOfWeight() {
    Table table =
        random(1)
            .withGroups("id")
            .withTime("t")
            .withSamplingWeights(new Random(1).ints(200, 1, 9).asDoubleStream().toArray());
    Table derived = table.select(7, 3, 7).withTarget("t").featuresFor(Schema.of(List.of()));

    assertThat(table.schema().features()).extracting(Column::name).containsExactly("t");
    assertThat(derived.hasSamplingWeights()).isTrue();
    assertThat(derived.design().groups()).containsExactly(0, 1, 0);
    assertThat(derived.design().times())
        .containsExactly(table.cells("t").get(7), table.cells("t").get(3), table.cells("t").get(7));
  }

  @Test
  void badDesignsAreNamed() {
    double[] labels = {0, 1, 0, 1};
    Table gaps =
        table(new double[] {1, 1, Double.NaN, 2}, new double[] {1, Double.NaN, 3, 4}, labels);
    Table flat = table(new double[4], new double[] {1, 1, 2, 2}, labels);

    assertThatThrownBy(() -> gaps.withGroups("id"))
        .hasMessage("the group of row 3 is missing in column 'id'");
    assertThatThrownBy(() -> gaps.withTime("t"))
        .hasMessage("the time of row 2 is missing in column 't'");
    assertThatThrownBy(() -> gaps.withGroups("y")).hasMessageContaining("both target and group");
    assertThatThrownBy(() -> flat.withDesign(StudyDesign.ofGroups(1, 2)))
        .hasMessageContaining("for 4 rows");
    assertThatThrownBy(() -> Folds.of(flat.withGroups("id"), 2, 1))
        .hasMessageContaining("one group");
    assertThatThrownBy(() -> Folds.of(flat.withTime("t"), 2, 1))
        .hasMessageContaining("3 different times");
  }
}
