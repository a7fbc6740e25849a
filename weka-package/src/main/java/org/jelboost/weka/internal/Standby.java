package org.jelboost.weka.internal;

import weka.core.OptionHandler;
import weka.core.Utils;

/**
 * What a getter returns for a part of Weka that nobody has chosen. Setting a part selects it, and
 * Weka's editors set whatever they got even on Cancel, so these must be told from a real choice.
 */
public interface Standby extends OptionHandler {
  /** A new object of the class of Weka that this stands for. */
  OptionHandler plain();

  /** Whether {@code given} is merely a copy of the standby {@code held}. */
  static boolean isHandedBack(Object given, Object held) {
    return given instanceof Standby && Utils.toCommandLine(given).equals(Utils.toCommandLine(held));
  }

  /** {@code part} itself, or in place of a standby, Weka's own class with the same options. */
  static <T> T chosen(Class<T> type, T part) {
    if (!(part instanceof Standby standby)) {
      return part;
    }
    OptionHandler plain = standby.plain();
    return WekaCalls.unchecked(
        type.getSimpleName(),
        () -> {
          plain.setOptions(standby.getOptions());
          return type.cast(plain);
        });
  }
}
