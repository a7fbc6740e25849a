package org.jelboost.smile;

import java.io.Serial;
import org.jelboost.data.Row;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Learner;

/**
 * A classifier of numeric arrays, in which NaN is a missing value.
 *
 * @param <M> core's model
 */
public final class ArrayClassifier<M extends ClassificationModel>
    extends SmileClassifier<double[], M> {
  @Serial private static final long serialVersionUID = 1;

  private ArrayClassifier(M core, Classes classes) {
    super(core, classes);
  }

  /** Fits a learner such as {@code ProbitBoost.withDefaults()} to rows with any integer labels. */
  public static <M extends ClassificationModel> ArrayClassifier<M> fit(
      double[][] x, int[] y, Learner<M> learner) {
    return fit(x, y, ArrayDesign.of(x), learner);
  }

  /** Fits a learner to all or some of the rows of a design. */
  public static <M extends ClassificationModel> ArrayClassifier<M> fit(
      double[][] x, int[] y, ArrayDesign design, Learner<M> learner) {
    Classes classes = Classes.of(Matrices.TARGET, y);
    return new ArrayClassifier<>(learner.fit(classes.label(design.features(x), y)), classes);
  }

  @Override
  Row row(double[] x) {
    return Matrices.row(x, core());
  }
}
