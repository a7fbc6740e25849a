package org.jelboost.cli.internal.input;

import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.internal.Checks;

/** Finds the classes that a user names. */
public final class UserLabels {
  private UserLabels() {}

  /** The level of {@code target} that {@code label} means, so {@code 1} for {@code 1.0}. */
  public static String resolve(Column target, String label) {
    int index = Labels.indexOf(target, label);
    if (index < 0) {
      throw new InvalidInputException(
          "there is no class '%s'; the classes are %s"
              .formatted(label, Checks.listed(target.levels())));
    }
    return target.levels().get(index);
  }
}
