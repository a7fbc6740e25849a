package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanBoostTest {
  private static final Schema SCHEMA =
      Schema.of(List.of(Column.numeric("x"), Column.numeric("noise")), Column.numeric("y"));

  /** Exponential about the mean 1 + 4x, so that the median is only 0.69 times that. */
  private static Table skewed(int rows) {
    Random random = new Random(rows);
    double[] x = random.doubles(rows).toArray();
    double[] y = Arrays.stream(x).map(each -> (1 + 4 * each) * random.nextExponential()).toArray();
    return Table.ofColumns(SCHEMA, x, random.doubles(rows).toArray(), y);
  }

  @Test
  void findsTheMeanAndNotTheMedian() {
    MeanModel model = MeanBoost.withDefaults().fit(skewed(4000));
    double ratio =
        IntStream.range(0, 100)
            .mapToDouble(
                i -> model.predict(Row.of(i / 100.0, i * 37 % 100 / 100.0)) / (1 + i / 25.0))
            .average()
            .orElseThrow();
    assertThat(ratio).isCloseTo(1, within(0.08));
    assertThat(model.importance().get("x")).isGreaterThan(0.7);
    assertThat(model.heldOutLosses()[0]).isCloseTo(1, within(0.01));
  }

  @Test
  void aFullStepGivesTheWeightedMeanOfEachSide() {
    Table table =
        Table.ofColumns(
                SCHEMA, new double[] {0, 0, 1, 1}, new double[4], new double[] {1, 5, 20, 30})
            .withWeights(new double[] {3, 1, 1, 4});
    assertThat(MeanBoost.asPublished().withRounds(1).withShrinkage(1).fit(table).predict(table))
        .containsExactly(new double[] {2, 2, 28, 28}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1e-290, 0", "1e295, 0", "-3, 1e6", "1e200, -1e203"})
  void followsTheUnitsOfTheTarget(double factor, double shift) {
    Table table = skewed(300);
    Table rescaled =
        table.withTarget(SCHEMA.target(), table.target().map(y -> factor * y + shift).toArray());
    MeanBoost learner = MeanBoost.withDefaults().withRounds(30);
    assertThat(
            Arrays.stream(learner.fit(rescaled).predict(table))
                .map(y -> (y - shift) / factor)
                .toArray())
        .containsExactly(learner.fit(table).predict(table), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 50", "-7.5, 50", "1e300, 50"})
  void predictsAConstantTarget(double value, int rows) {
    Table table = skewed(rows).withTarget(SCHEMA.target(), Vectors.filled(rows, value));
    assertThat(MeanBoost.withDefaults().fit(table).predict(table)).containsOnly(value);
  }

  @Test
  void aLinearWeakLearnerFindsTheLine() {
    Table table = skewed(50);
    Table line =
        table.withTarget(SCHEMA.target(), table.feature(0).map(x -> 700 - 300 * x).toArray());
    LinearEquation equation =
        MeanBoost.asPublished()
            .withWeakLearner(WeakLearnerKind.LINEAR)
            .withShrinkage(1)
            .fit(line)
            .equation();
    assertThat(equation.intercept()).isCloseTo(700, within(1e-6));
    assertThat(equation.coefficients().get("x")).isCloseTo(-300, within(1e-6));
  }

  @Test
  void refusesClasses() {
    Table labels =
        skewed(2).withTarget(Column.nominal("y", List.of("a", "b")), new double[] {0, 1});
    assertThatThrownBy(() -> MeanBoost.withDefaults().fit(labels))
        .hasMessage("a model of the mean needs a numeric target, but 'y' is nominal");
  }
}
