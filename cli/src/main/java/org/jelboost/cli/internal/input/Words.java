package org.jelboost.cli.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.setting.ChoiceWords;

/** Words that options and messages share. */
public final class Words {
  private Words() {}

  /** For example {@code 1 row} or {@code 2,500 rows}. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** The names of {@code options} as a user types them: in lower case, with hyphens. */
  public static List<String> typed(List<?> options) {
    return ChoiceWords.of(options);
  }

  /** The option that {@code text} names, as the value of {@code setting}. */
  public static <T> T choice(String setting, List<T> options, String text) {
    return ChoiceWords.choice(setting, options, text);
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
