package org.jelboost.cli.internal.learner;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.Words;

/**
 * One {@code name=value} of a learner. It only parses the value; the learner checks its range.
 *
 * @param values what the value looks like, for the help
 */
record Setting<L>(String name, String values, BiFunction<L, String, L> apply) {
  static <L> Setting<L> whole(String name, BiFunction<L, Integer, L> with) {
    return parsed(name, "N", "a whole number", Integer::valueOf, with);
  }

  static <L> Setting<L> seed(BiFunction<L, Long, L> with) {
    return parsed("seed", "N", "a whole number", Long::valueOf, with);
  }

  static <L> Setting<L> number(String name, BiFunction<L, Double, L> with) {
    return parsed(name, "X", "a number", Double::valueOf, with);
  }

  static <L> Setting<L> numbers(String name, BiFunction<L, double[], L> with) {
    return parsed(
        name,
        "X,X,...",
        "a list of numbers",
        text -> Arrays.stream(text.split("[,; ]+", -1)).mapToDouble(Double::parseDouble).toArray(),
        with);
  }

  static <L> Setting<L> flag(String name, BiFunction<L, Boolean, L> with) {
    return oneOf(name, List.of(true, false), with);
  }

  /** A choice among {@code options}, each named by its text in lower case with hyphens. */
  static <L, T> Setting<L> oneOf(String name, List<T> options, BiFunction<L, T, L> with) {
    return new Setting<>(
        name,
        String.join("|", Words.typed(options)),
        (learner, text) -> with.apply(learner, Words.choice(name, options, text)));
  }

  private static <L, T> Setting<L> parsed(
      String name,
      String values,
      String expected,
      Function<String, T> parse,
      BiFunction<L, T, L> with) {
    return new Setting<>(
        name,
        values,
        (learner, text) -> {
          try {
            return with.apply(learner, parse.apply(text));
          } catch (NumberFormatException e) {
            throw new InvalidInputException(
                "%s must be %s, but is '%s'".formatted(name, expected, text), e);
          }
        });
  }

  @Override
  public String toString() {
    return name + "=" + values;
  }
}
