package org.jelboost.cli.internal.compute;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.UserLabels;
import org.jelboost.data.Column;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.roc.Scores;

/**
 * Which classes are set against which.
 *
 * @param positive the class set against the rest; empty if there are many and none was named
 * @param order the classes from lowest to highest; empty if they have no order
 */
public record ClassRoles(Optional<String> positive, List<String> order) {
  /** What the user named, completed for a target whose levels have these {@code sizes}. */
  ClassRoles settledOn(Column target, double[] sizes) {
    List<String> rising = order.stream().map(label -> UserLabels.resolve(target, label)).toList();
    Optional<String> chosen = positive.map(label -> UserLabels.resolve(target, label));
    if (chosen.isEmpty() && rising.size() == 2) {
      chosen = Optional.of(rising.get(1));
    }
    if (chosen.isEmpty()
        && rising.isEmpty()
        && Arrays.stream(sizes).filter(size -> size > 0).count() <= 2) {
      chosen = Optional.of(PositiveLabel.of(target.levels(), sizes));
    }
    return new ClassRoles(chosen, rising);
  }

  /** These roles, with the order of a bundled set if the user named neither. */
  ClassRoles orThoseOf(Input input) {
    boolean applies =
        isEmpty()
            && Set.copyOf(input.classOrder())
                .equals(Set.copyOf(input.table().schema().target().levels()));
    return applies ? new ClassRoles(positive, input.classOrder()) : this;
  }

  public boolean isEmpty() {
    return positive.isEmpty() && order.isEmpty();
  }

  boolean hasSurface() {
    return order.size() > 2;
  }

  Scores applyTo(Scores scores) {
    Scores ordered = order.isEmpty() ? scores : scores.withOrder(order);
    return positive.map(ordered::withPositive).orElse(ordered);
  }

  /** A line that gives the order of three or more classes; otherwise none. */
  Stream<String> headings() {
    return hasSurface() ? Stream.of("order: " + String.join(" < ", order)) : Stream.empty();
  }
}
