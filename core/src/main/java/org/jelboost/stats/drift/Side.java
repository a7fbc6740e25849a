package org.jelboost.stats.drift;

import java.util.Arrays;
import java.util.List;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.PairMeans;

/** One of the two tables, with its rows counted by their weights. */
final class Side {
  private final Table table;
  private final double[] counts;
  private final double cases;

  /** Messages call it "the {@code ordinal} table". */
  Side(Table table, String ordinal) {
    this.table = table;
    counts = Checks.wholeWeights(table.weights());
    cases = Arrays.stream(counts).sum();
    Checks.require(
        cases >= PairMeans.LEAST_CASES,
        "the number of rows in the " + ordinal + " table",
        cases,
        "at least 3");
  }

  Table table() {
    return table;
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
    for (int i = 0; i < cells.storedCount(); i++) {
      if (Double.isNaN(cells.storedValue(i))) {
        missing += counts[cells.storedRow(i)];
      }
    }
    return missing / cases;
  }

  CompleteRows complete(double[] cells) {
    return CompleteRows.counted(counts, cells);
  }

  /** Each cell as often as its row's weight says. */
  double[] repeated(double[] cells) {
    double[] repeated = new double[(int) cases];
    for (int row = 0, from = 0; row < cells.length; from += (int) counts[row++]) {
      Arrays.fill(repeated, from, from + (int) counts[row], cells[row]);
    }
    return repeated;
  }
}
