package org.jelboost.internal.setting;

import java.util.List;
import java.util.Locale;
import org.jelboost.InvalidInputException;

/** Names the options of a choice as users type them: {@code LINE_SEARCH} is {@code line-search}. */
public final class ChoiceWords {
  private ChoiceWords() {}

  public static List<String> of(List<?> options) {
    return options.stream().map(option -> hyphenated(option.toString())).toList();
  }

  /** The option that {@code text} names, in either spelling, as the value of {@code setting}. */
  public static <T> T choice(String setting, List<T> options, String text) {
    int chosen = of(options).indexOf(hyphenated(text));
    if (chosen < 0) {
      throw new InvalidInputException(
          "%s must be one of %s, but is '%s'"
              .formatted(setting, String.join(", ", of(options)), text));
    }
    return options.get(chosen);
  }

  private static String hyphenated(String text) {
    return text.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
