package org.jelboost.cli.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jelboost.InvalidInputException;

/** Words that options and messages share. */
public final class Words {
  private Words() {}

  /** For example {@code 1 row} or {@code 2,500 rows}. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** The names of {@code options} as a user types them: in lower case, with hyphens. */
  public static List<String> typed(List<?> options) {
    return options.stream().map(option -> hyphenated(option.toString())).toList();
  }

  /** The option that {@code text} names, as the value of {@code setting}. */
  public static <T> T choice(String setting, List<T> options, String text) {
    int chosen = typed(options).indexOf(hyphenated(text));
    if (chosen < 0) {
      throw new InvalidInputException(
          "%s must be one of %s, but is '%s'"
              .formatted(setting, String.join(", ", typed(options)), text));
    }
    return options.get(chosen);
  }

  private static String hyphenated(String text) {
    return text.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Runs {@code work}, putting {@code where} before the message of any complaint about input. */
  public static <T> T prefixed(String where, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(where + ": " + e.getMessage(), e);
    }
  }
}
