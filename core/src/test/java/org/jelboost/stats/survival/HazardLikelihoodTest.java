package org.jelboost.stats.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.survival.Censored.signed;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Minimum;
import org.jelboost.internal.Seeds;
import org.jelboost.roc.Auc;
import org.jelboost.stats.Draws;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class HazardLikelihoodTest {
  private static final HazardLikelihood DEFAULT = HazardLikelihood.withDefaults();
  private static final HazardLikelihood PAPER = HazardLikelihood.asPublished();
  private static final EmpiricalLikelihood ENGINE = EmpiricalLikelihood.withDefaults();

  private final UniformRandomProvider random = Seeds.stream(6);

  @Test
  void withoutCensoringItIsOrdinaryEmpiricalLikelihood() {
    double[] x = Oracles.tied(random, 40, 12);
    Lifetimes sample = Lifetimes.uncensored(x);
    Oracles.assertSameNumbers(
        DEFAULT.restrictedMean(sample, 2), ENGINE.mean(Vectors.of(40, i -> Math.min(x[i], 2))));
    Oracles.assertSameNumbers(
        DEFAULT.distribution(sample, 1), ENGINE.mean(Vectors.of(40, i -> x[i] <= 1 ? 1 : 0)));
    double gaps = Vectors.sum(1600, k -> Math.abs(x[k / 40] - x[k % 40])) / 1600;
    assertClose(DEFAULT.gini(sample, 9).value(), gaps / (2 * Arrays.stream(x).sum() / 40));
    double[] y = Oracles.tied(random, 30, 9);
    assertClose(
        DEFAULT.auc(Lifetimes.uncensored(y), sample).value(), Auc.withDefaults().of(y, x).value());
  }

  @Test
  void theAucMatchesASearchOverTheWeights() {
    // The shorter sample has two values, so one weight q fixes it and the rest is a mean.
    double[] x = {0.5, 2, 2, 3, 4, 4, 5};
    Estimate found = DEFAULT.auc(signed(1, 1, 3, 3, 3), Lifetimes.uncensored(x));
    DoubleUnaryOperator total =
        q -> {
          double[] beaten = {0, q, q, (1 + q) / 2, 1, 1, 1};
          double own = 2 * (2 * Math.log(0.4 / q) + 3 * Math.log(0.6 / (1 - q)));
          return own + ENGINE.mean(beaten).statistic(0.35);
        };
    assertClose(found.statistic(0.35), Minimum.find(total, 0, 0.4, 1).value());
  }

  @Test
  void thePoissonFormMatchesASearchOverTwoJumps() {
    Lifetimes sample = signed(1, 1, -1.5, 2, -3, -4, 5);
    DoubleUnaryOperator total =
        first -> {
          double rest = 0.5 - first * Math.exp(-first);
          double second = Crossing.find(w -> w * Math.exp(-first - w) - rest, 0, 0.1, 1);
          return 2 * (2 * Math.log(2 / (7 * first)) - 2 + 7 * first)
              + 2 * (Math.log(1 / (4 * second)) - 1 + 4 * second);
        };
    assertClose(
        PAPER.distribution(sample, 2.5).statistic(0.5),
        Minimum.find(total, 0.35, 0.5, 0.9).value());
  }

  @Test
  void generalIntegrandsAgreeWithTheNamedOnes() {
    Lifetimes one = Censored.exponential(random, 30, 1);
    Lifetimes two = Censored.exponential(random, 25, 1);
    Oracles.assertSameNumbers(
        PAPER.of(one, (t, hazard) -> t <= 0.5 ? Math.exp(-hazard) : 0),
        PAPER.distribution(one, 0.5));
    Estimate product = PAPER.of(one, two, (t, s, a, b) -> t <= 1 && s <= 1 ? Math.exp(-a - b) : 0);
    Estimate first = PAPER.distribution(one, 1);
    Estimate second = PAPER.distribution(two, 1);
    double target = 0.9 * first.value() * second.value();
    DoubleUnaryOperator total = f -> first.statistic(f) + second.statistic(target / f);
    assertClose(
        product.statistic(target),
        Minimum.find(total, 0.9 * first.value(), 0.95 * first.value(), first.value()).value());
  }

  @Test
  void aDifferenceOfGiniIndexesSplitsTheGapAtLeastCost() {
    Lifetimes one = Censored.exponential(random, 50, 1);
    Lifetimes two = Censored.exponential(random, 50, 2);
    Estimate first = DEFAULT.gini(one, 1);
    Estimate second = DEFAULT.gini(two, 1);
    double gap = second.value() - first.value();
    assertClose(
        DEFAULT.giniDifference(one, two, 1).statistic(0),
        Minimum.ofSum(
            share -> first.statistic(first.value() + share * gap),
            share -> second.statistic(first.value() + share * gap),
            0.5));
  }

  @Test
  void gradientsMatchDifferences() {
    double[] w = {0.1, 0.3, 0.2, 0.25, 0.4};
    for (JumpLaw law : JumpLaw.values()) {
      Functionals of = new Functionals(law);
      List<Function<double[], Tangent>> all =
          List.of(
              v -> of.gini(v, new double[] {1, 2, 4, 5, 7}, 8),
              v ->
                  of.auc(
                      Arrays.copyOf(v, 3),
                      new double[] {1, 2, 4},
                      Arrays.copyOfRange(v, 3, 5),
                      new double[] {2, 3}));
      for (Function<double[], Tangent> f : all) {
        IntToDoubleFunction slope =
            k ->
                (f.apply(Matrices.step(w, 1e-5, Matrices.identity(5)[k])).value()
                        - f.apply(Matrices.step(w, -1e-5, Matrices.identity(5)[k])).value())
                    / 2e-5;
        assertClose(f.apply(w).gradient(), Vectors.of(5, slope));
      }
    }
  }

  @Test
  void smallSamplesNeverFailToConverge() {
    for (int run = 0; run < 60; run++) {
      Lifetimes one = Censored.exponential(random, 12, 1);
      Lifetimes two = Lifetimes.uncensored(Draws.exponential(random, 8, 0.3));
      for (Estimate found :
          List.of(
              DEFAULT.distribution(one, 0.7),
              DEFAULT.restrictedMean(one, 1),
              DEFAULT.gini(one, 1),
              DEFAULT.auc(one, two))) {
        assertThat(found.status()).as("%d: %s", run, found).isIn(Status.OK, Status.UNDEFINED);
      }
    }
  }

  @Test
  void unusableSamplesGetAStatus() {
    Lifetimes sample = signed(1, -2, 3, 4, -6);
    assertThat(DEFAULT.distribution(sample, 0.5).status()).isEqualTo(Status.UNDEFINED);
    assertThat(DEFAULT.restrictedMean(sample, 7).reason()).contains("follow-up");
    assertThat(DEFAULT.restrictedMean(sample, 5).statusAt(0.5)).isEqualTo(Status.OUTSIDE_HULL);
    assertThat(DEFAULT.gini(signed(-1, -2, -3), 2).reason()).contains("censored");
    assertThat(DEFAULT.auc(signed(), sample).reason()).contains("3 rows");
    assertThat(DEFAULT.auc(signed(1, 2, 3), signed(4, 5, 6)).status()).isEqualTo(Status.UNDEFINED);
    assertThat(DEFAULT.of(sample, (t, hazard) -> Double.NaN).reason()).contains("not finite");
  }
}
