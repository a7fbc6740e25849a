package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.jelboost.roc.Examples.A;
import static org.jelboost.roc.Examples.NEG_A;
import static org.jelboost.roc.Examples.POS_A;
import static org.jelboost.roc.Examples.assertSame;
import static org.jelboost.roc.Examples.constant;
import static org.jelboost.roc.Examples.normal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AucTest {
  private final Auc auc = Auc.withDefaults();

  private static double[] map(double[] scores, DoubleUnaryOperator transform) {
    return Arrays.stream(scores).map(transform).toArray();
  }

  @Test
  void theResultNamesItsLevelAndMethodAndTheScoresTheirClass() {
    assertThat(auc.of(A)).hasToString("0.8429 (95% interval 0.6426 to 0.9749, bounded)");
    assertThat(auc.withLevel(0.999).of(A).toString()).contains("99.9% interval");
    assertThat(auc.of(A).warnings()).isEmpty();
    assertThat(A.positive()).isEqualTo("positive");
    assertThatThrownBy(() -> auc.withLevel(95)).hasMessage("level must be in (0, 1), but is 95");
  }

  @Test
  void onlyTheOrderOfScoresMatters() {
    assertSame(auc.of(map(NEG_A, Math::exp), map(POS_A, Math::exp)), auc.of(A));
  }

  @Test
  void anAucUnderOneHalfStaysThere() {
    Estimate negated = auc.of(map(NEG_A, x -> -x), map(POS_A, x -> -x));
    assertThat(negated.value()).isCloseTo(1 - auc.of(A).value(), within(1e-12));
    assertThat(negated.lower()).isCloseTo(1 - auc.of(A).upper(), within(1e-9));
  }

  @Test
  void theLastBitCountsInfinityRanksAndZerosTie() {
    double infinity = Double.POSITIVE_INFINITY;
    assertThat(auc.of(constant(5000, 1), constant(5000, Math.nextUp(1.0))).value()).isEqualTo(1);
    assertThat(auc.of(new double[] {-infinity, infinity}, new double[] {0, infinity}).value())
        .isEqualTo(0.625);
    assertThat(auc.of(constant(3, -0.0), constant(3, 0.0)).value()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource({"10, 200, 0.8244", "20, 400, 0.9082", "30, 30, 0.9359", "2, 2, 0"})
  void separationLeavesRoomForUnseenCases(int positives, int negatives, double lower) {
    Estimate separated = auc.of(constant(negatives, 0), constant(positives, 1));
    assertThat(separated.lower()).isCloseTo(lower, within(5e-5));
    assertThat(separated.upper()).isEqualTo(1);
    assertThat(separated.warnings()).hasSize(positives < 10 ? 1 : 0);
  }

  @Test
  void largeClassesDoNotOverflow() {
    int n = 50_000;
    double[] even = IntStream.range(0, n).mapToDouble(i -> 2 * i).toArray();
    Estimate alternating = auc.of(even, map(even, x -> x + 1));
    assertThat(alternating.value()).isEqualTo((n + 1.0) / (2 * n));
    assertThat(alternating.upper() - alternating.value())
        .isCloseTo(1.959964 * Math.sqrt(1.0 / (6 * n)), withinPercentage(0.1));

    int many = 2_100_000;
    Estimate volume =
        Vus.withDefaults()
            .of(Scores.ofClasses(constant(many, 0), constant(many, 0), constant(many, 1)));
    assertThat(volume.value()).isEqualTo(0.5);
    assertThat(volume.upper()).isStrictlyBetween(0.5, 0.50001);
  }

  @Test
  void hugeWeightsApproachTheWaldInterval() {
    Scores heavy = A.withWeights(constant(24, 1e10));
    Estimate wald = auc.withMethod(IntervalMethod.DELONG).of(heavy);
    assertThat(auc.of(heavy).lower()).isCloseTo(wald.lower(), within(1e-10));
  }

  @Test
  void thePartialAreaOfTheFullRangeIsTheAuc() {
    assertSame(PartialAuc.upTo(1).of(A), auc.of(A));
    assertSame(PartialAuc.upTo(1).withScale(PartialAuc.Scale.STANDARDIZED).of(A), auc.of(A));
  }

  @Test
  void aPartialAreaSaysItsScale() {
    PartialAuc raw = PartialAuc.between(0.1, 0.3);
    PartialAuc standardized = raw.withScale(PartialAuc.Scale.STANDARDIZED);
    assertThat(raw).hasToString("raw partial AUC (FPR 0.1 to 0.3)");
    assertThat(standardized).hasToString("standardized partial AUC (FPR 0.1 to 0.3)");
    assertThat(standardized.of(A).lower())
        .isCloseTo((1 + (raw.of(A).lower() - 0.04) / 0.16) / 2, within(1e-9));
    assertThat(standardized.of(constant(9, 1), constant(9, 1)).value())
        .isCloseTo(0.5, within(1e-12));
    assertThat(raw.of(A).warnings()).anyMatch(warning -> warning.contains("14 negatives"));
    assertThatThrownBy(() -> PartialAuc.between(0.3, 0.3))
        .hasMessageContaining("minFpr must be in [0, 0.3)");
  }

  @Test
  void theMacroAucOfTwoClassesIsTheAuc() {
    int[] classes = IntStream.range(0, 24).map(i -> i < 14 ? 0 : 1).toArray();
    double[][] rows =
        DoubleStream.concat(Arrays.stream(NEG_A), Arrays.stream(POS_A))
            .mapToObj(x -> new double[] {-x, x, 0})
            .toArray(double[][]::new);
    Scores scores = Scores.ofLogOdds(List.of("b", "a", "unseen"), classes, rows);
    assertSame(MacroAuc.withDefaults().of(scores), auc.of(A));
    assertThat(MacroAuc.withDefaults().of(scores).warnings())
        .anyMatch(warning -> warning.contains("'unseen'"));

    Map<String, Estimate> perClass = auc.perClass(scores);
    assertThat(perClass.keySet()).containsExactly("b", "a", "unseen");
    assertSame(perClass.get("b"), auc.of(A));
    assertThat(perClass.get("unseen").status()).isEqualTo(Status.UNDEFINED);
    assertThatThrownBy(() -> auc.perClass(A)).hasMessageContaining("a score for each class");
  }

  @Test
  void theMacroStandardErrorIsThatOfLeavingEachCaseOut() {
    Random random = new Random(3);
    int n = 400;
    int[] classes = IntStream.range(0, n).map(i -> i % 4 % 3).toArray();
    double[][] rows = new double[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = normal(random, 3, 0);
      rows[i][classes[i]] += classes[i];
      rows[i][0] += classes[i];
    }
    Scores scores = Scores.ofLogOdds(List.of("a", "b", "c"), classes, rows);
    ToDoubleFunction<Scores> mean =
        each -> auc.perClass(each).values().stream().mapToDouble(Estimate::value).sum() / 3;
    double whole = mean.applyAsDouble(scores);
    double variance = 0;
    for (int i = 0; i < n; i++) {
      int left = i;
      Scores rest = scores.select(IntStream.range(0, n).filter(j -> j != left).toArray());
      variance += Math.pow(mean.applyAsDouble(rest) - whole, 2);
    }
    Estimate macro = MacroAuc.withDefaults().of(scores);
    assertThat(macro.value()).isCloseTo(whole, within(1e-12));
    assertThat(macro.standardError()).isCloseTo(Math.sqrt(variance), withinPercentage(1));
  }
}
