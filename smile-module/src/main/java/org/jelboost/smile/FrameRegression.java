package org.jelboost.smile;

import java.io.Serial;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Row;
import org.jelboost.model.Learner;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.formula.Formula;
import smile.data.type.StructType;
import smile.regression.DataFrameRegression;

/** Quantile regression on data frames, whose columns are read as by {@link FrameClassifier}. */
public final class FrameRegression extends QuantileRegression<Tuple>
    implements DataFrameRegression {
  @Serial private static final long serialVersionUID = 1;

  private final Predictors predictors;

  private FrameRegression(QuantileModel core, Predictors predictors) {
    super(core);
    this.predictors = predictors;
  }

  /** Fits {@link QuantileBoost} or {@link LinearQuantile} to a numeric response. */
  public static FrameRegression fit(
      Formula formula, DataFrame data, Learner<QuantileModel> learner) {
    return fit(formula, data, FrameDesign.of(data), learner);
  }

  /** Fits a learner to a frame that has the columns of a design. */
  public static FrameRegression fit(
      Formula formula, DataFrame data, FrameDesign design, Learner<QuantileModel> learner) {
    Predictors predictors = Predictors.of(design.hiddenFrom(formula, data), data);
    return new FrameRegression(
        learner.fit(predictors.withNumericResponse(design.features(predictors, data), data)),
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
