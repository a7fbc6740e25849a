package org.jelboost.smile;

import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.internal.Checks;
import org.jelboost.model.Model;

/**
 * SMILE's arrays as core's tables and rows. The features are called V1, V2 and so on, as in SMILE.
 */
final class Matrices {
  static final String TARGET = "y";

  private Matrices() {}

  static Table features(double[][] x) {
    Checks.atLeast("the number of rows", x.length, 1);
    TableBuilder builder =
        Table.builder(
            Schema.of(
                IntStream.rangeClosed(1, x[0].length)
                    .mapToObj(i -> Column.numeric("V" + i))
                    .toList()));
    for (double[] row : x) {
      builder.addRow(row);
    }
    return builder.build();
  }

  static Row row(double[] x, Model model) {
    Checks.exactly("the number of features", x.length, model.schema().features().size());
    return Row.of(x);
  }
}
