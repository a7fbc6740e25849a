package org.jelboost.weka.internal.dialog;

import java.util.List;
import java.util.Optional;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingTable;
import org.jelboost.internal.setting.SvddSettings;

/** What the options of a form come to, as they stand now. */
record Outlook(SettingTable table, List<Property> properties) {
  private static final String WEAK_LEARNER = BoostSettings.WEAK_LEARNER.name();
  private static final String KERNEL = SvddSettings.KERNEL.name();

  /** An option has an effect only while {@code option} has {@code value}. */
  private record Need(String option, String value) {}

  /** The value, or the rule for it, that the chosen preset has for an option. */
  Optional<String> presetValue(String option) {
    boolean published = typed(CommonSettings.PRESET.name()).equals(Optional.of("published"));
    return table.settings().stream()
        .filter(setting -> setting.name().equalsIgnoreCase(option))
        .findFirst()
        .map(table.preset(published)::text);
  }

  /** Why an option has no effect, if it has none. */
  Optional<String> whyIdle(String option) {
    return needOf(option)
        .filter(need -> !valueOf(need.option()).equals(Optional.of(need.value())))
        .map(need -> "not used unless %s is %s".formatted(need.option(), need.value()));
  }

  private static Optional<Need> needOf(String option) {
    if (BoostSettings.OF_TREES.stream().map(Setting::name).anyMatch(option::equals)) {
      return Optional.of(new Need(WEAK_LEARNER, "tree"));
    }
    return Optional.ofNullable(
        switch (option) {
          case "weka-classifier" -> new Need(WEAK_LEARNER, "weka");
          case "patience" -> new Need(BoostSettings.EARLY_STOPPING.name(), "true");
          case "weka-kernel" -> new Need(KERNEL, "weka");
          case "sigma" -> new Need(KERNEL, "gaussian");
          case "degree" -> new Need(KERNEL, "polynomial");
          default -> null;
        });
  }

  private Optional<String> valueOf(String option) {
    return typed(option).or(() -> presetValue(option));
  }

  private Optional<String> typed(String option) {
    return properties.stream()
        .filter(property -> property.name().equals(option))
        .findFirst()
        .flatMap(Property::text);
  }
}
