package weka.classifiers.evaluation.output.prediction;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jelboost.internal.Checks;
import org.jelboost.weka.QuantilePredictor;
import org.jelboost.weka.internal.ColumnsOutput;
import org.jspecify.annotations.NullMarked;
import weka.classifiers.Classifier;
import weka.core.Instance;

/**
 * Prints each instance's quantiles, from a {@link QuantilePredictor}, as comma-separated values.
 */
@NullMarked
public final class Quantiles extends ColumnsOutput {
  private static final long serialVersionUID = 1;

  @Override
  public String globalInfo() {
    return "Prints every quantile that QuantileBoost or LinearQuantile predicts for each instance,"
        + " as comma-separated values. They may be inside a FilteredClassifier. For any other"
        + " classifier it prints the prediction alone.";
  }

  @Override
  public String getDisplay() {
    return "Quantiles";
  }

  @Override
  protected Map<String, String> addedFor(Classifier classifier, Instance instance) {
    if (!(classifier instanceof QuantilePredictor own)) {
      return Map.of();
    }
    Map<String, String> cells = new LinkedHashMap<>();
    double[] quantiles = own.predictQuantiles(instance);
    for (int i = 0; i < quantiles.length; i++) {
      cells.put(
          "quantile_" + Checks.plain(own.quantileLevels().get(i)),
          cell(instance.classAttribute(), quantiles[i]));
    }
    return cells;
  }
}
