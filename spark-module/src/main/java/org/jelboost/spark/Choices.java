package org.jelboost.spark;

import java.util.List;
import java.util.Optional;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.jelboost.internal.setting.ChoiceWords;

/** Reads Spark ML parameters, which hold strings where core has enums. */
final class Choices {
  private Choices() {}

  /** The value that the user set. Without one, core's default applies. */
  static <T> Optional<T> chosen(Params owner, Param<T> param) {
    return owner.isSet(param) ? Optional.of(owner.getOrDefault(param)) : Optional.empty();
  }

  /** The column that a parameter names. As in Spark, "" names none. */
  static Optional<String> chosenColumn(Params owner, Param<String> param) {
    return chosen(owner, param).filter(name -> !name.isEmpty());
  }

  /** The constant that a parameter names in lower case, with hyphens. */
  static <E extends Enum<E>> Optional<E> chosen(Params owner, Param<String> param, Class<E> type) {
    return chosen(owner, param)
        .map(text -> ChoiceWords.choice(param.name(), List.of(type.getEnumConstants()), text));
  }
}
