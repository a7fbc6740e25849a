package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.roc.Examples.assertSame;
import static org.jelboost.roc.Examples.constant;
import static org.jelboost.roc.Examples.tied;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every measure promises. */
class RocMeasureTest {
  private static final List<String> LABELS = List.of("low", "mid", "top");
  private static final int CASES = 90;

  private final Random random = new Random(1);
  private final int[] classes = IntStream.range(0, CASES).map(i -> i % 4 % 3).toArray();
  private final double[][] rows = predictions();
  private final Scores scores = Scores.ofProbabilities(LABELS, classes, rows).withPositive("top");

  static List<RocMeasure<?>> measures() {
    return List.of(
        Auc.withDefaults(),
        PartialAuc.upTo(0.2),
        PartialAuc.between(0.1, 0.4).withScale(PartialAuc.Scale.STANDARDIZED),
        Sensitivity.at(0.2),
        Vus.withDefaults(),
        MacroAuc.withDefaults());
  }

  private double[][] predictions() {
    double[][] predictions = new double[CASES][];
    for (int i = 0; i < CASES; i++) {
      predictions[i] = tied(random, 3, 0, 2);
      predictions[i][classes[i]] += 2;
    }
    return predictions;
  }

  private Scores like(int[] otherClasses, double[][] otherRows) {
    return Scores.ofProbabilities(LABELS, otherClasses, otherRows).withPositive("top");
  }

