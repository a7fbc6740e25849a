package weka.classifiers.evaluation.output.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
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
  protected Added addedFor(Classifier classifier, Instance instance) {
    if (!(classifier instanceof StepwiseAdapter<?> booster)) {
      return Added.NONE;
    }
    Schema schema = booster.core().schema();
    Explained score = Explained.usual(booster.core(), booster.row(instance));
    List<String> names = new ArrayList<>(List.of("explained", "score"));
    Explained.names(schema).forEach(name -> names.add("part_" + name));
    List<String> cells =
        new ArrayList<>(List.of(Utils.quote(score.output().isEmpty() ? "mean" : score.output())));
    DoubleStream.concat(
            DoubleStream.of(score.explanation().score()), DoubleStream.of(score.parts(schema)))
        .forEach(value -> cells.add(Utils.doubleToString(value, getNumDecimals())));
    return new Added(names, cells);
  }
}
