package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.jelboost.roc.Examples.assertSame;
import static org.jelboost.roc.Examples.constant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.junit.jupiter.api.Test;

class CrossValidationTest {
  private static final int ROWS = 100;
  private static final Schema SCHEMA =
      Schema.of(List.of(Column.numeric("x")), Column.nominal("y", List.of("no", "yes")));

  private final Auc auc = Auc.withDefaults();
  private final CrossValidation fiveFolds = CrossValidation.withDefaults().withFolds(5);

  private static Table table(long seed, double shift) {
    Random random = new Random(seed);
    double[] y = IntStream.range(0, ROWS).mapToDouble(i -> i % 2).toArray();
    return Table.ofColumns(
        SCHEMA, Arrays.stream(y).map(t -> t * shift + random.nextGaussian()).toArray(), y);
  }

  private static double[] x(Table table) {
    return IntStream.range(0, table.rowCount()).mapToDouble(table.feature(0)::get).toArray();
  }

  /** The class of the nearest training row: a learner that changes much from fold to fold. */
  private static Scores nearest(Table training, Table test) {
    double[] known = x(training);
    double[][] rows = new double[test.rowCount()][2];
    for (int i = 0; i < rows.length; i++) {
      double x = test.feature(0).get(i);
      int best = 0;
      for (int j = 1; j < known.length; j++) {
        best = Math.abs(known[j] - x) < Math.abs(known[best] - x) ? j : best;
      }
      rows[i][(int) training.target().get(best)] = 1;
    }
    return Scores.ofProbabilities(test, rows);
  }

  @Test
  void scoresOfDifferentFoldsAreNeverRankedAgainstEachOther() {
    Table table = table(1, 1);
    Random offsets = new Random(2);
    Scorer shifting =
        (training, test) -> {
          double offset = 10 * offsets.nextDouble();
          assertThat(x(training)).hasSize(80).doesNotContain(x(test));
          return Scores.of(test, Arrays.stream(x(test)).map(x -> x + offset).toArray());
        };
    Scores expected = Scores.of(table, x(table)).withFolds(fiveFolds.folds(table, 0).assignments());
    assertSame(auc.of(fiveFolds.run(table, shifting)), auc.of(expected));
  }

  @Test
  void theFoldWiseStandardErrorJoinsPlacementsWithinFolds() {
    // Placements: negatives 1, ½ and 1, 1; positives ½, 1 and 1, 1. Each class has variance 1/16.
    // Folds without replicas double the variance.
    Scores scores =
        Scores.ofClasses(new double[] {1, 3, 11, 12}, new double[] {2, 4, 13, 14})
            .withFolds(new int[] {0, 0, 1, 1, 0, 0, 1, 1});
    assertThat(auc.of(scores).value()).isEqualTo(0.875);
    assertThat(auc.of(scores).standardError())
        .isCloseTo(Math.sqrt(2 * 2.0 / 16 / 4), within(1e-15));
  }

  @Test
  void repeatingDoesNotShrinkTheInterval() {
    Table table = table(1, 1);
    List<Scores> repeats =
        IntStream.range(0, 10)
            .mapToObj(seed -> fiveFolds.withSeed(seed).run(table, CrossValidationTest::nearest))
            .toList();
    ToDoubleFunction<Scores> width = scores -> auc.of(scores).upper() - auc.of(scores).lower();
    double typical = repeats.stream().mapToDouble(width).average().orElseThrow();

    assertThat(width.applyAsDouble(Scores.ofRepeats(repeats))).isBetween(typical, 1.02 * typical);
    assertThat(
            width.applyAsDouble(fiveFolds.withRepeats(10).run(table, CrossValidationTest::nearest)))
        .isCloseTo(typical, withinPercentage(3));
  }

  @Test
  void reportsEachFoldAndStopsWhenInterrupted() {
    List<String> heard = new ArrayList<>();
    assertThatThrownBy(
            () ->
                fiveFolds
                    .withRepeats(2)
                    .run(
                        table(1, 1),
                        CrossValidationTest::nearest,
                        (step, steps) -> {
                          heard.add(step + "/" + steps);
                          if (step == 6) {
                            Thread.currentThread().interrupt();
                          }
                        }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(heard).containsExactly("1/10", "2/10", "3/10", "4/10", "5/10", "6/10");
  }

  @Test
  void theScorersPositiveLabelCarriesOverAndItsMistakesAreNamed() {
    Table table = table(1, 1);
    assertThat(
            fiveFolds
                .run(table, (training, test) -> nearest(training, test).withPositive("no"))
                .positive())
        .isEqualTo("no");
    assertThatThrownBy(() -> fiveFolds.run(table, (training, test) -> nearest(test, training)))
        .hasMessage("the scorer scored 80 cases for 20 test rows");
  }

  @Test
  void thePermutationTestFindsSignalAndHoldsItsLevelWithout() {
    PermutationTest test =
        PermutationTest.withDefaults().withCrossValidation(fiveFolds).withPermutations(9);
    Estimate found = test.run(table(1, 3), CrossValidationTest::nearest, auc);
    assertThat(found.pValue()).isEqualTo(0.1);
    assertThat(found.value())
        .isEqualTo(auc.of(fiveFolds.run(table(1, 3), CrossValidationTest::nearest)).value());
    assertThat(found.toString()).endsWith(" (p = 0.1000, permutation)");
    assertThat(
            test.run(table(1, 3), (training, rows) -> Scores.of(rows, new double[20]), auc)
                .pValue())
        .isEqualTo(1);

    double meanWithoutSignal =
        IntStream.range(0, 60)
            .mapToDouble(
                seed -> test.run(table(seed, 0), CrossValidationTest::nearest, auc).pValue())
            .average()
            .orElseThrow();
    // Uniform on 0.1, …, 1 has mean 0.55, and the mean of 60 a standard error of 0.037.
    assertThat(meanWithoutSignal).isCloseTo(0.55, within(0.12));
    assertThatThrownBy(
            () ->
                test.run(
                    table(1, 3).withWeights(constant(ROWS, 2)), CrossValidationTest::nearest, auc))
        .hasMessageContaining("row weights");
  }
}
