package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.roc.Examples.A;
import static org.jelboost.roc.Examples.B;
import static org.jelboost.roc.Examples.NEG_A;
import static org.jelboost.roc.Examples.POS_A;
import static org.jelboost.roc.Examples.TOP_A;
import static org.jelboost.roc.Examples.assertSame;
import static org.jelboost.roc.Examples.constant;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  private final Auc auc = Auc.withDefaults();

  @Test
  void aGuardedDifferenceOfSmallClassesComesWithTheBoundedInterval() {
    Auc guarded = auc.withMethod(IntervalMethod.GUARDED);
    Difference small = guarded.difference(A, B, Pairing.PAIRED);
    assertThat(small.estimate().method()).isEqualTo("guarded");
    Examples.assertSame(
        small.bounded().orElseThrow(),
        auc.withMethod(IntervalMethod.BOUNDED).difference(A, B, Pairing.PAIRED).estimate());

    assertThat(small.estimate().warnings()).singleElement().asString().contains("too short");
    assertThat(small.toString()).contains("guarded), p = ").endsWith("bounded)");

    double[] tens = constant(24, 10);
    Difference large = guarded.difference(A.withWeights(tens), B.withWeights(tens), Pairing.PAIRED);
    assertThat(large.bounded()).isEmpty();
    assertThat(large.estimate().warnings()).noneMatch(warning -> warning.contains("guarded"));
  }

  @Test
  void aTemperedDifferenceOfSmallClassesShowsOneIntervalAndSaysThatItIsCautious() {
    Difference small = auc.difference(A, B, Pairing.PAIRED);
    assertThat(small.toString()).contains("tempered), p = ").doesNotContain("bounded");
    assertThat(small.estimate().warnings())
        .singleElement()
        .asString()
        .contains("cautious", "DeLong");
    assertThat(small.bounded()).isPresent();
    assertThat(small.estimate().pValue(small.estimate().lower())).isCloseTo(0.05, within(1e-8));
  }

  @Test
  void modelsThatRankAlikeDifferByZeroAndKeepAnInterval() {
    Difference none = auc.difference(A, A, Pairing.PAIRED);
    assertThat(none.pValue()).isEqualTo(1);
    assertThat(
            auc.withMethod(IntervalMethod.GUARDED)
                .difference(A, A, Pairing.PAIRED)
                .estimate()
                .method())
        .isEqualTo("bounded");
    assertThat(none.estimate().upper()).isGreaterThan(0.1);
  }

  @Test
  void anUnpairedDifferenceAddsTheDistancesToTheLimitsInSquares() {
    Scores other = Scores.ofClasses(POS_A, TOP_A);
    Estimate first = auc.of(A);
    Estimate second = auc.of(other);
    Estimate difference = auc.difference(A, other, Pairing.UNPAIRED).estimate();
    double down = Math.hypot(first.value() - first.lower(), second.upper() - second.value());
    assertThat(difference.lower()).isCloseTo(first.value() - second.value() - down, within(1e-12));
    assertThat(difference.pValue(difference.lower())).isCloseTo(0.05, within(1e-8));
    assertThat(difference.pValue(difference.upper())).isCloseTo(0.05, within(1e-8));
    assertThat(difference.statusAt(1.5)).isEqualTo(Status.OUTSIDE_HULL);

    Estimate wald =
        auc.withMethod(IntervalMethod.DELONG).difference(A, other, Pairing.UNPAIRED).estimate();
    assertThat(wald.upper() - wald.value())
        .isCloseTo(
            1.959963985 * Math.hypot(first.standardError(), second.standardError()), within(1e-9));
  }

  @Test
  void aPairedDifferenceLeavesOutWhatEitherModelDidNotScore() {
    double[] gap = NEG_A.clone();
    gap[0] = Double.NaN;
    int[] rest = IntStream.range(1, 24).toArray();
    assertSame(
        auc.difference(B, Scores.ofClasses(gap, POS_A), Pairing.PAIRED).estimate(),
        auc.difference(B.select(rest), A.select(rest), Pairing.PAIRED).estimate());
  }

  @Test
  void pairingNeedsTheSameCases() {
    Map.of(
            Scores.ofClasses(NEG_A, TOP_A), "there are 24 and 26",
            Scores.ofClasses(POS_A, NEG_A), "case 11 differs in class",
            B.withWeights(constant(24, 2)), "case 1 differs in weight",
            B.withPositive("negative"), "the same positive class",
            Scores.ofRepeats(List.of(B, B)), "as many repeats")
        .forEach(
            (other, cause) ->
                assertThatThrownBy(() -> auc.difference(A, other, Pairing.PAIRED))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void theFirstModelIsComparedWithEachOtherOne() {
    List<Difference> differences = auc.compare(List.of(A, A, B), Pairing.PAIRED);
    double pValue = auc.difference(A, B, Pairing.PAIRED).pValue();
    assertThat(differences).extracting(Difference::pValue).containsExactly(1.0, pValue);
    assertThat(differences).extracting(Difference::adjustedPValue).containsExactly(1.0, 2 * pValue);
  }

  @Test
  void holmStepsDownAndSkipsUndefinedTests() {
    Estimate any = auc.of(A);
    List<Difference> family =
        DoubleStream.of(0.01, 0.04, Double.NaN, 0.03, 0.005)
            .mapToObj(pValue -> Difference.of(any, pValue))
            .toList();
    assertThat(
            Difference.adjusted(family).stream().mapToDouble(Difference::adjustedPValue).toArray())
        .containsExactly(new double[] {0.03, 0.06, Double.NaN, 0.06, 0.02}, within(1e-15));
  }
}
