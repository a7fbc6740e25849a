package org.jelboost.stats.drift;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Stretches;
import org.jelboost.internal.loss.Residuals;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.PairMeans;
import org.jelboost.stats.internal.Sampling;
import org.jelboost.stats.internal.Vectors;

/**
 * One of the two tables, as cases. An independent row of count k is k cases; under any other
 * sampling a row of positive weight is one case, with that weight.
 */
final class Side {
  private final Table table;
  private final String ordinal;
  private final Sampling sampling;
  private final double[] counts;
  private final double cases;

  /** Messages call it "the {@code ordinal} table". */
  Side(Table table, String ordinal) {
    this.table = table;
    this.ordinal = ordinal;
    sampling = Sampling.of(table);
    counts = sampling.counts(table.weights());
    cases = Vectors.sum(counts.length, this::casesOf);
    Checks.require(
        cases >= PairMeans.LEAST_CASES,
        "the number of rows in the " + ordinal + " table",
        cases,
        "at least 3");
  }

  Table table() {
    return table;
  }

  boolean isPlain() {
    return sampling.isPlain();
  }

  double cases() {
    return cases;
  }

  List<String> names() {
    return table.schema().columns().stream().map(Column::name).toList();
  }

  boolean has(String name) {
    Schema schema = table.schema();
    return schema.indexOf(name) >= 0 || (schema.hasTarget() && schema.target().name().equals(name));
  }

  double missingShare(String name) {
    Cells cells = table.cells(name);
    double missing = 0;
    double total = 0;
    for (double count : counts) {
      total += count;
    }
    for (int i = 0; i < cells.storedCount(); i++) {
      if (Double.isNaN(cells.storedValue(i))) {
        missing += counts[cells.storedRow(i)];
      }
    }
    return missing / total;
  }

  CompleteRows complete(double[] cells) {
    return CompleteRows.counted(counts, cells);
  }

  /** Each row's cell, once for each of its cases. */
  double[] cases(double[] cells) {
    double[] repeated = new double[(int) cases];
    for (int row = 0, from = 0; row < cells.length; from += (int) casesOf(row++)) {
      Arrays.fill(repeated, from, from + (int) casesOf(row), cells[row]);
    }
    return repeated;
  }

  /** The cases' weights, with a mean of 1. */
  double[] caseWeights() {
    double mean = Vectors.sum(counts) / cases;
    return cases(Vectors.of(counts.length, row -> isPlain() ? 1 : counts[row] / mean));
  }

  /** Finite cells that are spread as the weights say: the cases, or as many of their quantiles. */
  double[] numbers(double[] cells) {
    double[] all = cases(cells);
    int[] finite = IntStream.range(0, all.length).filter(i -> Double.isFinite(all[i])).toArray();
    double[] numbers = Vectors.gather(all, finite);
    return isPlain() || finite.length == 0
        ? numbers
        : Residuals.quantiles(
            numbers,
            Vectors.gather(caseWeights(), finite),
            Vectors.of(finite.length, i -> (i + 0.5) / finite.length));
  }

  /**
   * Each case's unit: its group, or else its block of time, or else itself. Only groups' names can
   * be the other table's too.
   */
  List<String> unitNames() {
    StudyDesign design =
        table
            .design()
            .select(IntStream.range(0, counts.length).filter(row -> counts[row] > 0).toArray());
    if (design.hasGroups()) {
      return Arrays.stream(design.groups())
          .mapToObj(group -> "group " + design.groupNames().get(group))
          .toList();
    }
    IntStream units =
        design.hasTimes()
            ? Arrays.stream(new Stretches(design.times()).usualBlocks())
            : IntStream.range(0, (int) cases);
    return units.mapToObj(unit -> ordinal + unit).toList();
  }

  private double casesOf(int row) {
    return isPlain() ? counts[row] : Math.signum(counts[row]);
  }
}
