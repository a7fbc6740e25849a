package org.jelboost.internal.setting;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;

/**
 * One thing that a user can set.
 *
 * @param name in the command, in Weka and in a printed model
 * @param javaName in Tribuo and Spark, and after the {@code with} of the learner's method
 * @param label in a message about its range
 * @param ranges what a number must lie in, the widest first
 * @param choices the words that name its values, if it is a choice or a flag
 * @param <T> the class of its values
 */
public record Setting<T>(
    String name,
    String javaName,
    String label,
    Type type,
    List<ValueRange> ranges,
    List<String> choices,
    String help) {
  private static final Pattern HYPHEN = Pattern.compile("-(.)");

  /** What a value is. Every host switches over these, so the compiler finds where one is new. */
  public enum Type {
    WHOLE,
    SEED,
    NUMBER,
    NUMBERS,
    FLAG,
    CHOICE,
    COLUMN,
    COLUMNS,
    LABEL
  }

  static Setting<Integer> whole(String name, ValueRange range, String help) {
    return of(name, Type.WHOLE, List.of(range), List.of(), help);
  }

  static Setting<Double> number(String name, ValueRange range, String help) {
    return of(name, Type.NUMBER, List.of(range), List.of(), help);
  }

  static Setting<List<Double>> numbers(String name, ValueRange ofEach, String help) {
    return of(name, Type.NUMBERS, List.of(ofEach), List.of(), help);
  }

  static Setting<Boolean> flag(String name, String help) {
    return of(name, Type.FLAG, List.of(), List.of("true", "false"), help);
  }

  static Setting<String> choice(String name, List<String> words, String help) {
    return of(name, Type.CHOICE, List.of(), words, help);
  }

  static <T> Setting<T> any(String name, Type type, String help) {
    return of(name, type, List.of(), List.of(), help);
  }

  private static <T> Setting<T> of(
      String name, Type type, List<ValueRange> ranges, List<String> choices, String help) {
    String camel = HYPHEN.matcher(name).replaceAll(at -> at.group(1).toUpperCase(Locale.ROOT));
    return new Setting<>(name, camel, name, type, ranges, choices, help);
  }

  Setting<T> inJava(String other) {
    return new Setting<>(name, other, label, type, ranges, choices, help);
  }

  Setting<T> labelled(String other) {
    return new Setting<>(name, javaName, other, type, ranges, choices, help);
  }

  /** Also refuses the values in its range that the arithmetic cannot take. */
  Setting<T> narrowed(ValueRange range) {
    return new Setting<>(name, javaName, label, type, List.of(ranges.get(0), range), choices, help);
  }

  /** The numbers that it takes; empty if it takes any, or no numbers. */
  public Optional<ValueRange> range() {
    return ranges.stream().reduce((wide, narrow) -> narrow);
  }

  /** The help, and then the values that it takes. */
  public String description() {
    Optional<String> values =
        type == Type.CHOICE ? Optional.of(Checks.listed(choices)) : range().map(ValueRange::text);
    return help + values.map(" Values: %s."::formatted).orElse("");
  }

  public boolean takes(double number) {
    return ranges.stream().allMatch(range -> range.contains(number));
  }

  /**
   * {@code value} as this setting holds it. A choice or a flag may be given as its word, and a
   * choice as the constant of an enum.
   *
   * @throws InvalidInputException if the setting does not take the value
   */
  @SuppressWarnings("unchecked") // The factories pair each type with its class.
  public T checked(Object value) {
    return (T)
        switch (type) {
          case WHOLE -> inRange((Integer) value);
          case SEED -> (Long) value;
          case NUMBER -> inRange((Double) value);
          case NUMBERS -> ((List<?>) value).stream().map(each -> inRange((Double) each)).toList();
          case FLAG -> Boolean.valueOf(ChoiceWords.choice(name, choices, value.toString()));
          case CHOICE -> ChoiceWords.choice(name, choices, value.toString());
          case COLUMN, LABEL -> (String) value;
          case COLUMNS -> ((List<?>) value).stream().map(String.class::cast).distinct().toList();
        };
  }

  private Number inRange(Number number) {
    double value = number.doubleValue();
    ranges.forEach(range -> Checks.require(range.contains(value), label, value, range.text()));
    return number;
  }
}
