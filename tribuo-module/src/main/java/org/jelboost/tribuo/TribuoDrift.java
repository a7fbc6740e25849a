package org.jelboost.tribuo;

import java.util.List;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.stats.drift.Drift;
import org.jelboost.stats.drift.DriftReport;
import org.tribuo.Dataset;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.MutableFeatureMap;
import org.tribuo.Output;

/**
 * Finds what changed between two datasets; see {@link Drift}.
 *
 * <p>An absent feature is 0, so one that only one dataset has is compared too. Labels and events
 * are the column {@code label}, and each dimension of a regressor is a column. Where a dataset has
 * no known output, the report lists the other's as being only there.
 */
public final class TribuoDrift {
  private TribuoDrift() {}

  /** Each feature's and output's change, the largest first. */
  public static <T extends Output<T>> DriftReport of(Dataset<T> before, Dataset<T> after) {
    return of(before, after, Drift.withDefaults());
  }

  /** As {@link #of(Dataset, Dataset)}, with other settings. */
  public static <T extends Output<T>> DriftReport of(
      Dataset<T> before, Dataset<T> after, Drift settings) {
    MutableFeatureMap either = new MutableFeatureMap();
    before.getFeatureMap().forEach(feature -> either.add(feature.getName(), 0));
    after.getFeatureMap().forEach(feature -> either.add(feature.getName(), 0));
    ImmutableFeatureMap domain = new ImmutableFeatureMap(either);
    return settings.of(table(before, domain), table(after, domain));
  }

  private static <T extends Output<T>> Table table(Dataset<T> dataset, ImmutableFeatureMap domain) {
    Table table = Tables.ofFeatures(dataset.getData(), domain);
    for (OutputColumn output : OutputColumn.allOf(dataset)) {
      Table extended = output.asTargetOf(table);
      List<Column> columns = extended.schema().columns();
      List<Cells> cells = columns.stream().map(column -> extended.cells(column.name())).toList();
      table = Table.ofCells(Schema.of(columns), cells).withWeights(table.weights());
    }
    return table;
  }
}
