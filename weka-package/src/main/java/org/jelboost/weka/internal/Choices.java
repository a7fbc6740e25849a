package org.jelboost.weka.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.setting.ChoiceWords;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.Setting;
import weka.core.SelectedTag;
import weka.core.Tag;

/**
 * The settings that a user has changed, by name and as typed. All others are left to the preset, so
 * no default is repeated here.
 *
 * <p>Nothing is checked until it is {@linkplain #valueOf read}, because Weka's dialog calls a
 * setter on every keystroke and answers an exception with a message box.
 */
public final class Choices implements Serializable {
  private static final long serialVersionUID = 1;

  /** What a getter returns for a setting that is left alone. */
  public static final String FROM_PRESET = "from preset";

  private static final int USUAL_SEED = (int) Seeds.DEFAULT;
  private static final int ALL_CORES = 0;
  private static final int WHOLE_LEFT_ALONE = -1;

  private final TreeMap<String, String> chosen = new TreeMap<>();

  public Optional<String> find(String name) {
    return Optional.ofNullable(chosen.get(name));
  }

  public String text(String name) {
    return find(name).orElse(FROM_PRESET);
  }

  public String text(Setting<?> setting) {
    return text(setting.name());
  }

  public void set(Setting<?> setting, String text) {
    set(setting.name(), text);
  }

  /** Empty text hands the setting back to the preset. */
  public void set(String name, String text) {
    if (text.isBlank() || text.strip().equals(FROM_PRESET)) {
      chosen.remove(name);
    } else {
      chosen.put(name, text);
    }
  }

  /** Sets a whole number, which counts as left alone while it is the usual one. */
  public void set(String name, int value, int usual) {
    set(name, value == usual ? "" : Integer.toString(value));
  }

  /** Takes an entry of a {@linkplain #menu menu}. */
  public void set(String name, SelectedTag entry) {
    Tag selected = entry.getSelectedTag();
    set(name, selected.getID() == 0 ? "" : selected.getReadable());
  }

  public void set(Setting<?> setting, SelectedTag entry) {
    set(setting.name(), entry);
  }

  public SelectedTag tag(Setting<?> setting) {
    return tag(setting.name(), setting.choices());
  }

  /** A menu that offers the preset's value and then {@code values}. */
  public SelectedTag tag(String name, List<String> values) {
    return menu(name, Stream.concat(Stream.of(FROM_PRESET), values.stream()).toList());
  }

  /** A menu whose first entry stands for leaving the setting alone. */
  public SelectedTag menu(String name, List<String> entries) {
    Tag[] tags = new Tag[entries.size()];
    Arrays.setAll(tags, id -> new Tag(id, entries.get(id)));
    return new SelectedTag(oneOf(name, entries).map(entries::indexOf).orElse(0), tags);
  }

  /** The setting as one of {@code values}, in any letter case. */
  public Optional<String> oneOf(String name, List<String> values) {
    return find(name).map(text -> ChoiceWords.choice(name, values, text.strip()));
  }

  public Optional<Integer> whole(String name) {
    return find(name)
        .map(
            text -> {
              double value = parse(name, text, "a whole number");
              Checks.require(
                  value == (int) value,
                  name,
                  value,
                  "a whole number of at most " + Integer.MAX_VALUE);
              return (int) value;
            });
  }

  /** The setting as a whole number, or −1 while it is left to the preset. */
  public int wholeValue(Setting<Integer> setting) {
    return whole(setting.name()).orElse(WHOLE_LEFT_ALONE);
  }

  public void setValue(Setting<Integer> setting, int value) {
    set(setting.name(), value, WHOLE_LEFT_ALONE);
  }

  /** The setting as a number, or NaN while it is left to the preset. */
  public double value(Setting<Double> setting) {
    return value(setting.name());
  }

  public double value(String name) {
    return find(name).map(text -> parse(name, text, "a number")).orElse(Double.NaN);
  }

  public void setValue(Setting<Double> setting, double value) {
    setValue(setting.name(), value);
  }

  public void setValue(String name, double value) {
    set(name, Double.isNaN(value) ? "" : Double.toString(value));
  }

  public int seed() {
    return whole(CommonSettings.SEED.name()).orElse(USUAL_SEED);
  }

  public void setSeed(int seed) {
    set(CommonSettings.SEED.name(), seed, USUAL_SEED);
  }

  public int threads() {
    return whole(CommonSettings.THREADS.name()).orElse(ALL_CORES);
  }

  public void setThreads(int threads) {
    set(CommonSettings.THREADS.name(), threads, ALL_CORES);
  }

  /** What was typed for a setting, for core to check. L-SVDD's c is kept under its label, C. */
  public Optional<?> valueOf(Setting<?> setting) {
    String name = chosen.containsKey(setting.name()) ? setting.name() : setting.label();
    return switch (setting.type()) {
      case WHOLE -> whole(name);
      case SEED -> whole(name).map(Integer::longValue);
      case NUMBER -> find(name).map(text -> parse(name, text, "a number"));
      case NUMBERS -> find(name).map(text -> Arrays.stream(parseList(name, text)).boxed().toList());
      case FLAG, CHOICE -> oneOf(name, setting.choices());
      case COLUMN, LABEL -> find(name);
      case COLUMNS -> find(name).map(Choices::parseNames);
    };
  }

  /** Names separated by commas. A comma within a name has a backslash before it. */
  private static List<String> parseNames(String text) {
    return Arrays.stream(text.split("(?<!\\\\),", -1))
        .map(name -> name.strip().replace("\\,", ","))
        .toList();
  }

  /** Numbers separated by commas or spaces. */
  public static double[] parseList(String name, String text) {
    return Arrays.stream(text.strip().split("\\s*,\\s*|\\s+", -1))
        .mapToDouble(part -> parse(name, part, "numbers separated by commas"))
        .toArray();
  }

  /** A decimal number; {@code kind} completes "name must be …". */
  public static double parse(String name, String text, String kind) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new InvalidInputException("%s must be %s, but is '%s'".formatted(name, kind, text), e);
    }
  }
}
