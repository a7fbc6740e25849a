package org.jelboost.cli.internal.input;

import java.util.Locale;
import java.util.function.Supplier;
import org.jelboost.InvalidInputException;

/** Phrases that messages share. */
public final class Words {
  private Words() {}

  /** For example {@code 1 row} or {@code 2,500 rows}. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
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
