package org.jelboost.cli.internal.input;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.evaluation.Measures;
import org.jelboost.internal.Checks;

/** Finds the classes that a user names. */
public final class UserLabels {
  private UserLabels() {}

  /** The level of {@code target} that {@code label} means, so {@code 1} for {@code 1.0}. */
  public static String resolve(Column target, String label) {
    int index = Labels.indexOf(target, label);
    if (index < 0) {
      // Weka's predictions write a class with its number, as in 2:yes.
      index = Labels.indexOf(target, label.replaceFirst("^\\d+:", ""));
    }
    if (index < 0) {
      throw new InvalidInputException(
          "there is no class '%s'; the classes are %s"
              .formatted(label, Checks.listed(target.levels())));
    }
    return target.levels().get(index);
  }

  /**
   * The measures with the classes that the user named spelt as {@code input} has them, or with the
   * order of a bundled set if none were named.
   */
  public static Measures resolve(Measures asked, Input input) {
    Column target = input.table().schema().target();
    if (asked.positive().isEmpty() && asked.order().isEmpty()) {
      boolean isOrdered = Set.copyOf(input.classOrder()).equals(Set.copyOf(target.levels()));
      return isOrdered ? asked.withOrder(input.classOrder()) : asked;
    }
    Function<String, String> spelt =
        label -> input.about(target.name(), () -> resolve(target, label));
    Measures ordered = asked.withOrder(asked.order().stream().map(spelt).toList());
    return asked.positive().map(spelt).map(ordered::withPositive).orElse(ordered);
  }

  /** A line that gives the order of three or more classes; otherwise none. */
  public static Stream<String> headings(Measures measures) {
    return measures.order().size() > 2
        ? Stream.of("order: " + String.join(" < ", measures.order()))
        : Stream.empty();
  }
}
