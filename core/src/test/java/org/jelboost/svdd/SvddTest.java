package org.jelboost.svdd;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.geometry.Clouds;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SvddTest {
  private static final Svdd DEFAULTS = Svdd.withDefaults();

  @ParameterizedTest
  @CsvSource({"400, 2, 0.05", "400, 60, 0.05", "400, 10, 0.2", "6000, 5, 0.05", "6000, 5, 0.01"})
  @Tag("slow")
  void rejectsTheStatedShareOfNewNormalRows(int rows, int columns, double share) {
    SvddModel model =
        DEFAULTS.withRejectedShare(share).fit(Clouds.table(Clouds.normal(rows, columns, 1)));

    double standardError = Math.sqrt(share * (1 - share) * (1.0 / rows + 1.0 / 5000));
    assertThat(rejected(model, Clouds.table(Clouds.normal(5000, columns, 2))))
        .isCloseTo(share, within(3 * standardError));
  }

  @ParameterizedTest
  @CsvSource({"3, 0", "6, 0.01"})
  void copiesAndNearCopiesDoNotRaiseTheShareRejected(int copies, double jitter) {
    double[][] distinct = Clouds.normal(400, 8, 1);
    double[][] cells = Clouds.normal(400 * copies, 8, 3);
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < 8; column++) {
        cells[row][column] = distinct[row % 400][column] + jitter * cells[row][column];
      }
    }

    assertThat(rejected(DEFAULTS.fit(Clouds.table(cells)), Clouds.table(Clouds.normal(3000, 8, 2))))
        .isCloseTo(0.05, within(0.03));
  }

  @Test
  void theSpaceBetweenClustersIsNotNormal() {
    double[][] cells = Clouds.normal(800, 2, 1);
    for (int row = 0; row < cells.length; row++) {
      cells[row][0] += 12 * (row % 4);
      cells[row][1] += 12 * (row % 3);
    }

    SvddModel model = DEFAULTS.fit(Clouds.table(cells));

    assertThat(model.isAnomaly(Row.of(18, 6))).isTrue();
    assertThat(model.isAnomaly(Row.of(36, 24))).isFalse();
  }

  @Test
  void defaultLeavesScatteredContaminantsOutside() {
    double[][] cells = Clouds.normal(1000, 3, 1);
    IntStream.range(0, 6).forEach(row -> cells[row][row / 2] += row % 2 == 0 ? 10 : -10);
    Table table = Clouds.table(cells);

    SvddModel model = DEFAULTS.fit(table);

    assertThat(IntStream.range(0, 6).mapToObj(table::row)).allMatch(model::isAnomaly);
  }

  @Test
  void largeTableHasTheShareToRejectAsSupportVectors() {
    SvddModel model = DEFAULTS.withRejectedShare(0.2).fit(Clouds.table(Clouds.normal(6000, 20, 1)));

    assertThat(model.supportVectorCount()).isBetween(1140, 1260);
    assertThat(model.threshold()).isEqualTo(model.squaredRadius());
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "3, 1", "1, 50", "3, 40"})
  void fewOrDuplicateRowsAreNormalAndARemoteOneIsNot(int distinct, int copies) {
    int[] rows = IntStream.range(0, distinct * copies).map(row -> row % distinct).toArray();
    Table table = Clouds.table(Clouds.normal(distinct, 2, 1)).select(rows);

    for (Svdd svdd : List.of(DEFAULTS, DEFAULTS.withKernel(Kernel.linear()))) {
      SvddModel model = svdd.fit(table);

      assertThat(rejected(model, table)).isZero();
      assertThat(model.isAnomaly(Row.of(1000, 1000))).isTrue();
    }
    assertThat(rejected(Svdd.asPublished().fit(table), table)).isLessThan(1);
  }

  @Test
  void manyCopiesOfFewRowsAreMergedAndNotRejectedTogether() {
    Table grid = Clouds.table(new double[][] {{0, 0}, {0, 1}, {1, 0}, {1, 1}});

    SvddModel model = DEFAULTS.fit(grid.select(new Random(1).ints(20_000, 0, 4).toArray()));

    assertThat(model.supportVectorCount()).isEqualTo(4);
    assertThat(rejected(model, grid)).isZero();
    assertThat(model.isAnomaly(Row.of(2, 0))).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Svdd.Solver.class)
  void linearKernelFindsAKnownCircle(Svdd.Solver solver) {
    double[][] cells = new double[40][];
    for (int i = 0; i < 40; i++) {
      double radius = i < 20 ? 2 : 1;
      cells[i] = new double[] {3 + radius * Math.cos(i), -1 + radius * Math.sin(i)};
    }

    SvddModel model =
        Svdd.asPublished().withSolver(solver).withKernel(Kernel.linear()).fit(Clouds.table(cells));

    // Twenty rows on the rim share a slack of 1 / 2C.
    assertThat(model.threshold()).isCloseTo(4 - 0.25 / 20, within(1e-3));
    assertThat(model.score(Row.of(3, -1))).isCloseTo(0, within(1e-4));
    assertThat(model.isAnomaly(Row.of(4.9, -1))).isFalse();
    assertThat(model.isAnomaly(Row.of(5.1, -1))).isTrue();
  }

  @Test
  void gradesRiseWithScoresAndCrossAHalfAtTheThreshold() {
    SvddModel model =
        DEFAULTS.withKernel(Kernel.polynomial(3)).fit(Clouds.table(Clouds.normal(200, 1, 1)));

    double[] grades =
        Arrays.stream(new double[] {4, 10, 100, Double.POSITIVE_INFINITY})
            .map(x -> model.gradedScore(Row.of(x)))
            .toArray();

    assertThat(grades).isSorted().doesNotHaveDuplicates();
    assertThat(grades[0]).isGreaterThan(0.5);
    assertThat(grades[3]).isLessThan(1);
    assertThat(model.gradedScore(Row.of(0))).isStrictlyBetween(0.0, 0.5);
    assertThat(model.grade(model.threshold())).isEqualTo(0.5);
    assertThat(model.grade(Math.nextUp(model.threshold()))).isGreaterThan(0.5);
  }

  @Test
  void unitsDoNotMatter() {
    double[][] cells = Clouds.normal(300, 3, 1);
    Table table = Clouds.table(cells);
    Arrays.stream(cells).forEach(row -> row[0] = row[0] * 1e6 + 1e9);
    Table converted = Clouds.table(cells);

    SvddModel first = DEFAULTS.fit(table);
    SvddModel second = DEFAULTS.fit(converted);

    assertThat(second.scores(converted)).containsExactly(first.scores(table), within(1e-9));
    assertThat(second.threshold()).isCloseTo(first.threshold(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"300", "5000"})
  @Tag("slow")
  void threadsColumnOrderAndEmptyColumnsDoNotMatter(int rows) {
    Table table = Clouds.table(Clouds.normal(rows, 5, 1));
    Table other = Clouds.rearranged(table);

    SvddModel first = DEFAULTS.withThreads(1).fit(table);
    SvddModel second = DEFAULTS.withThreads(3).fit(other);

    assertThat(second.scores(other, 3)).containsExactly(first.scores(table, 1));
    assertThat(second.threshold()).isEqualTo(first.threshold());
    assertThat(first.score(table.row(7))).isEqualTo(first.scores(other)[7]);
  }

  @Test
  void nominalMissingAndSparseCellsCount() {
    Schema schema =
        Schema.of(
            List.of(
                Column.nominal("colour", List.of("red", "green", "blue")),
                Column.numeric("size"),
                Column.numeric("rare")));
    var builder = Table.builder(schema);
    double[][] sizes = Clouds.normal(300, 1, 1);
    for (int row = 0; row < 300; row++) {
      builder.addRow(row % 2, row % 10 == 0 ? NaN : sizes[row][0], row % 7 == 0 ? 0.001 : 0);
    }

    SvddModel model = DEFAULTS.fit(builder.build());

    assertThat(model.isAnomaly(Row.of(0, NaN, 0))).isFalse();
    assertThat(model.isAnomaly(Row.of(0, 0, 0.01))).isTrue();
    assertThat(model.score(Row.of(2, 0, 0))).isEqualTo(model.score(Row.of(NaN, 0, 0)));
  }

  @Test
  void trainsOnTheRowsOfTheNormalLabel() {
    Table features = Clouds.table(Clouds.normal(7, 2, 1));
    Table labelled =
        features.withTarget(
            Column.nominal("y", List.of("c", "b", "a")), new double[] {0, 0, 1, 1, 2, NaN, NaN});
    Table oneValued =
        features.withTarget(
            Column.nominal("y", List.of("ok")), new double[] {0, 0, 0, 0, 0, NaN, NaN});

    assertThat(DEFAULTS.fit(labelled).normalLabel()).contains("b");
    assertThat(DEFAULTS.withNormalLabel("c").fit(labelled).scores(features))
        .containsExactly(DEFAULTS.fit(features.select(0, 1)).scores(features));
    assertThat(DEFAULTS.fit(oneValued).scores(features))
        .containsExactly(DEFAULTS.fit(features).scores(features));
    assertThat(DEFAULTS.fit(features).normalLabel()).isEmpty();
    assertThatThrownBy(() -> DEFAULTS.withNormalLabel("d").fit(labelled))
        .hasMessage("the normal label must be one of c, b, a, but is 'd'");
  }

  @Test
  void hostedKernelIsNeverEnteredTwiceAtOnce() {
    AtomicInteger inside = new AtomicInteger();
    KernelFunction gaussian =
        (x, y) -> {
          double value = inside.incrementAndGet() == 1 ? -Clouds.squaredDistance(x, y) / 8 : NaN;
          inside.decrementAndGet();
          return Math.exp(value);
        };
    Table table = Clouds.table(Clouds.normal(500, 3, 1));
    Svdd svdd = DEFAULTS.withC(0.5).withThreads(4);

    assertThat(svdd.withKernel(Kernel.of(gaussian)).fit(table).scores(table, 4))
        .containsExactly(svdd.withSigma(2).fit(table).scores(table), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Svdd.Solver.class)
  void reportsProgressAndStopsWhenInterrupted(Svdd.Solver solver) {
    List<Integer> steps = new ArrayList<>();
    Svdd svdd =
        DEFAULTS
            .withSolver(solver)
            .withSigma(1)
            .withListener(
                (step, maxSteps) -> {
                  steps.add(step);
                  if (step == 3) {
                    Thread.currentThread().interrupt();
                  }
                });

    assertThatThrownBy(() -> svdd.fit(Clouds.table(Clouds.normal(100, 2, 1))))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(steps).containsExactly(1, 2, 3);
  }

  @Test
  void badSettingsAndTablesAreRefusedByName() {
    Table table = Clouds.table(Clouds.normal(5001, 2, 1));

    assertThatThrownBy(() -> DEFAULTS.withC(0))
        .hasMessage("C must be finite and greater than 0, but is 0");
    assertThatThrownBy(() -> DEFAULTS.withSigma(NaN)).hasMessageStartingWith("sigma must be");
    assertThatThrownBy(() -> DEFAULTS.withRejectedShare(1))
        .hasMessage("rejected share must be in (0, 0.5], but is 1");
    assertThatThrownBy(() -> Kernel.polynomial(0)).hasMessageStartingWith("degree must be from 1");
    assertThatThrownBy(() -> Svdd.asPublished().fit(table))
        .hasMessageContaining("at most 5000 normal rows, but there are 5001");
    assertThatThrownBy(() -> DEFAULTS.fit(table.withTarget("x100")))
        .hasMessageContaining("'x100' is numeric");
    assertThatThrownBy(() -> DEFAULTS.fit(table.select())).hasMessageContaining("needs a row");
    assertThatThrownBy(() -> DEFAULTS.withKernel(Kernel.of((x, y) -> NaN)).fit(table))
        .hasMessageStartingWith("the kernel returned NaN");
  }

  private static double rejected(SvddModel model, Table table) {
    return Arrays.stream(model.scores(table)).filter(score -> score > model.threshold()).count()
        / (double) table.rowCount();
  }
}
