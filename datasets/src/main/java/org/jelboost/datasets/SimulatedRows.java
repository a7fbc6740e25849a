package org.jelboost.datasets;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/** What the simulations share: features named x1, x2 and so on, drawn a row at a time. */
final class SimulatedRows {
  private SimulatedRows() {}

  static Schema schema(int features, Column target) {
    List<Column> columns =
        IntStream.rangeClosed(1, features).mapToObj(i -> Column.numeric("x" + i)).toList();
    return Schema.of(columns, target);
  }

  /** {@code draw} fills in the features and then the target of one row. */
  static Table sample(
      Schema schema, int rows, long seed, BiConsumer<UniformRandomProvider, double[]> draw) {
    Checks.atLeast("rows", rows, 1);
    // Derived, so that a learner or a split given the same seed does not replay these draws.
    UniformRandomProvider random = Seeds.stream(Seeds.derive(seed, "simulation".hashCode()));
    TableBuilder table = Table.builder(schema);
    double[] cells = new double[schema.columns().size()];
    for (int row = 0; row < rows; row++) {
      draw.accept(random, cells);
      table.addRow(cells);
    }
    return table.build();
  }

  static double normal(UniformRandomProvider random) {
    return ZigguratSampler.NormalizedGaussian.of(random).sample();
  }
}
