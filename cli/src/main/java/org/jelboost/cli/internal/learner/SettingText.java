package org.jelboost.cli.internal.learner;

import java.util.Arrays;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.setting.Setting;

/** How a setting's value is written on the command line. */
final class SettingText {
  private SettingText() {}

  /** For the help, such as {@code rounds=N}. */
  static String synopsis(Setting<?> setting) {
    String values =
        switch (setting.type()) {
          case WHOLE, SEED -> "N";
          case NUMBER -> "X";
          case NUMBERS -> "X,X,...";
          case FLAG, CHOICE -> String.join("|", setting.choices());
          case COLUMN, COLUMNS -> "COL";
          case LABEL -> "LABEL";
        };
    return setting.name() + "=" + values;
  }

  /** Only reads the value; the setting checks its range. */
  static Object read(Setting<?> setting, String text) {
    try {
      return switch (setting.type()) {
        case WHOLE -> Integer.valueOf(text);
        case SEED -> Long.valueOf(text);
        case NUMBER -> Double.valueOf(text);
        case NUMBERS -> Arrays.stream(text.split("[,; ]+", -1)).map(Double::valueOf).toList();
        case COLUMNS -> List.of(text);
        case FLAG, CHOICE, COLUMN, LABEL -> text;
      };
    } catch (NumberFormatException e) {
      String expected =
          switch (setting.type()) {
            case NUMBER -> "a number";
            case NUMBERS -> "a list of numbers";
            default -> "a whole number";
          };
      throw new InvalidInputException(
          "%s must be %s, but is '%s'".formatted(setting.name(), expected, text), e);
    }
  }
}
