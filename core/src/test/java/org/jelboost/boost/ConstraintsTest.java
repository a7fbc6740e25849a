package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.model.Learner;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConstraintsTest {
  private static final double DAY = 86_400_000;
  private static final List<Column> FEATURES =
      List.of(
          Column.numeric("up"),
          Column.numeric("down"),
          Column.date("day"),
          Column.numeric("free"),
          Column.nominal("colour", List.of("red", "green", "blue")));
  private static final int[] SIGNS = {1, -1, 1};

  /** The truth goes against every constraint somewhere, and a tenth of the cells are missing. */
  private static Table table(Column target, DoubleUnaryOperator label) {
    return table(400, target, label);
  }

  private static Table table(int rows, Column target, DoubleUnaryOperator label) {
    Random random = new Random(1);
    TableBuilder table = Table.builder(Schema.of(FEATURES, target));
    for (int row = 0; row < rows; row++) {
      double[] x = {
        random.nextGaussian(),
        random.nextGaussian(),
        DAY * random.nextInt(60),
        random.nextGaussian(),
        random.nextInt(3),
        0
      };
      double y =
          x[0] * (x[4] - 0.5)
              + Math.sin(3 * x[0])
              - x[1] * (1 + x[3])
              + x[2] / DAY / 30
              - x[2] / DAY % 7 / 3
              + random.nextGaussian() / 2;
      Arrays.setAll(x, i -> random.nextInt(10) == 0 ? Double.NaN : x[i]);
      x[5] = label.applyAsDouble(y);
      table.addRow(x);
    }
    return table.build();
  }

  private static Table labelled(String low, String high, double cut) {
    return table(Column.nominal("y", List.of(low, high)), y -> y > cut ? 1 : 0);
  }

  private static <B extends Booster<B, ?>> B constrained(B booster) {
    return booster.withRounds(25).withIncreasing("up").withDecreasing("down").withIncreasing("day");
  }

  /** The largest move against a constraint, over sweeps from the table's rows. */
  private static double worstMove(Table table, ToDoubleFunction<Row> prediction) {
    double worst = 0;
    for (int feature = 0; feature < SIGNS.length; feature++) {
      double[] values =
          DoubleStream.concat(
                  Arrays.stream(table.feature(feature).toArray())
                      .filter(Double::isFinite)
                      .limit(60),
                  DoubleStream.of(
                      Double.NEGATIVE_INFINITY, -1e300, 1e300, Double.POSITIVE_INFINITY))
              .sorted()
              .toArray();
      for (int row = 0; row < 25; row++) {
        double[] cells = Vectors.of(table.featureCount(), table.row(row)::value);
        double last = Double.NEGATIVE_INFINITY;
        for (double value : values) {
          cells[feature] = value;
          double next = SIGNS[feature] * prediction.applyAsDouble(Row.of(cells));
          worst = Math.max(worst, last - next);
          last = next;
        }
      }
    }
    return worst;
  }

  private static double worstMove(Table table, BoostedClassifier model, String label) {
    return worstMove(table, row -> model.probabilities(row)[model.classes().indexOf(label)]);
  }

  static Stream<Learner<BoostedClassifier>> classifiers() {
    return Stream.of(
        constrained(ProbitBoost.withDefaults()),
        constrained(ProbitBoost.asPublished()).withMaxDepth(4),
        constrained(GradientProbitBoost.withDefaults())
            .withShrinkage(1)
            .withRowShare(0.1)
            .withEarlyStopping(false),
        constrained(GradientProbitBoost.withDefaults()).withStepSize(StepSize.PER_LEAF),
        constrained(CbAdaBoost.withDefaults())
            .withNoiseRate(0.1)
            .withRowShare(0.1)
            .withEarlyStopping(false),
        constrained(CbAdaBoost.asPublished()).withEmphasis(CbAdaBoost.Emphasis.RESAMPLING));
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void thePositiveClassObeys(Learner<BoostedClassifier> learner) {
    Table conventional = labelled("no", "yes", -1);
    Table rarerComesFirst = labelled("b", "a", 1);
    for (Table table : List.of(conventional, rarerComesFirst)) {
      String positive = table.schema().target().levels().get(1);
      BoostedClassifier model = learner.fit(table);
      assertThat(worstMove(table, model, positive)).isLessThan(1e-15);
      assertThat(model.toString())
          .contains("increasing=up, increasing=day, decreasing=down, positive=" + positive);
      assertThat(model.importance()).containsKey("down");
    }
  }

  @Test
  void withoutConstraintsTheSweepFindsMoves() {
    Table table = labelled("no", "yes", 0);
    assertThat(worstMove(table, ProbitBoost.withDefaults().withRounds(25).fit(table), "yes"))
        .isGreaterThan(0.05);
  }

  @Test
  void oneOfManyClassesObeysIfItIsNamed() {
    Table table = table(Samples.classes(3), y -> y < -1 ? 0 : y < 1 ? 2 : 1);
    assertThat(
            worstMove(
                table,
                constrained(ProbitBoost.withDefaults()).withPositiveLabel("b").fit(table),
                "b"))
        .isLessThan(1e-15);
    GradientProbitBoost joint = constrained(GradientProbitBoost.asPublished()).withMaxDepth(3);
    assertThat(worstMove(table, joint.withPositiveLabel("b").fit(table), "b")).isLessThan(1e-15);
    assertThatThrownBy(() -> joint.fit(table))
        .hasMessageContaining("'y' has more than two (a, b, c)");
  }

  @ParameterizedTest
  @MethodSource
  @Tag("slow")
  void quantilesAndTheMeanObey(DoubleUnaryOperator shape) {
    Table table = table(Column.numeric("y"), shape);
    MeanModel mean = constrained(MeanBoost.withDefaults()).fit(table);
    assertThat(worstMove(table, mean::predict)).isZero();
    for (StepSize size : StepSize.values()) {
      QuantileModel model =
          constrained(QuantileBoost.withDefaults())
              .withQuantiles(0.1, 0.5, 0.52)
              .withStepSize(size)
              .withShrinkage(0.3)
              .fit(table);
      for (int level : new int[] {0, 1, 2}) {
        assertThat(worstMove(table, row -> model.quantiles(row)[level])).isZero();
      }
    }
  }

  static Stream<DoubleUnaryOperator> quantilesAndTheMeanObey() {
    return Stream.of(y -> y, Math::exp, y -> -Math.exp(-y));
  }

  /** From 1,000 rows on the defaults try two depths, and many levels are put in order. */
  @Test
  void anAverageOfFitsWithOrderedLevelsObeys() {
    Table plain = table(1200, Column.numeric("y"), y -> y);
    Column shop = Column.nominal("shop", IntStream.range(0, 40).mapToObj(i -> "s" + i).toList());
    Table table =
        plain
            .withFeature(shop, Cells.of(Vectors.of(1200, row -> row % 40)))
            .withTarget(
                plain.schema().target(),
                Vectors.of(1200, row -> plain.target().get(row) + row % 40 / 10.0));
    MeanModel model = constrained(MeanBoost.withDefaults()).fit(table);
    assertThat(model.importance()).containsKeys("shop", "up", "down", "day");
    assertThat(worstMove(table, model::predict)).isZero();
    assertThat(model.explain(table.row(0)).score())
        .isCloseTo(model.predict(table.row(0)), within(1e-12));
  }

  @Test
  void oneFeatureGivesItsIsotonicRegression() {
    Table table =
        Table.ofColumns(
            Schema.of(List.of(Column.numeric("x")), Column.numeric("y")),
            new double[] {1, 2, 3, 4, 5, 6},
            new double[] {1, 5, 3, 9, 8, 4});
    assertThat(
            MeanBoost.asPublished()
                .withRounds(300)
                .withMaxDepth(3)
                .withIncreasing("x")
                .fit(table)
                .predict(table))
        .containsExactly(new double[] {1, 4, 4, 7, 7, 7}, within(1e-3));
  }

  @Test
  void missingCellsMayLieOnEitherSide() {
    Table table =
        Table.ofColumns(
            Schema.of(List.of(Column.numeric("x")), Column.numeric("y")),
            new double[] {1, 1, Double.NaN},
            new double[] {5, 5, 2});
    assertThat(
            MeanBoost.asPublished().withShrinkage(1).withIncreasing("x").fit(table).predict(table))
        .containsExactly(new double[] {5, 5, 2}, within(1e-6));
  }

  /** That is how a date reaches core from Tribuo. */
  @Test
  void aFeatureNamedAsPartOfAConstrainedDateIsNotUsed() {
    double[] days = Vectors.of(70, day -> day);
    double[] weekdays = Vectors.of(70, day -> day % 7);
    Table table =
        Table.ofColumns(
            Schema.of(
                List.of(Column.numeric("day"), Column.numeric("day (weekday)")),
                Column.numeric("y")),
            days,
            weekdays,
            Vectors.of(70, day -> days[day] / 10 + weekdays[day]));
    assertThat(MeanBoost.asPublished().withIncreasing("day").fit(table).importance())
        .containsOnlyKeys("day");
  }

  @Test
  void refusalsNameTheCause() {
    Table table = labelled("no", "yes", 0);
    ProbitBoost learner = ProbitBoost.withDefaults().withIncreasing("up");
    assertThatThrownBy(() -> learner.withDecreasing("down", "up"))
        .hasMessage("'up' cannot be both increasing and decreasing");
    assertThatThrownBy(() -> learner.withDecreasing("y").fit(table))
        .hasMessageStartingWith(
            "decreasing must name a feature, but 'y' is none; the features are up,");
    assertThatThrownBy(() -> learner.withIncreasing("colour").fit(table))
        .hasMessageContaining("'colour' is nominal");
    assertThatThrownBy(() -> learner.withWeakLearner(WeakLearnerKind.LINEAR).fit(table))
        .hasMessageContaining("need weak-learner=tree");
    assertThatThrownBy(() -> learner.withPositiveLabel("Ja").fit(table))
        .hasMessage("positive must be a class of 'y' (no, yes), but is 'Ja'");
    Table even =
        table.withTarget(
            Samples.classes(2), Vectors.of(table.rowCount(), row -> row < 195 ? 0 : 1));
    assertThatThrownBy(() -> learner.fit(even)).hasMessageContaining("two of nearly the same size");
  }
}
