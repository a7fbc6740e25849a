package org.jelboost.internal.setting;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.internal.Seeds;

/**
 * The settings of one learner, and their values in its two presets.
 *
 * @param settings in the order in which they are listed and applied
 */
public record SettingTable(
    String learner, List<Setting<?>> settings, SettingValues defaults, SettingValues published) {
  static SettingTable of(String learner) {
    return new SettingTable(learner, List.of(), SettingValues.NONE, SettingValues.NONE);
  }

  /** A cell of a row that is words instead of a value. */
  static Object rule(String text) {
    return new SettingValues.Rule(text);
  }

  /** The same rows, as the start of another learner's table. */
  SettingTable extendedAs(String other) {
    return new SettingTable(other, settings, defaults, published);
  }

  /** Adds or replaces a row. Each cell is a value or a {@link #rule}. */
  SettingTable row(Setting<?> setting, Object byDefault, Object asPublished) {
    return new SettingTable(
        learner,
        Stream.concat(settings.stream(), Stream.of(setting)).distinct().toList(),
        defaults.withCell(setting, byDefault),
        published.withCell(setting, asPublished));
  }

  SettingTable row(Setting<?> setting, Object inBothPresets) {
    return row(setting, inBothPresets, inBothPresets);
  }

  /** Adds the two rows that every learner has. */
  SettingTable withSeedAndThreads() {
    return row(CommonSettings.SEED, Seeds.DEFAULT).row(CommonSettings.THREADS, 0);
  }

  /** Replaces one cell of a row. */
  SettingTable byDefault(Setting<?> setting, Object cell) {
    return new SettingTable(learner, settings, defaults.withCell(setting, cell), published);
  }

  SettingTable asPublished(Setting<?> setting, Object cell) {
    return new SettingTable(learner, settings, defaults, published.withCell(setting, cell));
  }

  /** Keeps these settings from users. The learner runs with their published values. */
  SettingTable fixing(List<Setting<?>> fixed) {
    SettingValues plain = defaults;
    for (Setting<?> setting : fixed) {
      plain = plain.withCell(setting, published.get(setting));
    }
    List<Setting<?>> offered = settings.stream().filter(each -> !fixed.contains(each)).toList();
    return new SettingTable(learner, offered, plain, published);
  }

  public SettingValues preset(boolean asPublished) {
    return asPublished ? published : defaults;
  }
}
