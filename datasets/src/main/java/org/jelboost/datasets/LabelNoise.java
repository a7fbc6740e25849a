package org.jelboost.datasets;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/** Mislabels rows on purpose, to measure how a learner copes. */
public final class LabelNoise {
  private LabelNoise() {}

  /**
   * The table with a wrong label on {@code share} of its labelled rows, rounded to the nearest row.
   * The rows are chosen at random, and each gets one of the other classes that have rows.
   *
   * @throws InvalidInputException unless the target is nominal, with rows of two classes or more
   */
  public static Table flip(Table table, double share, long seed) {
    Checks.require(share >= 0 && share <= 1, "share", share, "in [0, 1]");
    Column target = table.schema().target();
    double[] labels = table.target().toArray();
    int[] rows = IntStream.range(0, labels.length).filter(i -> !Double.isNaN(labels[i])).toArray();
    double[] classes =
        Arrays.stream(rows).mapToDouble(i -> labels[i]).distinct().sorted().toArray();
    if (!target.isNominal() || classes.length < 2) {
      throw new InvalidInputException(
          "flipping labels needs two classes or more, but the target '%s' %s"
              .formatted(
                  target.name(), target.isNominal() ? "has " + classes.length : "is numeric"));
    }
    // Derived, so that the rows are unrelated to those of a split with the same seed.
    UniformRandomProvider random = Seeds.stream(Seeds.derive(seed, "label noise".hashCode()));
    ArraySampler.shuffle(random, rows);
    for (int row : Arrays.copyOf(rows, (int) Math.round(share * rows.length))) {
      int other = Arrays.binarySearch(classes, labels[row]) + random.nextInt(1, classes.length);
      labels[row] = classes[other % classes.length];
    }
    return table.withTarget(target, labels);
  }
}
