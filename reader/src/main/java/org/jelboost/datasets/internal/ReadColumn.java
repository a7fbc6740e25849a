package org.jelboost.datasets.internal;

import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;

/** A column with its cells. */
public record ReadColumn(Column column, Cells cells) {
  public String name() {
    return column.name();
  }

  public ReadColumn named(String other) {
    return other.equals(name()) ? this : new ReadColumn(column.withName(other), cells);
  }

  public boolean varies() {
    return firstRow(cell -> Double.compare(cell, cells.get(0)) != 0) >= 0;
  }

  /** The first row whose cell passes {@code test}, or −1. */
  public int firstRow(DoublePredicate test) {
    return IntStream.range(0, cells.size())
        .filter(row -> test.test(cells.get(row)))
        .findFirst()
        .orElse(-1);
  }

  /** The text of a cell that is not missing in a nominal column. */
  public String level(int row) {
    return column.levels().get((int) cells.get(row));
  }

  /** This nominal column as {@code other}, in which each level has the value {@code recode}. */
  public ReadColumn recoded(Column other, ToDoubleFunction<String> recode) {
    double[] values = column.levels().stream().mapToDouble(recode).toArray();
    if (IntStream.range(0, values.length).allMatch(level -> values[level] == level)) {
      return new ReadColumn(other, cells);
    }
    return new ReadColumn(other, cells.map(cell -> Double.isNaN(cell) ? cell : values[(int) cell]));
  }
}
