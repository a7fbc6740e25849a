package org.jelboost.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.internal.setting.ChoiceWords;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.svdd.Svdd;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each learner's Java methods to its table. */
class LearnerTypeTest {
  /** These take objects or arrays, or set up the density-ratio model's intervals and tests. */
  private static final List<String> ONLY_IN_JAVA =
      List.of("Listener", "Confidences", "IndexRatio", "Method", "Level", "Resamples");

  static Stream<Named<LearnerType<?>>> types() {
    return LearnerType.ALL.stream().map(type -> named(type.table().learner(), type));
  }

  @ParameterizedTest
  @MethodSource("types")
  void theWithMethodsAreThoseOfTheTable(LearnerType<?> type) {
    List<String> expected =
        type.table().settings().stream()
            .filter(setting -> !setting.equals(SvddSettings.DEGREE))
            .map(LearnerTypeTest::capitalised)
            .toList();

    assertThat(withMethods(type).map(method -> method.getName().substring(4)).distinct())
        .filteredOn(name -> !ONLY_IN_JAVA.contains(name))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @MethodSource("types")
  void aChoiceHasTheWordsOfItsEnum(LearnerType<?> type) {
    for (Setting<?> setting : type.table().settings()) {
      withMethods(type)
          .filter(method -> method.getName().equals("with" + capitalised(setting)))
          .map(method -> method.getParameterTypes()[0])
          .filter(Class::isEnum)
          .forEach(
              each ->
                  assertThat(ChoiceWords.of(List.of(each.getEnumConstants())))
                      .isEqualTo(setting.choices()));
    }
  }

  @Test
  void theKernelOfBothPresetsIsThatOfTheTable() {
    for (Svdd preset : List.of(Svdd.withDefaults(), Svdd.asPublished())) {
      Svdd named =
          LearnerType.SVDD.configured(
              each ->
                  each.equals(SvddSettings.KERNEL)
                      ? SvddSettings.TABLE.defaults().find(each)
                      : Optional.empty());
      assertThat(preset.kernel()).isEqualTo(named.kernel());
    }
  }

  /** Saved models hold this text, so its order and spelling stay. */
  @Test
  void learnersPrintTheirSettings() {
    assertThat(
            ProbitBoost.asPublished().withPatience(3).withMaxBins(9).withMinGain(2).withThreads(1))
        .hasToString(
            "ProbitBoost(preset=published, weak-learner=tree, early-stopping=false, min-gain=2, bins=9, seed=1)");
    assertThat(
            GradientProbitBoost.withDefaults()
                .withMaxDepth(2)
                .withRowShare(0.5)
                .withWeakLearner(WeakLearnerKind.LINEAR))
        .hasToString(
            "GradientProbitBoost(preset=defaults, step-size=line-search, multi-class=one-against-rest, weak-learner=linear, early-stopping=true, row-share=0.5, seed=1)");
    assertThat(CbAdaBoost.asPublished().withNoiseRate(0))
        .hasToString(
            "CbAdaBoost(preset=published, neighbours=5, noise-rate=0.0, emphasis=weighting, weak-learner=tree, early-stopping=false, seed=1)");
    assertThat(QuantileBoost.asPublished().withQuantiles(0.7, 0.2, 0.7))
        .hasToString(
            "QuantileBoost(preset=published, quantiles=0.2 0.7, smoothing=0.5, step-size=fixed, calibration=false, weak-learner=linear, early-stopping=false, seed=1)");
    assertThat(LinearQuantile.withDefaults().withTolerance(1e-9))
        .hasToString(
            "LinearQuantile(preset=defaults, quantiles=0.1 0.5 0.9, smoothing=0.2, step-size=line-search, calibration=true, weak-learner=linear, early-stopping=true, tolerance=1.0E-9, seed=1)");
    assertThat(Svdd.asPublished())
        .hasToString(
            "Svdd(kernel=Gaussian, sigma=8, C=2, rejected share=none, solver=PUBLISHED, scaling=NONE, normal label=commonest, seed=1)");
  }

  private static Stream<Method> withMethods(LearnerType<?> type) {
    return Stream.of(type.defaults().getClass().getMethods())
        .filter(
            method ->
                method.getName().startsWith("with") && !Modifier.isStatic(method.getModifiers()));
  }

  private static String capitalised(Setting<?> setting) {
    return setting.javaName().substring(0, 1).toUpperCase(Locale.ROOT)
        + setting.javaName().substring(1);
  }
}
