package org.jelboost.internal.setting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;

/** Checked values for some settings: a preset, a user's choices, or all that a fit runs with. */
public final class SettingValues {
  public static final SettingValues NONE = new SettingValues(Map.of());

  /** Stands in a preset where the learner works a value out or does without, and says which. */
  record Rule(String text) {}

  private final Map<String, Object> byName;

  private SettingValues(Map<String, Object> byName) {
    this.byName = byName;
  }

  /**
   * A copy with one value set. A choice may be the name of its enum's constant.
   *
   * @throws InvalidInputException if the setting does not take the value
   */
  public <T> SettingValues with(Setting<T> setting, T value) {
    return withCell(setting, value);
  }

  SettingValues withCell(Setting<?> setting, Object value) {
    Map<String, Object> changed = new HashMap<>(byName);
    changed.put(setting.name(), value instanceof Rule ? value : setting.checked(value));
    return new SettingValues(changed);
  }

  /** These values, and those of {@code fallback} for the settings without one. */
  public SettingValues over(SettingValues fallback) {
    Map<String, Object> merged = new HashMap<>(fallback.byName);
    byName.forEach(
        (name, value) -> merged.merge(name, value, (old, own) -> own instanceof Rule ? old : own));
    return new SettingValues(merged);
  }

  @SuppressWarnings("unchecked") // Every value has been through its setting's check.
  public <T> Optional<T> find(Setting<T> setting) {
    Object value = byName.get(setting.name());
    return value instanceof Rule ? Optional.empty() : Optional.ofNullable((T) value);
  }

  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow();
  }

  /** A choice as the constant of its enum. */
  public <E extends Enum<E>> E get(Setting<String> choice, Class<E> type) {
    return ChoiceWords.choice(choice.name(), List.of(type.getEnumConstants()), get(choice));
  }

  /** The value as a model prints it, or the rule in its place. */
  public String text(Setting<?> setting) {
    Object value = byName.getOrDefault(setting.name(), new Rule("not set"));
    return value.equals(List.of()) ? "none" : printed(value);
  }

  /** Such as {@code depth=3}. */
  public String pair(Setting<?> setting) {
    return setting.name() + "=" + text(setting);
  }

  private static String printed(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(SettingValues::printed).collect(Collectors.joining(" "));
    }
    if (value instanceof Rule rule) {
      return rule.text();
    }
    return value instanceof Double number ? Checks.plain(number) : value.toString();
  }
}
