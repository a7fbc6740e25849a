package org.jelboost.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.internal.Checks;

/** Finds a class or a level by its name, or by the number that the name spells. */
final class Levels implements Serializable {
  private static final long serialVersionUID = 1;

  /** The keys are strings and doubles. */
  private final Map<Object, Integer> indexes = new HashMap<>();

  Levels(List<String> names) {
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      indexes.putIfAbsent(name, index);
      double number = numberIn(name);
      // Of "1" and "01", the number means the first.
      if (!Double.isNaN(number) && (!indexes.containsKey(number) || text(number).equals(name))) {
        indexes.put(number, index);
      }
    }
  }

  /** The index of a string or a double; −1 if no name stands for it. */
  int indexOf(Object value) {
    return indexes.getOrDefault(value instanceof Double number ? number + 0.0 : value, -1);
  }

  /** The index of a name from an indexer, which may spell a number in another way. */
  int matching(String name) {
    int index = indexOf(name);
    return index >= 0 ? index : indexOf(numberIn(name));
  }

  boolean hasNumbers() {
    return indexes.keySet().stream().anyMatch(Double.class::isInstance);
  }

  /** NaN if the name is no finite decimal number. */
  static double numberIn(String name) {
    if (name.isEmpty() || Character.isLetter(name.charAt(0))) {
      return Double.NaN;
    }
    try {
      double number = new BigDecimal(name).doubleValue();
      return Double.isFinite(number) ? number + 0.0 : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** A label as people write it: 1 rather than 1.0. */
  static String text(Object label) {
    return label instanceof Double number ? Checks.plain(number) : label.toString();
  }
}
