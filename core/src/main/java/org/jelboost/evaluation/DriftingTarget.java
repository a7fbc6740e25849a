package org.jelboost.evaluation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Remedies;
import org.jelboost.internal.Stretches;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Vectors;

/** Notices a target that moves with time, where rows are not held out in time order. */
final class DriftingTarget {
  private static final int STRETCHES = 8;
  private static final int LEAST_ROWS = 40;
  private static final int MOST_ROWS = 20_000;

  /** The stretches of time must explain this share of the target's variation, and surely so. */
  private static final double LEAST_EXPLAINED = 0.04;

  private static final double CHANCE = 1e-4;

  /** Test rows are not the future if more than this share precede the last training row. */
  private static final double MOST_EARLY = 0.1;

  /** Such a date is a property of the individual, and not the time of the row. */
  private static final Pattern BIRTH = Pattern.compile("(?i).*(birth|born).*|(.*[ _.-])?dob");

  private static final Pattern CLOCK =
      Pattern.compile("(?i)t|time|(.*[ _.-])?(date|time[ _]?stamp|datetime|epoch)");
  private static final Pattern STEP =
      Pattern.compile(
          "(?i)(.*[ _.-])?(time|step|period|year|quarter|month|week|day|hour|minute|second)s?");

  private DriftingTarget() {}

  static Optional<String> within(Table table) {
    return warning(table, column -> true);
  }

  static Optional<String> between(Table training, Table test) {
    return warning(
        training,
        column ->
            test.schema().indexOf(column.name()) >= 0
                && areMixed(training.cells(column.name()), test.cells(column.name())));
  }

  private static boolean areMixed(Cells training, Cells test) {
    double last =
        Arrays.stream(training.toArray()).filter(Double::isFinite).max().orElse(Double.NaN);
    return Arrays.stream(test.toArray()).filter(time -> time < last).count()
        > MOST_EARLY * test.size();
  }

  private static Optional<String> warning(Table table, Predicate<Column> isIgnored) {
    return table.schema().features().stream()
        .filter(column -> table.schema().hasTarget() && isTime(column, table))
        .filter(isIgnored)
        .filter(column -> drifts(table, table.cells(column.name())))
        .findFirst()
        .map(
            column ->
                "the target drifts along '%s', and rows are held out without regard to it, so a model looks better than it will be on later rows; if those are what it is for, %s"
                    .formatted(column.name(), Remedies.TIME_COLUMN));
  }

  /** A date, or a number that is named for time and ticks on from row to row. */
  private static boolean isTime(Column column, Table table) {
    if (column.isDate()) {
      return !BIRTH.matcher(column.name()).matches();
    }
    boolean isClock = CLOCK.matcher(column.name()).matches();
    if (column.isNominal()
        || table.rowCount() < LEAST_ROWS
        || !(isClock || STEP.matcher(column.name()).matches())) {
      return false;
    }
    double[] cells = table.cells(column.name()).toArray();
    double usual = (cells[cells.length - 1] - cells[0]) / (cells.length - 1);
    double[] steps = Vectors.of(cells.length - 1, row -> (cells[row + 1] - cells[row]) / usual);
    // Hours or days are as often a duration by which the file was sorted, but then they are uneven.
    return Arrays.stream(steps).allMatch(step -> step > 0)
        && (isClock
            || Arrays.stream(steps).filter(step -> Math.abs(step - 1) > 0.25).count()
                <= steps.length / 10);
  }

  /** An analysis of variance, by stretches of time, of the target's ranks or of its classes. */
  private static boolean drifts(Table table, Cells times) {
    int stride = (table.rowCount() - 1) / MOST_ROWS + 1;
    int[] rows =
        IntStream.range(0, table.rowCount())
            .filter(row -> row % stride == 0 && Double.isFinite(times.get(row)))
            .toArray();
    if (rows.length < LEAST_ROWS) {
      return false;
    }
    Stretches cutter =
        new Stretches(Arrays.stream(rows).mapToDouble(row -> times.get(row) + 0.0).toArray());
    int count = Math.min(STRETCHES, cutter.distinctTimes());
    if (count < 3) {
      return false;
    }
    int[] stretches = cutter.ofRows(cutter.starts(count, 0));
    double[] targets = Arrays.stream(rows).mapToDouble(table.target()::get).toArray();
    Ranks ranks = Ranks.of(targets);
    double explained =
        table.schema().target().isNominal()
            ? explained(Vectors.filled(rows.length, 1), ranks.groups(), stretches)
            : explained(ranks.signSums(), new int[rows.length], stretches);
    double ratio = explained / Math.max(0, 1 - explained) * (rows.length - count) / (count - 1);
    return explained >= LEAST_EXPLAINED
        && FDistribution.of(count - 1, rows.length - count).survivalProbability(ratio) < CHANCE;
  }

  /** The share of the variance between stretches, of vectors that have one value on one axis. */
  private static double explained(double[] values, int[] axes, int[] stretches) {
    double[] overall = new double[Arrays.stream(axes).max().orElseThrow() + 1];
    double[][] sums = new double[STRETCHES][overall.length];
    int[] sizes = new int[STRETCHES];
    for (int i = 0; i < values.length; i++) {
      overall[axes[i]] += values[i];
      sums[stretches[i]][axes[i]] += values[i];
      sizes[stretches[i]]++;
    }
    double ofMean = Vectors.dot(overall, overall) / values.length;
    double between =
        Vectors.sum(STRETCHES, s -> Vectors.dot(sums[s], sums[s]) / Math.max(1, sizes[s]));
    return (between - ofMean) / (Vectors.dot(values, values) - ofMean);
  }
}
