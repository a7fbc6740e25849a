package org.jelboost.boost;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.Effect;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.EnsembleText;

/** Reads an ensemble's numbers out by feature name. */
final class Readings {
  private Readings() {}

  static Map<String, Double> importance(Ensemble ensemble) {
    return ranked(ensemble, ensemble.importance(), 1);
  }

  /** Explains {@code sign} times an output. */
  static Explanation explanation(Ensemble ensemble, int output, double sign, Row row) {
    double[] parts = new double[ensemble.schema().features().size()];
    double baseline = ensemble.addContributions(output, row, parts);
    return new Explanation(sign * baseline, ranked(ensemble, parts, sign));
  }

  /** The linear part of {@code sign} times an output. */
  static LinearEquation equation(Ensemble ensemble, int output, double sign) {
    AdditiveFunction function = ensemble.outputs().get(output);
    Map<String, Double> coefficients = new LinkedHashMap<>();
    for (Effect effect : function.effects()) {
      String name =
          EnsembleText.nameOf(effect.predictor(), ensemble.expansion().expanded().features());
      coefficients.put(name, sign * effect.coefficient());
    }
    return new LinearEquation(sign * function.intercept(), coefficients);
  }

  private static Map<String, Double> ranked(Ensemble ensemble, double[] byFeature, double sign) {
    List<Column> features = ensemble.schema().features();
    Comparator<Integer> largestFirst = Comparator.comparingDouble(i -> -Math.abs(byFeature[i]));
    Map<String, Double> ranked = new LinkedHashMap<>();
    IntStream.range(0, byFeature.length)
        .filter(feature -> byFeature[feature] != 0)
        .boxed()
        .sorted(largestFirst.thenComparing(feature -> features.get(feature).name()))
        .forEachOrdered(
            feature -> ranked.put(features.get(feature).name(), sign * byFeature[feature]));
    return ranked;
  }
}
