package org.jelboost.integration.routes;

import java.util.Arrays;
import java.util.List;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Table;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;
import org.tribuo.Trainer;

/**
 * One learner as each host names it, with rows to learn from and rows to predict. Every route
 * answers with an array for each later row: its probabilities, its quantiles or its mean.
 *
 * @param spark the estimator's class, or empty if Spark would hold out other rows or has none
 */
record Case(
    Sheet training,
    Sheet later,
    Learner<?> learner,
    String command,
    String weka,
    Trainer<?> tribuo,
    String spark) {
  static final int ROUNDS = 25;

  double[][] answers(Model model, Table rows) {
    if (model instanceof ClassificationModel classifier) {
      return byClassName(classifier.probabilities(rows), classifier.classes());
    }
    return model instanceof QuantileModel quantiles
        ? quantiles.quantiles(rows)
        : column(((MeanModel) model).predict(rows));
  }

  double[][] byClassName(double[][] probabilities, List<String> order) {
    List<String> classes = training.classes();
    return Arrays.stream(probabilities)
        .map(row -> classes.stream().mapToDouble(name -> row[order.indexOf(name)]).toArray())
        .toArray(double[][]::new);
  }

  static double[][] column(double[] values) {
    return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }

  @Override
  public String toString() {
    return command;
  }
}
