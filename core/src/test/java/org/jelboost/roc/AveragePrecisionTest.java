package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AveragePrecisionTest {
  /** The definition, with each class's counts multiplied by a factor. */
  private static double slow(
      double[] negatives, double[] positives, double ofNegatives, double ofPositives) {
    return Arrays.stream(positives)
        .map(
            x -> {
              double hits =
                  ofPositives * Arrays.stream(positives).filter(other -> other >= x).count();
              return hits
                  / (hits
                      + ofNegatives * Arrays.stream(negatives).filter(other -> other >= x).count());
            })
        .average()
        .orElseThrow();
  }

  private static double[] without(double[] scores, int index) {
    return IntStream.range(0, scores.length)
        .filter(i -> i != index)
        .mapToDouble(i -> scores[i])
        .toArray();
  }

  private static double[] with(double[] scores, double more) {
    return DoubleStream.concat(Arrays.stream(scores), DoubleStream.of(more)).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 20, 1000})
  void pseudoValuesAndPhantomsAreThoseOfDeletingAndAddingCases(int levels) {
    Random random = new Random(levels);
    double[] y = random.ints(17, 0, levels).asDoubleStream().toArray();
    double[] x = random.ints(9, levels / 3, levels + 1).asDoubleStream().toArray();
    double whole = slow(y, x, 1, 1);
    Estimator estimator = AveragePrecision.withDefaults().estimator();

    PseudoValues found = estimator.caseByCase(estimator.strata(Scores.ofClasses(y, x)));

    assertThat(found.estimate()).isCloseTo(whole, within(1e-14));
    assertThat(found.classes().get(0).values)
        .containsExactly(
            IntStream.range(0, 17)
                .mapToDouble(i -> 17 * whole - 16 * slow(without(y, i), x, 17.0 / 16, 1))
                .toArray(),
            within(1e-12));
    assertThat(found.classes().get(1).values)
        .containsExactly(
            IntStream.range(0, 9)
                .mapToDouble(i -> 9 * whole - 8 * slow(y, without(x, i), 1, 9.0 / 8))
                .toArray(),
            within(1e-12));
    DoubleUnaryOperator negative = score -> 18 * slow(with(y, score), x, 17.0 / 18, 1) - 17 * whole;
    DoubleUnaryOperator positive = score -> 10 * slow(y, with(x, score), 1, 9.0 / 10) - 9 * whole;
    assertThat(
            found.classes().stream()
                .flatMapToDouble(each -> DoubleStream.of(each.phantoms.low(), each.phantoms.high()))
                .toArray())
        .containsExactly(
            new double[] {
              negative.applyAsDouble(1e9),
              negative.applyAsDouble(-1e9),
              positive.applyAsDouble(-1e9),
              positive.applyAsDouble(1e9)
            },
            within(1e-12));
  }

  @Test
  void theCurveHasThatAreaAndAConstantScoreGetsTheShareOfPositives() {
    Scores scores = Scores.ofClasses(new double[] {1, 2, 4}, new double[] {2, 3, 5, 5});
    assertThat(AveragePrecision.curve(scores))
        .containsExactly(
            new AveragePrecision.Point(0.5, 1),
            new AveragePrecision.Point(0.75, 0.75),
            new AveragePrecision.Point(1, 4.0 / 6));
    assertThat(AveragePrecision.withDefaults().of(scores).value())
        .isCloseTo(0.5 + 0.75 / 4 + 4.0 / 6 / 4, within(1e-15));

    Scores constant = Scores.ofClasses(new double[30], new double[10]);
    assertThat(AveragePrecision.withDefaults().of(constant).value())
        .isEqualTo(AveragePrecision.chance(constant))
        .isEqualTo(0.25);
  }

  @Test
  void foldsWithFewPositivesDoNotLiftItAboveChance() {
    Random random = new Random(1);
    double[] scores = random.doubles(2200).toArray();
    int[] classes = IntStream.range(0, 2200).map(i -> i % 11 == 0 ? 1 : 0).toArray();
    Scores folded =
        Scores.of(List.of("0", "1"), classes, scores)
            .withFolds(IntStream.range(0, 2200).map(i -> i / 22).toArray());

    assertThat(AveragePrecision.withDefaults().of(folded).contains(1.0 / 11)).isTrue();
  }
}
