package org.jelboost.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.jelboost.internal.RadixSort;
import org.jelboost.internal.Remedies;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.copies.NearCopies;
import org.jelboost.internal.copies.NearCopies.Neighbours;
import org.jelboost.stats.internal.Vectors;

/**
 * Notices held-out rows that have near-copies among the training rows. Ordinary tables have some,
 * so there is a warning only if nearly all rows do, or if many do and the copies tell more of their
 * targets than the next nearest rows.
 */
final class LeakingCopies {
  private static final int MOST_QUERIES = 250;
  private static final int MOST_ROWS = 20_000;
  private static final int LEAST_FOUND = 12;
  private static final double MANY = 0.25;
  private static final double NEARLY_ALL = 0.95;

  /** Copies tell more if they miss the target by at most this share of what strangers do. */
  private static final double CLOSER = 0.6;

  private static final double STANDARD_ERRORS = 2.5;

  /** With fewer sets for each class, the sets may be the classes themselves. */
  private static final int SETS_PER_CLASS = 3;

  private LeakingCopies() {}

  /** For rows that are held out of their own table. */
  static Optional<String> within(Table table) {
    Table rows = Band.of(table).cut(table);
    NearCopies finder = new NearCopies(rows);
    return warning(rows, rows, finder::ofOwnRow, "rows have near-copies among the others");
  }

  /** For test rows, whose features are matched by name. */
  static Optional<String> between(Table training, Table test) {
    Table matched =
        test.featuresFor(training.schema())
            .withTarget(training.schema().target(), test.target().toArray());
    Band band = Band.of(training);
    Table seen = band.cut(training);
    Table held = band.cut(matched);
    NearCopies finder = new NearCopies(seen);
    return warning(
        seen,
        held,
        row -> finder.of(held.row(row)),
        "test rows have near-copies among the training rows");
  }

  private static Optional<String> warning(
      Table seen, Table held, IntFunction<Neighbours> search, String finding) {
    int[] asked = sample(IntStream.range(0, held.rowCount()), MOST_QUERIES);
    List<Neighbours> near = Arrays.stream(asked).mapToObj(search).toList();
    int classes = seen.schema().hasTarget() ? seen.schema().target().levels().size() : 0;
    int[] found =
        IntStream.range(0, asked.length)
            .filter(i -> near.get(i).copies().length > 0)
            .filter(
                i ->
                    (long) SETS_PER_CLASS * classes * (near.get(i).copies().length + 1)
                        <= seen.rowCount())
            .toArray();
    double share = (double) found.length / asked.length;
    if (found.length < LEAST_FOUND || share < MANY) {
      return Optional.empty();
    }
    boolean leaks =
        seen.schema().hasTarget()
            && areCloser(
                Vectors.of(
                    found.length,
                    i -> miss(held, asked[found[i]], seen, near.get(found[i]).copies())),
                Vectors.of(
                    found.length,
                    i -> miss(held, asked[found[i]], seen, near.get(found[i]).strangers())));
    return leaks || share >= NEARLY_ALL
        ? Optional.of(
            "rows come in near-identical sets, as one patient's visits do: at least %d%% of the %s, so a model looks better than it will be on new sets; %s"
                .formatted(10 * Math.min(9, (int) (10 * share)), finding, Remedies.GROUPS))
        : Optional.empty();
  }

  private static boolean areCloser(double[] ofCopies, double[] ofStrangers) {
    double[] gains = Vectors.of(ofCopies.length, i -> ofStrangers[i] - ofCopies[i]);
    return Vectors.sum(ofCopies) < CLOSER * Vectors.sum(ofStrangers)
        && Vectors.sum(gains)
            > STANDARD_ERRORS * Vectors.deviation(gains) * Math.sqrt(gains.length);
  }

  /** How far the targets of some training rows lie from that of a held-out row, on average. */
  private static double miss(Table held, int row, Table seen, int[] others) {
    double own = held.target().get(row);
    Cells targets = seen.target();
    boolean nominal = seen.schema().target().isNominal();
    return Arrays.stream(others)
        .mapToDouble(other -> Math.abs(targets.get(other) - own))
        .map(gap -> nominal ? Math.signum(gap) : gap)
        .average()
        .orElseThrow();
  }

  private static int[] sample(IntStream rows, int most) {
    int[] all = rows.toArray();
    return all.length <= most
        ? all
        : Arrays.stream(ArraySampler.shuffle(Seeds.stream(Seeds.DEFAULT), all), 0, most)
            .sorted()
            .toArray();
  }

  /**
   * The part of a large table that is searched. A random sample would part a row from its copies,
   * so it is the rows in one range of one feature; a feature of −1 stands for all rows.
   */
  private record Band(int feature, double low, double high) {
    private static final int MOST_CANDIDATES = 32;
    private static final int PROBES = 2000;

    static Band of(Table table) {
      int rows = table.rowCount();
      Band best = new Band(-1, 0, 0);
      long mostValues = 1;
      for (int feature = 0;
          rows > MOST_ROWS && feature < Math.min(MOST_CANDIDATES, table.featureCount());
          feature++) {
        Cells cells = table.feature(feature);
        double[] sorted =
            RadixSort.sorted(
                IntStream.range(0, PROBES)
                    .mapToDouble(i -> cells.get((int) ((long) i * rows / PROBES)))
                    .filter(Double::isFinite)
                    .toArray());
        // A date differs between the visits of one patient, however alike they are.
        long values =
            table.schema().features().get(feature).isDate()
                ? 0
                : Arrays.stream(sorted).distinct().count();
        if (values > mostValues) {
          int width = (int) ((long) sorted.length * MOST_ROWS / rows);
          best =
              new Band(
                  feature,
                  sorted[(sorted.length - width) / 2],
                  sorted[(sorted.length + width) / 2]);
          mostValues = values;
        }
      }
      return best;
    }

    Table cut(Table table) {
      int[] rows =
          sample(IntStream.range(0, table.rowCount()).filter(row -> holds(table, row)), MOST_ROWS);
      return rows.length == table.rowCount() ? table : table.select(rows);
    }

    private boolean holds(Table table, int row) {
      return feature < 0
          || (table.feature(feature).get(row) >= low && table.feature(feature).get(row) <= high);
    }
  }
}
