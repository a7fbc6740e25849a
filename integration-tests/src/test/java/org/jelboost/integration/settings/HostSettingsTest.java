package org.jelboost.integration.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.internal.setting.CommonSettings.PRESET;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.internal.setting.ValueRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every host to each learner's table of settings: name, type, default, range and effect. */
class HostSettingsTest {
  private static final List<Host> HOSTS =
      List.of(
          new CommandHost(),
          new WekaHost(false),
          new WekaHost(true),
          new TribuoHost(false),
          new TribuoHost(true),
          new SparkHost());

  /** Learners and settings that a host lacks on purpose. */
  private static final List<Exemption> OMITTED =
      List.of(
          new Exemption(CommandHost.class, "LabelConfidence", "audit has options of its own"),
          new Exemption(TribuoHost.class, "LabelConfidence", "RatedExample takes core's object"),
          new Exemption(TribuoHost.class, "normalLabel", "an Event says whether it is normal"),
          new Exemption(SparkHost.class, "CbAdaBoost", "neighbours need all rows on one machine"),
          new Exemption(
              SparkHost.class, "LabelConfidence", "neighbours need all rows on one machine"),
          new Exemption(SparkHost.class, "LinearQuantile", "only trees are fitted on a cluster"),
          new Exemption(SparkHost.class, "Svdd", "only trees are fitted on a cluster"),
          new Exemption(SparkHost.class, "DensityRatio", "only trees are fitted on a cluster"),
          new Exemption(SparkHost.class, "weakLearner", "only trees are fitted on a cluster"),
          new Exemption(SparkHost.class, "threads", "Spark schedules the work"));

  /** What a host offers beyond the table. */
  private static final List<Exemption> ADDED =
      List.of(
          new Exemption(WekaHost.class, "weka-classifier", "a weak learner of the host's"),
          new Exemption(WekaHost.class, "weka-kernel", "a kernel of the host's"),
          new Exemption(WekaHost.class, "confidence-attribute", "where withConfidences reads"),
          new Exemption(WekaHost.class, "attribute-name", "the name of the filter's output"),
          new Exemption(WekaHost.class, "group-attribute", "where the table's groups come from"),
          new Exemption(WekaHost.class, "time-attribute", "where the table's times come from"),
          new Exemption(WekaHost.class, "weights", "the kind of the table's weights"),
          new Exemption(SparkHost.class, "thresholds", "as Spark's own classifiers have them"),
          new Exemption(TribuoHost.class, "groups", "where the table's groups come from"),
          new Exemption(TribuoHost.class, "time", "where the table's times come from"),
          new Exemption(TribuoHost.class, "samplingWeights", "the kind of the table's weights"),
          new Exemption(TribuoHost.class, "weakTrainer", "a weak learner of the host's"),
          new Exemption(TribuoHost.class, "confidenceKey", "where withConfidences reads"));

  /** Learners have no equals. The usual tolerance would take the least share for 0. */
  private static final RecursiveComparisonConfiguration EXACTLY =
      RecursiveComparisonConfiguration.builder()
          .withEqualsForType((BiPredicate<Object, Object>) Objects::equals, Double.class)
          .build();

  private record Exemption(Class<? extends Host> host, String name, String reason) {}

  static Stream<Arguments> learners() {
    return HOSTS.stream()
        .flatMap(
            host ->
                LearnerType.ALL.stream()
                    .filter(type -> !isListed(OMITTED, host, type.table().learner()))
                    .map(type -> arguments(host, named(type.table().learner(), type))));
  }

  @ParameterizedTest(name = "{1} in {0}")
  @MethodSource("learners")
  void offersEachSettingUnderItsNameAndType(Host host, LearnerType<?> type) throws Exception {
    Map<String, String> offered = new HashMap<>(host.offered(type));
    offered.keySet().removeIf(name -> isListed(ADDED, host, name));

    assertThat(offered.keySet())
        .containsExactlyInAnyOrderElementsOf(
            settings(host, type).stream().map(host::nameOf).toList());
    for (Setting<?> setting : settings(host, type)) {
      assertThat(offered.get(host.nameOf(setting)))
          .as("the type of %s", setting.name())
          .isIn(host.typesFor(setting));
    }
  }

