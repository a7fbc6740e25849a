package org.jelboost.boost;

import java.util.Arrays;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.model.WeakModel;

/** The weighted least-squares stump, by trying every threshold: the oracle for the engine. */
record ExactStump(int feature, double threshold, double left, double right, boolean votes)
    implements WeakModel {

  static ExactStump fit(Table table, double[] responses, double[] weights, boolean votes) {
    ExactStump best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int feature = 0; feature < table.featureCount(); feature++) {
      double[] cells = table.feature(feature).toArray();
      for (double threshold : Arrays.stream(cells).sorted().distinct().toArray()) {
        double[] sums = new double[2];
        double[] totals = new double[2];
        for (int row = 0; row < cells.length; row++) {
          sums[cells[row] <= threshold ? 0 : 1] += weights[row] * responses[row];
          totals[cells[row] <= threshold ? 0 : 1] += weights[row];
        }
        double score = sums[0] * sums[0] / totals[0] + sums[1] * sums[1] / totals[1];
        if (score > bestScore) {
          bestScore = score;
          best =
              new ExactStump(feature, threshold, sums[0] / totals[0], sums[1] / totals[1], votes);
        }
      }
    }
    return best;
  }

  /** As a weak learner. */
  static WeakModel fit(Table table) {
    boolean votes = table.schema().target().isNominal();
    double[] responses =
        Arrays.stream(table.target().toArray()).map(y -> votes ? 2 * y - 1 : y).toArray();
    return fit(table, responses, table.weights(), votes);
  }

  @Override
  public double predict(Row row) {
    double value = row.value(feature) <= threshold ? left : right;
    return votes ? Math.signum(value) : value;
  }
}
