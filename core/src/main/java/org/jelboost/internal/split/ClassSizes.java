package org.jelboost.internal.split;

import java.util.List;
import java.util.stream.IntStream;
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

  /** The labels whose size is above 0, in their order. */
  public static List<String> present(List<String> labels, double[] sizes) {
    return IntStream.range(0, sizes.length)
        .filter(label -> sizes[label] > 0)
        .mapToObj(labels::get)
        .toList();
  }
}
