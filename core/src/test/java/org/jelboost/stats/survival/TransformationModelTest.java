package org.jelboost.stats.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.survival.Censored.signed;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Draws;
import org.jelboost.stats.Oracles;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.survival.TransformationModel.Errors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TransformationModelTest {
  private static final TransformationModel MODEL = TransformationModel.withDefaults();

  private final UniformRandomProvider random = Seeds.stream(9);

  @Test
  void chancesMatchQuadratureAndSlopesMatchDifferences() {
    for (Errors errors : Errors.values()) {
      DoubleUnaryOperator alive = v -> errors == Errors.LOGISTIC ? 1 / (1 + v) : Math.exp(-v);
      for (double other : new double[] {0.1, 0.79, 0.8, 0.85, 6}) {
        IntToDoubleFunction slice =
            k ->
                alive.applyAsDouble(other * (k + 0.5) / 1e4)
                    * (alive.applyAsDouble(0.8 * k / 1e4)
                        - alive.applyAsDouble(0.8 * (k + 1) / 1e4));
        PairChance chance = PairChance.of(errors, 0.8, other);
        assertClose(chance.value(), Vectors.sum(10_000, slice));
        double e = Math.exp(1e-4);
        DoubleBinaryOperator at =
            (a, b) -> PairChance.of(errors, 0.8 * a, other * b).value() / 2e-4;
        assertClose(chance.byAlpha(), at.applyAsDouble(e, e) - at.applyAsDouble(1 / e, 1 / e));
        assertClose(chance.byOther(), at.applyAsDouble(1, e) - at.applyAsDouble(1, 1 / e));
      }
    }
  }

  @Test
  @Tag("slow")
  void standardErrorsMatchTheJackknifeOfTheWholeEstimator() {
    // The jackknife estimates the censoring curve anew, so it checks the term that stands for that.
    int n = 80;
    double[] z = Draws.normal(random, n, 0, 1);
    double[] unit = Draws.exponential(random, n, 1);
    double[] times = Censored.censor(random, Vectors.of(n, i -> unit[i] / Math.exp(z[i] / 2)), 0.7);
    TransformationModel model = MODEL.withHorizon(0.8);
    double[] leftOut =
        Vectors.of(
            n, i -> model.of(signed(Oracles.without(times, i)), Oracles.without(z, i)).values()[1]);
    double jackknife = Vectors.deviation(leftOut) * (n - 1) / Math.sqrt(n);
    assertThat(model.coefficient(0, signed(times), z).standardError() / jackknife)
        .isBetween(0.85, 1.1);
  }

  @Test
  void findsTheOddsRatioInAnyUnits() {
    int n = 150;
    double[] z = Draws.normal(random, n, 0, 1);
    double[] lives = Vectors.of(n, i -> (1 / random.nextDouble() - 1) / Math.exp(z[i]));
    Lifetimes sample = signed(Censored.censor(random, lives, 0.1));
    TransformationModel odds = MODEL.withErrors(Errors.LOGISTIC).withHorizon(2);
    Estimate slope = odds.coefficient(0, sample, z);
    assertThat(slope.lower()).isBetween(0.3, 1.0);
    assertThat(slope.upper()).isBetween(1.0, 1.9);
    assertThat(odds.of(sample, z).contains(Math.log(2), 1)).isTrue();
    assertThat(odds.of(sample, z).contains(2, 1)).isFalse();
    Estimate years = odds.coefficients(sample, Vectors.of(n, i -> 2000 + 10 * z[i]));
    assertThat(10 * years.upper()).isCloseTo(slope.upper(), within(1e-5));
    Estimate paper =
        TransformationModel.asPublished()
            .withErrors(Errors.LOGISTIC)
            .withHorizon(2)
            .coefficients(sample, z);
    assertThat(paper.lower()).isCloseTo(slope.lower(), within(0.06));
  }

  @Test
  void unusableDataGetAStatus() {
    double[] z = Draws.normal(random, 30, 0, 1);
    Lifetimes sample = Censored.exponential(random, 30, 1);
    assertThat(MODEL.of(sample, z, z).reason()).contains("collinear");
    assertThat(MODEL.of(signed(Vectors.filled(30, -1)), z).reason()).contains("censored");
    assertThat(MODEL.of(signed(1, 2, 3), new double[] {1, 3, 2}).reason()).contains("8 rows");
    assertThat(MODEL.withHorizon(99).of(sample, z).status()).isEqualTo(Status.UNDEFINED);
    assertThatThrownBy(() -> MODEL.of(sample, Vectors.filled(30, Double.NaN)))
        .hasMessageContaining("covariate");
  }
}
