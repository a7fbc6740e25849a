package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;

/** Tables with every kind of column, each with few enough values to be binned exactly. */
final class RandomTables {
  private static final int KINDS = 6;
  private static final List<String> LEVELS = List.of("e", "a", "d", "b", "c");

  private RandomTables() {}

  static Table mixed(int rows, int columns, Random random) {
    List<Column> features = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      String name = "x" + column;
      features.add(column % KINDS >= 4 ? Column.nominal(name, LEVELS) : Column.numeric(name));
    }
    TableBuilder builder = Table.builder(Schema.of(features));
    for (int row = 0; row < rows; row++) {
      double[] cells = new double[columns];
      for (int column = 0; column < columns; column++) {
        cells[column] = cell(column % KINDS, random);
      }
      builder.addRow(cells);
    }
    return builder.build();
  }

  private static double cell(int kind, Random random) {
    boolean sparse = kind == 2 || kind == 5;
    if (sparse && random.nextInt(30) > 0) {
      return 0;
    }
    if (kind > 0 && random.nextInt(8) == 0) {
      return Double.NaN;
    }
    if (kind == 3 && random.nextInt(5) == 0) {
      return random.nextBoolean() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    return kind >= 4 ? random.nextInt(LEVELS.size()) : (random.nextInt(11) - 5) / 3.0;
  }
}
