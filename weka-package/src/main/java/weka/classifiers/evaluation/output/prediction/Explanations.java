package weka.classifiers.evaluation.output.prediction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.boost.Explanation;
import org.jelboost.data.Schema;
import org.jelboost.internal.kinds.Explained;
import org.jelboost.weka.internal.ColumnsOutput;
import org.jelboost.weka.internal.StepwiseAdapter;
import org.jspecify.annotations.NullMarked;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Utils;

/** Prints the {@link Explanation} of each instance's prediction as comma-separated values. */
@NullMarked
public final class Explanations extends ColumnsOutput {
  private static final long serialVersionUID = 1;

  @Override
  public String globalInfo() {
    return "Prints a score for each instance, with a part for each attribute and a baseline that add"
        + " up to it (TreeSHAP), as comma-separated values. The score is the predicted number, or"
        + " that of the positive or predicted class before it becomes a probability. It needs one of"
        + " jelboost's boosters, which may be inside a FilteredClassifier. For any other classifier it"
        + " prints the prediction alone.";
  }

  @Override
  public String getDisplay() {
    return "Explanations";
  }

  @Override
  protected Map<String, String> addedFor(Classifier classifier, Instance instance) {
    if (!(classifier instanceof StepwiseAdapter<?> booster)) {
      return Map.of();
    }
    Schema schema = booster.core().schema();
    Explained score = Explained.usual(booster.core(), booster.row(instance));
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("explained", Utils.quote(score.output().isEmpty() ? "mean" : score.output()));
    cells.put("score", Utils.doubleToString(score.explanation().score(), getNumDecimals()));
    List<String> names = Explained.names(schema);
    double[] parts = score.parts(schema);
    for (int i = 0; i < parts.length; i++) {
      cells.put("part_" + names.get(i), Utils.doubleToString(parts[i], getNumDecimals()));
    }
    return cells;
  }
}
