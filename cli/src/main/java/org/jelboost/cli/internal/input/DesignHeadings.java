package org.jelboost.cli.internal.input;

import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;

/** The lines above a table that say what was counted. */
public final class DesignHeadings {
  private DesignHeadings() {}

  /** For example {@code 240 rows in 40 groups}. */
  public static String rows(Table table) {
    StudyDesign design = table.design();
    return Words.count(table.rowCount(), "row")
        + (design.hasGroups() ? " in " + Words.count(design.groupNames().size(), "group") : "");
  }

  /** As {@link #rows(Table)}, and by which column they are in order. */
  public static String rows(Input input) {
    return rows(input.table())
        + input.clock().map(column -> " in the order of '" + column.name() + "'").orElse("");
  }

  /** The target, and how any weights were taken. */
  public static Stream<String> targetAndWeights(Table table) {
    return Stream.concat(
        Stream.of(
            table.schema().hasTarget()
                ? TargetType.describe(table)
                : "no target: every row is normal"),
        weights(table));
  }

  /** What the intervals of these rows count, unless that is the rows themselves. */
  public static Stream<String> intervals(Input measured) {
    StudyDesign design = measured.table().design();
    String groups = Words.count(design.groupNames().size(), "group");
    Optional<String> units =
        measured
            .clock()
            .map(
                clock ->
                    "intervals count %sblocks of time, and hold for the period from %s"
                        .formatted(
                            design.hasGroups() ? groups + " and " : "", period(clock, design)))
            .or(
                () ->
                    design.hasGroups()
                        ? Optional.of("intervals count " + groups + ", not rows")
                        : Optional.empty());
    return Stream.concat(units.stream(), weights(measured.table()));
  }

  private static String period(Column clock, StudyDesign design) {
    DoubleSummaryStatistics times = Arrays.stream(design.times()).summaryStatistics();
    return time(clock, times.getMin()) + " to " + time(clock, times.getMax());
  }

  private static String time(Column clock, double cell) {
    return clock.isDate()
        ? Instant.ofEpochMilli((long) cell).toString().replace("T00:00:00Z", "")
        : Checks.plain(cell);
  }

  /** How the weights were taken and what they are worth; nothing if there are none. */
  public static Stream<String> weights(Table table) {
    if (!table.isWeighted()) {
      return Stream.empty();
    }
    if (!table.hasSamplingWeights()) {
      return Stream.of(
          String.format(
              Locale.ROOT,
              "weights taken as counts: %s stand for %,.0f cases",
              Words.count(table.rowCount(), "row"),
              Arrays.stream(table.weights()).sum()));
    }
    return Stream.of(
        "weights taken as sampling weights: %s, with an effective size of %s"
            .formatted(rows(table), effectiveSizes(table)));
  }

  private static String effectiveSizes(Table table) {
    if (!table.schema().hasTarget() || !table.schema().target().isNominal()) {
      return effectiveSize(table, row -> true);
    }
    List<String> labels = table.schema().target().levels();
    Cells classes = table.target();
    return Checks.listed(
        IntStream.range(0, labels.size())
            .mapToObj(
                label ->
                    "%s for '%s'"
                        .formatted(
                            effectiveSize(table, row -> classes.get(row) == label),
                            labels.get(label)))
            .toList());
  }

  private static String effectiveSize(Table table, IntPredicate chosen) {
    int[] groups = table.design().groups();
    double[] ofUnit = new double[table.rowCount()];
    IntStream.range(0, ofUnit.length)
        .filter(chosen)
        .forEach(row -> ofUnit[groups.length > 0 ? groups[row] : row] += table.weight(row));
    return String.format(Locale.ROOT, "%,.1f", RowWeights.effectiveSize(ofUnit));
  }
}
