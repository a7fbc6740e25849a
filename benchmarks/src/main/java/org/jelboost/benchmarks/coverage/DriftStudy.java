package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.stats.drift.ColumnDrift;
import org.jelboost.stats.drift.Drift;

/** How often the drift test raises an alarm, and how often the interval of a size covers it. */
final class DriftStudy {
  private static final int COLUMNS = 10;
  private static final List<String> LEVELS = List.of("a", "b", "c", "d", "e", "f");

  /** The kinds of column, which take turns. The last one is nominal. */
  private static final List<Law> KINDS =
      List.of(
          Law.STANDARD,
          Law.cauchy(0),
          random -> random.nextInt(20) == 0 ? 1 : 0,
          random -> random.nextInt(5) == 0 ? Double.NaN : random.nextInt(10),
          random -> Math.min(random.nextInt(LEVELS.size()), random.nextInt(LEVELS.size())));

  private DriftStudy() {}

  static void print(Simulation simulation) {
    Simulation fewer = simulation.withRuns(simulation.runs() / 4);
    MarkdownTable table =
        MarkdownTable.start(
            "Drift among "
                + COLUMNS
                + " mixed columns at adjusted p ≤ 0.05, "
                + fewer.runs()
                + " runs",
            "Rows",
            "Shift of one normal column",
            "Any false alarm, %",
            "That column found, %",
            "Its size covered, %");
    row(table, fewer, 100, 100, 0);
    row(table, fewer, 200, 20, 0);
    row(table, fewer, 100, 100, 0.5);
    row(table, fewer, 100, 100, 1);
  }

  private static void row(
      MarkdownTable table, Simulation simulation, int before, int after, double shift) {
    String rows = before + ", " + after;
    double truth = 1 - meanDistance(0) / meanDistance(shift);
    double[] rates =
        simulation.means(
            rows + shift,
            random -> {
              List<ColumnDrift> columns =
                  Drift.withDefaults()
                      .withSeed(random.nextLong())
                      .withThreads(1)
                      .of(draw(random, before, 0), draw(random, after, shift))
                      .columns();
              ColumnDrift first =
                  columns.stream()
                      .filter(column -> column.name().equals("0"))
                      .findAny()
                      .orElseThrow();
              double leastUnchanged =
                  columns.stream()
                      .filter(column -> shift == 0 || !column.name().equals("0"))
                      .mapToDouble(ColumnDrift::adjustedPValue)
                      .min()
                      .orElseThrow();
              return new double[] {
                TargetTable.rejects(leastUnchanged),
                TargetTable.rejects(first.adjustedPValue()),
                Trial.of(first.size(), truth).covers(truth) ? 100 : 0
              };
            });
    table.row(rows, fixed(shift, 1), fixed(rates[0], 1), fixed(rates[1], 1), fixed(rates[2], 1));
  }

  /** E|X − Y| for unit normals that are {@code shift} apart. */
  private static double meanDistance(double shift) {
    double z = shift / Math.sqrt(2);
    return 2 * Math.sqrt(2) * Law.PHI.density(z)
        + shift * (2 * Law.PHI.cumulativeProbability(z) - 1);
  }

  private static Table draw(UniformRandomProvider random, int rows, double shift) {
    List<Column> columns = new ArrayList<>();
    double[][] cells = new double[COLUMNS][];
    for (int index = 0; index < COLUMNS; index++) {
      int kind = index % KINDS.size();
      String name = Integer.toString(index);
      columns.add(kind == KINDS.size() - 1 ? Column.nominal(name, LEVELS) : Column.numeric(name));
      cells[index] = (index == 0 ? Law.normal(shift, 1) : KINDS.get(kind)).sample(random, rows);
    }
    return Table.ofColumns(Schema.of(columns), cells);
  }
}