  @ParameterizedTest
  @MethodSource("measures")
  void shufflingTheCasesChangesNothing(RocMeasure<?> measure) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, CASES).boxed().toList());
    Collections.shuffle(order, random);
    Scores shuffled = scores.select(order.stream().mapToInt(i -> i).toArray());
    assertSame(measure.of(shuffled), measure.of(scores));
  }

  @ParameterizedTest
  @MethodSource("measures")
  void theDeclaredOrderOfLabelsChangesNothing(RocMeasure<?> measure) {
    Scores reversed =
        Scores.ofProbabilities(
            List.of("top", "mid", "low"),
            Arrays.stream(classes).map(t -> 2 - t).toArray(),
            Arrays.stream(rows).map(p -> new double[] {p[2], p[1], p[0]}).toArray(double[][]::new));
    assertSame(measure.of(reversed.withOrder(LABELS)), measure.of(scores));
    assertThat(measure.difference(scores, reversed, Pairing.PAIRED).estimate().value()).isZero();
  }

  @ParameterizedTest
  @MethodSource("measures")
  void wholeWeightsCountAsRows(RocMeasure<?> measure) {
    double[] weights = random.ints(CASES, 0, 4).asDoubleStream().toArray();
    int[] copies =
        IntStream.range(0, CASES)
            .flatMap(i -> IntStream.range(0, (int) weights[i]).map(j -> i))
            .toArray();
    Scores folded = scores.withFolds(IntStream.range(0, CASES).map(i -> i % 3).toArray());
    Scores other = like(classes, predictions());
    for (Scores each : List.of(scores, folded)) {
      assertSame(measure.of(each.withWeights(weights)), measure.of(each.select(copies)));
      assertSame(
          measure
              .difference(each.withWeights(weights), other.withWeights(weights), Pairing.PAIRED)
              .estimate(),
          measure.difference(each.select(copies), other.select(copies), Pairing.PAIRED).estimate());
    }
  }

  @ParameterizedTest
  @MethodSource("measures")
  void aLimitIsWhereThePValueReachesTheLevel(RocMeasure<?> measure) {
    for (IntervalMethod method : IntervalMethod.values()) {
      Estimate estimate = measure.withLevel(0.8).withMethod(method).of(scores);
      assertThat(estimate.value()).isStrictlyBetween(estimate.lower(), estimate.upper());
      assertThat(estimate.pValue(estimate.lower())).isCloseTo(0.2, within(1e-9));
      assertThat(estimate.pValue(estimate.upper())).isCloseTo(0.2, within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("measures")
  void perfectAndConstantScoresStillHaveWidth(RocMeasure<?> measure) {
    double[][] perfect = new double[CASES][3];
    IntStream.range(0, CASES).forEach(i -> perfect[i][classes[i]] = 1);
    Estimate separated = measure.of(like(classes, perfect));
    Estimate constant = measure.of(like(classes, new double[CASES][3]));
    for (Estimate estimate : List.of(separated, constant)) {
      assertThat(estimate.status()).isEqualTo(Status.OK);
      assertThat(estimate.upper() - estimate.lower()).isGreaterThan(0.005);
      assertThat(estimate.lower()).isBetween(0.0, estimate.value());
      assertThat(estimate.upper()).isBetween(estimate.value(), 1.0);
    }
    assertThat(constant.warnings()).anyMatch(warning -> warning.contains("constant"));
    assertThat(measure.withMethod(IntervalMethod.WANG).of(like(classes, perfect)).status())
        .isEqualTo(Status.DEGENERATE);
  }

  @ParameterizedTest
  @MethodSource("measures")
  void anAbsentClassOrAClassOfOneIsUndefinedWithTheReason(RocMeasure<?> measure) {
    Scores absent = like(new int[CASES], rows);
    assertThat(measure.of(absent).status()).isEqualTo(Status.UNDEFINED);
    assertThat(measure.of(absent).value()).isNaN();
    assertThat(measure.of(absent).reason()).endsWith("has no cases");
    assertThat(measure.of(scores.select()).reason()).endsWith("has no cases");

    Scores single = like(IntStream.range(0, CASES).map(i -> i == 0 ? 2 : i % 2).toArray(), rows);
    assertThat(measure.of(single).status()).isEqualTo(Status.UNDEFINED);
    assertThat(measure.of(single).value()).isBetween(0.0, 1.0);
    assertThat(measure.of(single).lower()).isNaN();
    assertThat(measure.of(single).reason()).startsWith("class 'top' has only one case");
    for (Pairing pairing : Pairing.values()) {
      assertThat(measure.difference(single, single, pairing).pValue()).isNaN();
      assertThat(measure.difference(absent, absent, pairing).estimate().status())
          .isEqualTo(Status.UNDEFINED);
    }
  }

  @ParameterizedTest
  @MethodSource("measures")
  void casesWithoutAScoreOrAClassAreLeftOut(RocMeasure<?> measure) {
    rows[0][2] = Double.NaN;
    rows[1][0] = Double.NaN;
    classes[2] = -1;
    Estimate estimate = measure.of(like(classes, rows));
    assertSame(estimate, measure.of(scores.select(IntStream.range(3, CASES).toArray())));
    assertThat(estimate.warnings()).contains("2 cases were left out for a missing (NaN) score");
  }

  @ParameterizedTest
  @MethodSource("measures")
  void theEstimateIsTheMeanOverFolds(RocMeasure<?> measure) {
    Scores folded = scores.withFolds(IntStream.range(0, CASES).map(i -> i < 40 ? 7 : -3).toArray());
    double first = measure.of(scores.select(IntStream.range(0, 40).toArray())).value();
    double second = measure.of(scores.select(IntStream.range(40, CASES).toArray())).value();
    assertThat(measure.of(folded).value()).isCloseTo((first + second) / 2, within(1e-12));
    assertThat(measure.of(folded).warnings()).anyMatch(warning -> warning.contains("fixed factor"));
    assertSame(measure.of(Scores.ofRepeats(List.of(folded, folded, folded))), measure.of(folded));
  }

  @ParameterizedTest
  @MethodSource("measures")
  void swappingTheModelsMirrorsADifference(RocMeasure<?> measure) {
    Scores other = like(classes, predictions());
    for (Pairing pairing : Pairing.values()) {
      Difference forth = measure.difference(scores, other, pairing);
      Difference back = measure.difference(other, scores, pairing);
      assertThat(forth.estimate().value())
          .isCloseTo(measure.of(scores).value() - measure.of(other).value(), within(1e-12));
      assertThat(forth.estimate().lower()).isCloseTo(-back.estimate().upper(), within(1e-9));
      assertThat(forth.pValue()).isCloseTo(back.pValue(), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("measures")
  void tinySamplesGiveOrderedLimits(RocMeasure<?> measure) {
    for (int run = 0; run < 60; run++) {
      int[] few = IntStream.range(0, 8 + run % 9).toArray();
      Scores one = like(classes, predictions()).select(few);
      Scores other = like(classes, predictions()).select(few);
      Estimate single = measure.of(one);
      Estimate difference =
          measure
              .difference(one, other, run % 2 == 0 ? Pairing.PAIRED : Pairing.UNPAIRED)
              .estimate();
      for (Estimate estimate : List.of(single, difference)) {
        assertThat(estimate.status()).isEqualTo(Status.OK);
        assertThat(estimate.value()).isBetween(estimate.lower(), estimate.upper());
      }
    }
  }
}
