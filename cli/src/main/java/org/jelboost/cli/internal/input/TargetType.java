package org.jelboost.cli.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.internal.Checks;
import org.jelboost.internal.split.ClassSizes;

/** What a learner or an option needs the target to be. */
public enum TargetType {
  CLASSES,
  NUMBERS,
  /** Whichever the data suggest. */
  EITHER;

  private static final int MOST_CLASSES_GUESSED = 10;
  private static final int MOST_CLASSES_ASKED = 100;
  private static final int LEAST_ROWS_A_CLASS_GUESSED = 5;

  /**
   * The input with a target of this type. Numbers become labels if there are two, or if they are
   * whole and few; what counts as few is stricter where nothing asks for classes.
   */
  public Input apply(Input input) {
    return apply(input, "to predict a number, use --learner quantile");
  }

  /** As {@link #apply(Input)}; {@code advice} says how to undo a guess that numbers are labels. */
  public Input apply(Input input, String advice) {
    Column target = input.table().schema().target();
    if (target.isNominal() && this == NUMBERS) {
      throw input.error(
          "a numeric target is needed, but '%s' holds the labels %s; name another with --target"
              .formatted(target.name(), Checks.listed(target.levels())));
    }
    if (target.isNominal() || this == NUMBERS) {
      return input;
    }
    double[] values = distinctTargets(input.table());
    if (!takesAsLabels(values, input.table().rowCount())) {
      if (this == CLASSES) {
        throw input.error(
            "classes are needed, but the target '%s' is numeric, with %s; name another with --target"
                .formatted(target.name(), Words.count(values.length, "different value")));
      }
      return input;
    }
    Input labelled = input.with(Labels.withNominalTarget(input.table()));
    return this == EITHER && values.length > 2
        ? labelled.withWarning(
            "the %s whole numbers in the target '%s' were read as classes; %s"
                .formatted(values.length, target.name(), advice))
        : labelled;
  }

  /** Whether the target holds labels, or numbers that could be labels. */
  public static boolean couldBeClasses(Table table) {
    return table.schema().target().isNominal()
        || CLASSES.takesAsLabels(distinctTargets(table), table.rowCount());
  }

  /** Says how the target was read, with the size of each class. */
  public static String describe(Table table) {
    Column target = table.schema().target();
    if (!target.isNominal()) {
      return "target '" + target.name() + "', read as a number";
    }
    // The sums of sampling weights mean nothing, so then rows are counted.
    double[] sizes =
        ClassSizes.of(
            table.hasSamplingWeights()
                ? table.withWeights(Arrays.stream(table.weights()).map(Math::signum).toArray())
                : table);
    List<String> classes =
        IntStream.range(0, sizes.length)
            .mapToObj(
                label ->
                    "%s (%s)".formatted(target.levels().get(label), Checks.plain(sizes[label])))
            .toList();
    return "target '%s', read as classes: %s".formatted(target.name(), Checks.listed(classes));
  }

  private boolean takesAsLabels(double[] values, int rows) {
    int most =
        this == CLASSES
            ? Math.min(MOST_CLASSES_ASKED, rows / 2)
            : Math.min(MOST_CLASSES_GUESSED, rows / LEAST_ROWS_A_CLASS_GUESSED);
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    return values.length <= 2 || (whole && values.length <= most);
  }

  private static double[] distinctTargets(Table table) {
    double[] sorted =
        Arrays.stream(table.target().toArray())
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }
}
