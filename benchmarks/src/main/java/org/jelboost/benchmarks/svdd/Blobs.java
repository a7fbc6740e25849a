package org.jelboost.benchmarks.svdd;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;

/** Two classes in 20 independent normal columns, the hardest case for pruning by distance. */
final class Blobs {
  static final String NORMAL = "normal";

  static final int COLUMNS = 20;

  private Blobs() {}

  /** Normal rows are standard normal; the others are shifted by 1 in every column. */
  static Table sample(int normalRows, int shiftedRows, long seed) {
    return sample(normalRows, shiftedRows, 1, seed);
  }

  static Table sample(int normalRows, int shiftedRows, double shift, long seed) {
    TableBuilder builder =
        Table.builder(
            Schema.of(
                IntStream.range(0, COLUMNS).mapToObj(c -> Column.numeric("x" + c)).toList(),
                Column.nominal("class", List.of(NORMAL, "shifted"))));
    Random random = new Random(seed);
    double[] cells = new double[COLUMNS + 1];
    for (int row = 0; row < normalRows + shiftedRows; row++) {
      int label = row < normalRows ? 0 : 1;
      Arrays.setAll(cells, c -> c == COLUMNS ? label : label * shift + random.nextGaussian());
      builder.addRow(cells);
    }
    return builder.build();
  }
}
