package org.jelboost.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.el.Examples.EL;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.assertInterval;
import static org.jelboost.el.Examples.times;
import static org.jelboost.el.Examples.x;
import static org.jelboost.el.Examples.y;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscrepancyTest {
  private static final List<Discrepancy> ALL =
      List.of(
          Discrepancy.cressieRead(-2),
          Discrepancy.LIKELIHOOD,
          Discrepancy.HELLINGER,
          Discrepancy.EXPONENTIAL_TILTING,
          Discrepancy.cressieRead(1),
          Discrepancy.cressieRead(2),
          Discrepancy.EUCLIDEAN,
          Discrepancy.exponentialFamily(1),
          Discrepancy.exponentialFamily(2),
          Discrepancy.exponentialFamily(3),
          Discrepancy.LIKELIHOOD_SANDWICH,
          Discrepancy.TILTED_SANDWICH,
          Discrepancy.QUADRATIC_SANDWICH);

  private static Estimate mean(Discrepancy discrepancy, double[] values) {
    return EL.withDiscrepancy(discrepancy).mean(values);
  }

  @ParameterizedTest
  @CsvSource({
    "-2, 0.99691840, 3.79873114, 12.60962507",
    "-1, 0.87256788, 3.52716919, 12.31659148",
    "0, 0.76216782, 3.14044875, 11.83858876",
    "1, 0.66396164, 2.71582510, 11.38501379"
  })
  void cressieReadMembers(double gamma, double statistic, double lower, double upper) {
    Estimate estimate = mean(Discrepancy.cressieRead(gamma), x());
    assertClose(estimate.statistic(5), statistic);
    assertInterval(estimate, lower, upper);
    assertThat(estimate.statusAt(1)).isEqualTo(Status.OUTSIDE_HULL);
  }

  @Test
  void euclideanLikelihoodIsAWaldStatistic() {
    Estimate estimate = mean(Discrepancy.EUCLIDEAN, x());
    assertInterval(estimate, 2.36498621, 11.38501379);
    assertClose(estimate.statistic(-100), 8 * 106.875 * 106.875 / 42.359375);
  }

  @Test
  void aStatisticThatStaysLowEndsAtTheHull() {
    assertInterval(mean(Discrepancy.EXPONENTIAL_TILTING, new double[] {1, 3}), 1, 3);
    assertInterval(mean(Discrepancy.cressieRead(1), new double[] {1, 3}), 1, 3);
  }

  @Test
  void theExponentialFamily() {
    assertClose(mean(Discrepancy.exponentialFamily(1), x()).statistic(5), 0.89370969);
    assertClose(mean(Discrepancy.exponentialFamily(2), x()).statistic(5), 0.87308290);
    assertClose(mean(Discrepancy.exponentialFamily(3), x()).statistic(5), 0.87257991);
    assertClose(mean(Discrepancy.LIKELIHOOD_SANDWICH, x()).statistic(5), 0.71879477);
    assertClose(mean(Discrepancy.TILTED_SANDWICH, x()).statistic(5), 0.92851567);
    assertClose(mean(Discrepancy.QUADRATIC_SANDWICH, x()).statistic(5), 0.94845004);
  }

  @Test
  void aSandwichLimitIsTheFirstCrossing() {
    Estimate estimate = mean(Discrepancy.TILTED_SANDWICH, x());
    assertThat(estimate.statistic(3.5)).isCloseTo(3.31, within(0.005));
    assertThat(estimate.statistic(3)).isCloseTo(3.91, within(0.005));
    assertThat(estimate.statistic(1.5)).isCloseTo(2.41, within(0.005));
    assertThat(estimate.lower()).isBetween(3.0, 3.5);
    assertThat(estimate.warnings()).singleElement().asString().contains("fall again");
  }

  @Test
  void higherOrdersApproachEmpiricalLikelihood() {
    Random random = new Random(1);
    for (int run = 0; run < 60; run++) {
      int size = 3 + run % 20;
      double[] values = random.doubles(size).map(u -> -Math.log(u)).toArray();
      Estimate likelihood = EL.mean(values);
      double theta =
          likelihood.lower() + random.nextDouble() * (likelihood.upper() - likelihood.lower());
      double[] byOrder =
          IntStream.of(3, 2, 1)
              .mapToDouble(q -> mean(Discrepancy.exponentialFamily(q), values).statistic(theta))
              .toArray();
      assertThat(byOrder[0]).isBetween(likelihood.statistic(theta) - 1e-9, byOrder[1] + 1e-9);
      assertThat(byOrder[1])
          .isLessThanOrEqualTo(size == 3 ? likelihood.statistic(theta) + 1e-8 : byOrder[2]);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1e150})
  void unitsAndMergedTiesChangeNothing(double unit) {
    Equation merged =
        Equation.ofMean(times(unit, new double[] {21, 1, 2, 3, 5, 8, 13}))
            .withFrequencies(new double[] {1, 1, 2, 1, 1, 1, 1});
    for (Discrepancy discrepancy : ALL) {
      Estimate scaled = EL.withDiscrepancy(discrepancy).of(merged);
      Estimate plain = mean(discrepancy, x());
      assertClose(scaled.statistic(5 * unit), plain.statistic(5));
      assertThat(scaled.lower() / unit)
          .as("%s", discrepancy)
          .isCloseTo(plain.lower(), within(1e-7));
      assertThat(scaled.upper() / unit)
          .as("%s", discrepancy)
          .isCloseTo(plain.upper(), within(1e-7));
    }
  }

  @Test
  void theExponentialFamilyTakesOneEquation() {
    Estimate means = EL.withDiscrepancy(Discrepancy.TILTED_SANDWICH).means(x(), y());
    assertThatThrownBy(() -> means.statistic(new double[] {5, 4}))
        .hasMessageContaining("Cressie-Read member for several equations");
  }
}
