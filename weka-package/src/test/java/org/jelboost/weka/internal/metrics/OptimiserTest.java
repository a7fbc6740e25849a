package org.jelboost.weka.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jelboost.weka.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.meta.IterativeClassifierOptimizer;

/**
 * Our statistics as the aim of Weka's optimiser. {@code PackageIT} has the attribute evaluators.
 */
class OptimiserTest {
  private static final String OPTIMISER = "meta.IterativeClassifierOptimizer -F 2 -metric ";

  @BeforeAll
  static void register() throws Exception {
    Fixtures.registerMetrics();
  }

  @ParameterizedTest
  @CsvSource({
    "iris, Partial_AUC, two classes",
    "labor, VUS_lower, three classes",
    "labor, Absolute_error, numeric class",
    "labor, Pinball_loss, numeric class"
  })
  void anUndefinedStatisticIsRefusedWithTheReason(String data, String name, String reason) {
    assertThatThrownBy(() -> Fixtures.built(OPTIMISER + name, Fixtures.load(data)))
        .hasMessageContainingAll(name + " cannot be optimised", reason);
  }

  @Test
  void theAucKeepsItsName() throws Exception {
    IterativeClassifierOptimizer optimiser =
        (IterativeClassifierOptimizer) Fixtures.built(OPTIMISER + "AUC", Fixtures.load("labor"));

    assertThat(optimiser.measureBestNumIts()).isPositive();
    assertThat(optimiser.measureBestVal()).isGreaterThan(0.7);
  }
}
