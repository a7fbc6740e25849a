package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.split.GivenFolds;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.evaluation.Evaluation;

/** The predictions of one cross-validation, each with its fold, and one of the folds' models. */
final class HeldOutPredictions<T extends Output<T>> {
  final List<Prediction<T>> predictions;

  /** The predictions' examples, with the marks of their design. */
  final List<Example<T>> examples;

  final int[] folds;
  final Model<T> model;

  private HeldOutPredictions(
      List<Prediction<T>> predictions, List<Example<T>> examples, int[] folds, Model<T> model) {
    this.examples = examples;
    this.predictions = predictions;
    this.folds = folds;
    this.model = model;
  }

  /** Joins what Tribuo's cross-validation gave, unless its folds go against the design. */
  static <T extends Output<T>, E extends Evaluation<T>> HeldOutPredictions<T> of(
      List<Pair<E, Model<T>>> results, DesignSource design) {
    Checks.atLeast("the number of folds", results.size(), 1);
    List<Prediction<T>> predictions = new ArrayList<>();
    IdentityHashMap<Example<T>, Integer> foldOfExample = new IdentityHashMap<>();
    for (int fold = 0; fold < results.size(); fold++) {
      for (Prediction<T> prediction : results.get(fold).getA().getPredictions()) {
        Integer earlier = foldOfExample.put(prediction.getExample(), fold);
        if (earlier != null && earlier != fold) {
          throw new InvalidInputException(
              "folds %d and %d share an example, which would count twice; to repeat a cross-validation use withCrossValidation and crossValidate"
                  .formatted(earlier + 1, fold + 1));
        }
        predictions.add(prediction);
      }
    }
    int[] folds = ScoreReader.examples(predictions).stream().mapToInt(foldOfExample::get).toArray();
    Model<T> model = results.get(0).getB();
    List<Example<T>> examples =
        design
            .or(DesignSource.recordedIn(model.getProvenance()))
            .marked(ScoreReader.examples(predictions));
    GivenFolds.check(
        DesignSource.NONE.designOf(examples), folds, "use this evaluator's crossValidate");
    return new HeldOutPredictions<>(predictions, examples, folds, model);
  }
}
