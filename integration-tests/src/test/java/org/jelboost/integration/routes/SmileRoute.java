package org.jelboost.integration.routes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Learner;
import org.jelboost.smile.FrameClassifier;
import org.jelboost.smile.FrameMeanRegression;
import org.jelboost.smile.FrameRegression;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.type.DataTypes;
import smile.data.vector.BaseVector;
import smile.data.vector.StringVector;
import smile.data.vector.Vector;

/** SMILE's frames. The later one has its columns in reverse, and no target. */
final class SmileRoute {
  private SmileRoute() {}

  @SuppressWarnings("unchecked") // The kind of target tells the kind of model.
  static double[][] answers(Case given) {
    Formula formula = Formula.lhs(Sheet.TARGET);
    DataFrame training = frame(given.training(), List.copyOf(given.training().columns().keySet()));
    List<String> reversed = new ArrayList<>();
    given.later().features().forEach(name -> reversed.add(0, name));
    DataFrame later = frame(given.later(), reversed);
    if (!given.training().classes().isEmpty()) {
      List<double[]> posteriori = new ArrayList<>();
      FrameClassifier.fit(
              formula,
              training.factorize(Sheet.TARGET),
              (Learner<ClassificationModel>) given.learner())
          .predict(later, posteriori);
      return posteriori.toArray(double[][]::new);
    }
    if (given.learner() instanceof MeanBoost mean) {
      return Case.column(FrameMeanRegression.fit(formula, training, mean).predict(later));
    }
    FrameRegression model =
        FrameRegression.fit(formula, training, (Learner<QuantileModel>) given.learner());
    return later.stream().map(model::quantiles).toArray(double[][]::new);
  }

  private static DataFrame frame(Sheet sheet, List<String> names) {
    return DataFrame.of(
        names.stream().map(name -> vector(sheet, name)).toArray(BaseVector<?, ?, ?>[]::new));
  }

  private static BaseVector<?, ?, ?> vector(Sheet sheet, String name) {
    List<Object> cells = sheet.columns().get(name);
    Class<?> type = sheet.typeOf(name);
    if (type == String.class) {
      return StringVector.of(name, cells.stream().map(String.class::cast).toArray(String[]::new));
    }
    if (type == Double.class) {
      return Vector.of(name, DataTypes.DoubleObjectType, cells.toArray());
    }
    return Vector.of(
        name,
        type == LocalDate.class ? DataTypes.DateType : DataTypes.DateTimeType,
        cells.toArray());
  }
}
