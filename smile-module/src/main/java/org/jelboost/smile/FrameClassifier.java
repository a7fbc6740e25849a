package org.jelboost.smile;

import java.io.Serial;
import org.jelboost.data.Row;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Learner;
import smile.classification.DataFrameClassifier;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.formula.Formula;
import smile.data.type.StructType;

/**
 * A classifier of data frames. Nominal and text columns are split as categories, ordinal ones by
 * their order, and null is a missing value. A row whose response is null has no class.
 *
 * @param <M> core's model
 */
public final class FrameClassifier<M extends ClassificationModel> extends SmileClassifier<Tuple, M>
    implements DataFrameClassifier {
  @Serial private static final long serialVersionUID = 1;

  private final Predictors predictors;

  private FrameClassifier(M core, Classes classes, Predictors predictors) {
    super(core, classes);
    this.predictors = predictors;
  }

  /**
   * Fits a learner such as {@code ProbitBoost.withDefaults()} to an integer or categorical
   * response.
   */
  public static <M extends ClassificationModel> FrameClassifier<M> fit(
      Formula formula, DataFrame data, Learner<M> learner) {
    return fit(formula, data, FrameDesign.of(data), learner);
  }

  /** Fits a learner to a frame that has the columns of a design. */
  public static <M extends ClassificationModel> FrameClassifier<M> fit(
      Formula formula, DataFrame data, FrameDesign design, Learner<M> learner) {
    Predictors predictors = Predictors.of(design.hiddenFrom(formula, data), data);
    FrameColumn y = predictors.response(data);
    Classes classes = Classes.of(y);
    return new FrameClassifier<>(
        learner.fit(classes.label(design.features(predictors, data), Classes.labelsIn(y))),
        classes,
        predictors);
  }

  @Override
  Row row(Tuple x) {
    return predictors.row(x, core());
  }

  @Override
  public Formula formula() {
    return predictors.unbound();
  }

  @Override
  public StructType schema() {
    return predictors.schema();
  }
}
