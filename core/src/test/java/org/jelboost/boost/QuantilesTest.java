package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.model.Learner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuantilesTest {
  private static final Table TRAINING = Samples.spreading(1500, 1);
  private static final Table FRESH = Samples.spreading(8000, 2);

  static Stream<Learner<QuantileModel>> defaults() {
    return Stream.of(
        QuantileBoost.withDefaults(),
        QuantileBoost.withDefaults().withWeakLearner(WeakLearnerKind.LINEAR),
        QuantileBoost.withDefaults().withStepSize(StepSize.FIXED).withShrinkage(0.5),
        LinearQuantile.withDefaults());
  }

  private static double share(IntPredicate holds) {
    return IntStream.range(0, FRESH.rowCount()).filter(holds).count() / (double) FRESH.rowCount();
  }

  private static double coverage(double[][] quantiles, int level) {
    return share(row -> FRESH.target().get(row) <= quantiles[row][level]);
  }

  @ParameterizedTest
  @MethodSource("defaults")
  @Tag("slow")
  void quantilesAndIntervalsCoverNewRows(Learner<QuantileModel> learner) {
    QuantileModel model = learner.fit(TRAINING);
    double[][] quantiles = model.quantiles(FRESH);
    for (int level = 0; level < 3; level++) {
      assertThat(coverage(quantiles, level))
          .isCloseTo(model.quantileLevels().get(level), within(0.03));
    }
    for (double wanted : new double[] {0.5, 0.8, 0.95}) {
      IntPredicate inside =
          row -> {
            PredictionInterval interval = model.interval(FRESH.row(row), wanted);
            double target = FRESH.target().get(row);
            return interval.lower() <= target && target <= interval.upper();
          };
      assertThat(share(inside)).isCloseTo(wanted, within(0.03));
    }
  }

  @ParameterizedTest
  @MethodSource("defaults")
  @Tag("slow")
  void rescalingTheTargetRescalesThePredictions(Learner<QuantileModel> learner) {
    Table table = Samples.mixed(300, 0, 3);
    double[][] expected = learner.fit(table).quantiles(table);
    for (double scale : new double[] {3e6, 7e-9}) {
      double[] scaled =
          Arrays.stream(table.target().toArray()).map(y -> scale * (y + 11)).toArray();
      double[][] actual =
          learner.fit(table.withTarget(Column.numeric("y"), scaled)).quantiles(table);
      for (int row = 0; row < expected.length; row++) {
        assertThat(Arrays.stream(actual[row]).map(q -> q / scale - 11).toArray())
            .containsExactly(expected[row], within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("defaults")
  void degenerateTargetsGiveTheirOneValue(Learner<QuantileModel> learner) {
    Table constant = Samples.normal(60, 2, Column.numeric("y"), 4, (x, random) -> 42);
    for (Table table : new Table[] {constant, constant.select(0)}) {
      QuantileModel model = learner.fit(table);
      assertThat(model.quantiles(Row.of(1, 1)))
          .containsExactly(new double[] {42, 42, 42}, within(1e-12));
      assertThat(model.interval(Row.of(1, 1), 0.95).upper()).isCloseTo(42, within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("defaults")
  void columnOrderChangesNothing(Learner<QuantileModel> learner) {
    Table table = Samples.mixed(200, 0, 5);
    assertThat(learner.fit(Samples.reversed(table)).quantiles(table))
        .isEqualTo(learner.fit(table).quantiles(table));
  }

  @Test
  void extremeAndCloseLevelsWorkAndNeverCross() {
    QuantileModel model =
        QuantileBoost.withDefaults().withQuantiles(0.99, 0.5, 0.01, 0.501).fit(TRAINING);
    double[][] quantiles = model.quantiles(FRESH);
    assertThat(model.quantileLevels()).containsExactly(0.01, 0.5, 0.501, 0.99);
    assertThat(Arrays.stream(quantiles)).allSatisfy(row -> assertThat(row).isSorted());
    assertThat(coverage(quantiles, 0)).isCloseTo(0.01, within(0.007));
    assertThat(coverage(quantiles, 3)).isCloseTo(0.99, within(0.007));
    for (int row = 0; row < 50; row++) {
      assertThat(model.explain(FRESH.row(row), 0.5).score())
          .isCloseTo(quantiles[row][1], within(1e-9));
    }
  }

  @Test
  @Tag("slow")
  void treesFollowASpreadThatChanges() {
    QuantileModel model = QuantileBoost.withDefaults().fit(Samples.spreading(5000, 6));
    PredictionInterval calm = model.interval(Row.of(0, 0.2, 0), 0.8);
    PredictionInterval wild = model.interval(Row.of(0, 1.6, 0), 0.8);
    // The true widths are 2 × 1.2816 × (1 + |x1|).
    assertThat(calm.upper() - calm.lower()).isCloseTo(3.08, within(0.8));
    assertThat(wild.upper() - wild.lower()).isCloseTo(6.66, within(1.3));
  }

  @Test
  @Tag("slow")
  void aMostlyZeroTargetIsStillLearned() {
    Table table =
        Samples.normal(
            2000, 2, Column.numeric("y"), 7, (x, r) -> x[0] > 1 ? 100 + r.nextGaussian() : 0);
    QuantileModel model = QuantileBoost.withDefaults().fit(table);
    assertThat(model.predict(Row.of(2, 0))).isCloseTo(100, within(2.0));
    assertThat(model.predict(Row.of(-1, 0))).isCloseTo(0, within(0.5));
  }

  @Test
  void theLinearModelReadsInTheFeaturesOwnUnits() {
    LinearEquation equation =
        LinearQuantile.withDefaults().fit(Samples.mixed(4000, 0, 8)).equation(0.5);
    assertThat(equation.coefficients().get("size")).isCloseTo(1, within(0.03));
    assertThat(equation.coefficients().get("rare")).isCloseTo(3, within(0.2));
    assertThat(
            equation.coefficients().get("colour=green") - equation.coefficients().get("colour=red"))
        .isCloseTo(1.5, within(0.05));
  }

  @Test
  void refusesTargetsThatHaveNoQuantiles() {
    assertThatThrownBy(() -> QuantileBoost.withDefaults().fit(Samples.probit(20, 1)))
        .hasMessage("quantile regression needs a numeric target, but 'y' is nominal");
    Table infinite =
        Samples.normal(5, 1, Column.numeric("y"), 1, (x, r) -> Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> LinearQuantile.withDefaults().fit(infinite))
        .hasMessageContaining("Infinity in row 1");
  }
}
