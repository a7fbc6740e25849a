package org.jelboost.evaluation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.jelboost.internal.RadixSort;
import org.jelboost.internal.Remedies;
import org.jelboost.internal.copies.CopySurvey;
import org.jelboost.internal.copies.NearCopies;
import org.jelboost.internal.copies.NearCopies.Neighbours;

/**
 * Notices held-out rows that have near-copies among the training rows. Ordinary tables have some,
 * so there is a warning only if nearly all rows do, or if many do and the copies tell more of their
 * targets than the next nearest rows.
 */
final class LeakingCopies {
  private static final int MOST_ROWS = 20_000;
  private static final double MANY = 0.25;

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
    CopySurvey survey = CopySurvey.of(seen, held, search, CopySurvey.QUERIES);
    return survey.findsSets(MANY)
        ? Optional.of(
            "rows come in near-identical sets, as one patient's visits do: at least %d%% of the %s, so a model looks better than it will be on new sets; %s"
                .formatted(10 * Math.min(9, (int) (10 * survey.share())), finding, Remedies.GROUPS))
        : Optional.empty();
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
          CopySurvey.sample(
              IntStream.range(0, table.rowCount()).filter(row -> holds(table, row)), MOST_ROWS);
      return rows.length == table.rowCount() ? table : table.select(rows);
    }

    private boolean holds(Table table, int row) {
      return feature < 0
          || (table.feature(feature).get(row) >= low && table.feature(feature).get(row) <= high);
    }
  }
}
