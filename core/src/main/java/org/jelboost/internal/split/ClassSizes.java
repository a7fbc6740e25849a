package org.jelboost.internal.split;

import org.jelboost.data.Cells;
import org.jelboost.data.Table;

/** How large the classes of a table are. */
public final class ClassSizes {
  private ClassSizes() {}

  /** The total weight of each level of the target; none if that is numeric. */
  public static double[] of(Table table) {
    double[] sizes = new double[table.schema().target().levels().size()];
    Cells labels = table.target();
    for (int row = 0; sizes.length > 0 && row < labels.size(); row++) {
      if (!Double.isNaN(labels.get(row))) {
        sizes[(int) labels.get(row)] += table.weight(row);
      }
    }
    return sizes;
  }
}