  @ParameterizedTest(name = "{1} in {0}")
  @MethodSource("learners")
  void hasNoDefaultsOfItsOwn(Host host, LearnerType<?> type) throws Exception {
    assertSameAsCore(host, type, Map.of());
    assertSameAsCore(host, type, Map.of(PRESET, "published"));

    Map<String, String> shown = host.shownDefaults(type);
    for (Setting<?> setting : type.table().settings()) {
      assertThat(shown.get(host.nameOf(setting)))
          .as("the default shown for %s", setting.name())
          .isIn(null, type.table().defaults().text(setting));
    }
  }

  @ParameterizedTest(name = "{1} in {0}")
  @MethodSource("learners")
  void eachValueReachesTheLearner(Host host, LearnerType<?> type) throws Exception {
    for (Setting<?> setting : settings(host, type)) {
      List<?> values = accepted(setting);
      for (Object value : values) {
        assertSameAsCore(host, type, given(setting, value));
      }
      assertThat(host.learner(type, given(setting, values.get(0))))
          .as("the effect of %s", setting.name())
          .usingRecursiveComparison(EXACTLY)
          .isNotEqualTo(host.learner(type, given(setting, values.get(1))));
    }
  }

  @ParameterizedTest(name = "{1} in {0}")
  @MethodSource("learners")
  void refusesWhatIsJustOutOfRange(Host host, LearnerType<?> type) {
    for (Setting<?> setting : settings(host, type)) {
      for (Object value : refused(setting)) {
        assertThatThrownBy(
                () -> host.learner(type, given(setting, value)), "%s=%s", setting.name(), value)
            .hasMessageContaining(
                setting.label() + " must be " + setting.range().orElseThrow().text());
      }
    }
  }

  private static void assertSameAsCore(
      Host host, LearnerType<?> type, Map<Setting<?>, Object> values) throws Exception {
    Map<Setting<?>, Object> all = new HashMap<>(host.implied(type));
    all.putAll(values);
    Object core = type.configured(setting -> Optional.ofNullable(all.get(setting)));

    assertThat(host.learner(type, values))
        .as(
            "with %s",
            values.keySet().stream().map(each -> each.name() + "=" + values.get(each)).toList())
        .usingRecursiveComparison(EXACTLY)
        .isEqualTo(core);
  }

  private static Map<Setting<?>, Object> given(Setting<?> setting, Object value) {
    return setting.equals(SvddSettings.DEGREE)
        ? Map.of(SvddSettings.KERNEL, "polynomial", setting, value)
        : Map.of(setting, value);
  }

  /** Every choice, or both ends of the range. */
  private static List<?> accepted(Setting<?> setting) {
    double least = setting.range().map(ValueRange::least).orElse(0.0);
    double most = setting.range().map(ValueRange::most).orElse(0.0);
    return switch (setting.type()) {
      // 0 threads is the default, which Weka's dialog does not pass on.
      case WHOLE -> List.of(setting.equals(CommonSettings.THREADS) ? 1 : (int) least, (int) most);
      case SEED -> List.of(7L, 12_345L);
      case NUMBER -> List.of(least, most);
      case NUMBERS -> List.of(List.of(least), List.of(least, most));
      case FLAG -> List.of(true, false);
      case CHOICE -> setting.choices();
      case COLUMNS -> List.of(List.of("age"), List.of("Two words"));
      case COLUMN, LABEL -> List.of("age", "Two words");
    };
  }

  /** The nearest values on either side of the range that the type can hold. */
  private static List<?> refused(Setting<?> setting) {
    return setting.range().stream()
        .flatMap(
            range ->
                setting.type() == Setting.Type.WHOLE
                    ? Stream.of(range.least() - 1, range.most() + 1)
                        .filter(value -> value <= Integer.MAX_VALUE)
                        .map(Double::intValue)
                    : Stream.of(Math.nextDown(range.least()), Math.nextUp(range.most()))
                        .filter(Double::isFinite))
        .map(value -> setting.type() == Setting.Type.NUMBERS ? List.of(value) : value)
        .toList();
  }

  private static List<Setting<?>> settings(Host host, LearnerType<?> type) {
    return type.settings().stream()
        .filter(setting -> !isListed(OMITTED, host, host.nameOf(setting)))
        .toList();
  }

  private static boolean isListed(List<Exemption> list, Host host, String name) {
    return list.stream().anyMatch(each -> each.host().isInstance(host) && each.name().equals(name));
  }
}
