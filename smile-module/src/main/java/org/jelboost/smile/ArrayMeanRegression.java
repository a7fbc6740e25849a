package org.jelboost.smile;

import java.io.Serial;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.MeanModel;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.model.Learner;

/** The conditional mean on numeric arrays, in which NaN is a missing value. */
public final class ArrayMeanRegression extends MeanRegression<double[]> {
  @Serial private static final long serialVersionUID = 1;

  private ArrayMeanRegression(MeanModel core) {
    super(core);
  }

  /** Fits {@link MeanBoost}. */
  public static ArrayMeanRegression fit(double[][] x, double[] y, Learner<MeanModel> learner) {
    return fit(x, y, ArrayDesign.of(x), learner);
  }

  /** Fits a learner to all or some of the rows of a design. */
  public static ArrayMeanRegression fit(
      double[][] x, double[] y, ArrayDesign design, Learner<MeanModel> learner) {
    return new ArrayMeanRegression(
        learner.fit(design.features(x).withTarget(Column.numeric(Matrices.TARGET), y)));
  }

  @Override
  Row row(double[] x) {
    return Matrices.row(x, core());
  }
}
