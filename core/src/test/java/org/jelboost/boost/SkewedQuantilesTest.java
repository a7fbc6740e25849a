package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.internal.ensemble.QuantileParts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SkewedQuantilesTest {
  private static final QuantileBoost QUICK = QuantileBoost.withDefaults().withShrinkage(0.2);

  private enum Shape {
    LOG_NORMAL,
    LONG_LEFT_TAIL,
    TWO_LONG_TAILS;

    double draw(double[] x, Random random) {
      double score = 1.5 * x[0] + 0.7 * random.nextGaussian();
      return switch (this) {
        case LOG_NORMAL -> Math.exp(score);
        case LONG_LEFT_TAIL -> 100 - Math.exp(score);
        case TWO_LONG_TAILS -> Math.sinh(2 * score);
      };
    }
  }

  private static Table sample(int rows, long seed, ToDoubleBiFunction<double[], Random> rule) {
    return Samples.normal(rows, 2, Column.numeric("y"), seed, rule);
  }

  private static double share(int[] rows, IntPredicate holds) {
    return Arrays.stream(rows).filter(holds).count() / (double) rows.length;
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void eachHalfOfTheRangeIsCovered(Shape shape) {
    QuantileModel model = QUICK.fit(sample(3000, 1, shape::draw));
    Table fresh = sample(6000, 2, shape::draw);
    double[] targets = fresh.target().toArray();
    double[][] quantiles = model.quantiles(fresh);
    for (int side : new int[] {-1, 1}) {
      int[] half =
          IntStream.range(0, targets.length)
              .filter(row -> side * fresh.feature(0).get(row) > 0)
              .toArray();
      for (int level : new int[] {0, 1, 2}) {
        assertThat(share(half, row -> targets[row] <= quantiles[row][level]))
            .isCloseTo(model.quantileLevels().get(level), within(0.04));
      }
      IntPredicate inside =
          row -> {
            PredictionInterval interval = model.interval(fresh.row(row), 0.9);
            return interval.lower() <= targets[row] && targets[row] <= interval.upper();
          };
      assertThat(share(half, inside)).isCloseTo(0.9, within(0.04));
    }
  }

  @Test
  void aCostThatIsOftenZeroIsNeverNegative() {
    Table costs = sample(1500, 3, (x, r) -> r.nextDouble() < 0.3 ? 0 : Shape.LOG_NORMAL.draw(x, r));
    QuantileModel model = QUICK.fit(costs);
    double[] lowest =
        Arrays.stream(model.quantiles(costs)).mapToDouble(row -> row[0]).sorted().toArray();

    assertThat(lowest[0]).isZero();
    assertThat(lowest[lowest.length * 9 / 10]).isZero();
    assertThat(model.interval(Row.of(-2, 0), 0.99).lower()).isZero();
  }

  @Test
  void aSkewedSignalWithEvenErrorsKeepsItsScale() {
    Table table =
        sample(1000, 4, (x, r) -> 10 * Math.exp(Math.min(x[0], 1.5)) + 2 * r.nextGaussian());
    assertThat(QuantileParts.load(QUICK.withRounds(1).fit(table).save()).scale().compresses())
        .isFalse();
  }

  @Test
  void unitsExplanationsAndSavingAllFollowTheScale() {
    Table table = sample(300, 5, Shape.LOG_NORMAL::draw);
    QuantileModel model = QUICK.fit(table);
    QuantileModel inOtherUnits =
        QUICK.fit(
            table.withTarget(
                Column.numeric("y"), table.target().map(y -> 1e6 * (y - 7)).toArray()));

    assertThat(model.toString()).contains("sinh(score), but at least");
    assertThat(QuantileModel.load(model.save()).quantiles(table))
        .isDeepEqualTo(model.quantiles(table));
    for (int index = 0; index < 30; index++) {
      Row row = table.row(index);
      assertThat(inOtherUnits.predict(row) / 1e6 + 7).isCloseTo(model.predict(row), within(1e-6));
      assertThat(model.explain(row, 0.1).score()).isCloseTo(model.quantiles(row)[0], within(1e-9));
    }
  }

  @Test
  void aLevelBeyondTheReachOfTheRowsIsNamed() {
    Table few = sample(30, 6, Shape.LOG_NORMAL::draw);
    assertThat(QUICK.withQuantiles(0.001, 0.04, 0.5).fit(few).warnings())
        .singleElement()
        .asString()
        .contains("quantile 0.001", "999");
  }
}
