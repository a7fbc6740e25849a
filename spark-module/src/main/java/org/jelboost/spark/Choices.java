package org.jelboost.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.jelboost.InvalidInputException;

/** Reads Spark ML parameters, which hold strings where core has enums. */
final class Choices {
  private Choices() {}

  /** The value that the user set. Without one, core's default applies. */
  static <T> Optional<T> chosen(Params owner, Param<T> param) {
    return owner.isSet(param) ? Optional.of(owner.getOrDefault(param)) : Optional.empty();
  }

  /** The constant that a parameter names in lower case, with hyphens. */
  static <E extends Enum<E>> Optional<E> chosen(Params owner, Param<String> param, Class<E> type) {
    return chosen(owner, param).map(text -> constant(param.name(), text, type.getEnumConstants()));
  }

  private static <E extends Enum<E>> E constant(String parameter, String text, E[] constants) {
    List<String> names = Arrays.stream(constants).map(Choices::nameOf).toList();
    if (!names.contains(text)) {
      throw new InvalidInputException(
          "%s must be one of %s, but is '%s'".formatted(parameter, String.join(", ", names), text));
    }
    return constants[names.indexOf(text)];
  }

  private static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
