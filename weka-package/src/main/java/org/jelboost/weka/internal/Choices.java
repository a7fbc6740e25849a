package org.jelboost.weka.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import weka.core.SelectedTag;
import weka.core.Tag;

/**
 * The settings that a user has changed, by name and as typed. All others are left to the preset, so
 * no default is repeated here.
 *
 * <p>Nothing is checked until it is {@linkplain #over applied}, because Weka's dialog calls a
 * setter on every keystroke and answers an exception with a message box.
 */
public final class Choices implements Serializable {
  private static final long serialVersionUID = 1;

  /** What the dialog shows for a setting that is left alone. */
  public static final String FROM_PRESET = "from preset";

  public static final List<String> SWITCH = List.of("true", "false");

  private static final int USUAL_SEED = (int) Seeds.DEFAULT;
  private static final int ALL_CORES = 0;

  private final TreeMap<String, String> chosen = new TreeMap<>();

  /** The names of an enum's constants as users type them, such as {@code line-search}. */
  public static List<String> namesOf(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  public Optional<String> find(String name) {
    return Optional.ofNullable(chosen.get(name));
  }

  public String text(String name) {
    return find(name).orElse(FROM_PRESET);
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

  /** A menu that offers the preset's value and then {@code values}. */
  public SelectedTag tag(String name, List<String> values) {
    return menu(name, Stream.concat(Stream.of(FROM_PRESET), values.stream()).toList());
  }

  /** A menu whose first entry stands for leaving the setting alone. */
  public SelectedTag menu(String name, List<String> entries) {
    Tag[] tags = new Tag[entries.size()];
    Arrays.setAll(tags, id -> new Tag(id, entries.get(id)));
    return new SelectedTag(indexIn(name, entries).orElse(0), tags);
  }

  /** The setting as one of {@code values}, in any letter case. */
  public Optional<String> oneOf(String name, List<String> values) {
    return indexIn(name, values).map(values::get);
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

  public int seed() {
    return whole(SharedOptions.SEED).orElse(USUAL_SEED);
  }

  public void setSeed(int seed) {
    set(SharedOptions.SEED, seed, USUAL_SEED);
  }

  public int threads() {
    return whole(SharedOptions.THREADS).orElse(ALL_CORES);
  }

  public void setThreads(int threads) {
    set(SharedOptions.THREADS, threads, ALL_CORES);
  }

  /** Starts to apply these choices to a preset. */
  public <L> Applying<L> over(L preset) {
    return new Applying<>(preset);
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

  private Optional<Integer> indexIn(String name, List<String> values) {
    return find(name)
        .map(
            text -> {
              int index = values.indexOf(text.strip().toLowerCase(Locale.ROOT));
              if (index < 0) {
                throw new InvalidInputException(
                    "%s must be one of %s, but is '%s'"
                        .formatted(name, Checks.listed(values), text));
              }
              return index;
            });
  }

  /**
   * Passes each chosen setting to the learner's own {@code with} method, which checks its range.
   *
   * @param <L> the learner
   */
  public final class Applying<L> {
    private final L learner;

    private Applying(L learner) {
      this.learner = learner;
    }

    public Applying<L> text(String name, BiFunction<L, String, L> with) {
      return apply(find(name), with);
    }

    public Applying<L> whole(String name, BiFunction<L, Integer, L> with) {
      return apply(Choices.this.whole(name), with);
    }

    public Applying<L> number(String name, BiFunction<L, Double, L> with) {
      return apply(find(name).map(text -> parse(name, text, "a number")), with);
    }

    public Applying<L> numbers(String name, BiFunction<L, double[], L> with) {
      return apply(find(name).map(text -> parseList(name, text)), with);
    }

    public Applying<L> toggle(String name, BiFunction<L, Boolean, L> with) {
      return apply(oneOf(name, SWITCH).map(Boolean::valueOf), with);
    }

    public <E extends Enum<E>> Applying<L> constant(
        String name, Class<E> type, BiFunction<L, E, L> with) {
      return apply(indexIn(name, namesOf(type)).map(index -> type.getEnumConstants()[index]), with);
    }

    public Applying<L> seed(BiFunction<L, Long, L> with) {
      return whole(SharedOptions.SEED, (given, seed) -> with.apply(given, seed.longValue()));
    }

    public Applying<L> threads(BiFunction<L, Integer, L> with) {
      return whole(SharedOptions.THREADS, with);
    }

    public L learner() {
      return learner;
    }

    private <V> Applying<L> apply(Optional<V> value, BiFunction<L, V, L> with) {
      return value.map(given -> new Applying<>(with.apply(learner, given))).orElse(this);
    }
  }
}
