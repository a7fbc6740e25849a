package org.jelboost.smile;

import java.io.Serial;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.model.Learner;

/** Quantile regression on numeric arrays, in which NaN is a missing value. */
public final class ArrayRegression extends QuantileRegression<double[]> {
  @Serial private static final long serialVersionUID = 1;

  private ArrayRegression(QuantileModel core) {
    super(core);
  }

  /** Fits {@link QuantileBoost} or {@link LinearQuantile}. */
  public static ArrayRegression fit(double[][] x, double[] y, Learner<QuantileModel> learner) {
    return fit(x, y, ArrayDesign.of(x), learner);
  }

  /** Fits a learner to all or some of the rows of a design. */
  public static ArrayRegression fit(
      double[][] x, double[] y, ArrayDesign design, Learner<QuantileModel> learner) {
    return new ArrayRegression(
        learner.fit(design.features(x).withTarget(Column.numeric(Matrices.TARGET), y)));
  }

  @Override
  Row row(double[] x) {
    return Matrices.row(x, core());
  }
}
