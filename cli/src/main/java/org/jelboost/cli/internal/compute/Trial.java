package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.Optional;
import org.jelboost.cli.internal.learner.Predictions;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.roc.Scores;

/**
 * One learner's fits and predictions under a {@link Plan}.
 *
 * @param fits repeat by repeat and fold by fold
 * @param passes one for a test set, or one for each repeat of a cross-validation
 */
public record Trial(String model, List<FitSummary> fits, List<Pass> passes) {
  /** A prediction for every scored row, and the folds that it came from. */
  public record Pass(Predictions predictions, Optional<Folds> folds) {}

  public Predictions.Meaning meaning() {
    return passes.get(0).predictions().meaning();
  }

  /** See {@link Predictions#truthOf}. */
  Table truthOf(Table table) {
    return passes.get(0).predictions().truthOf(table);
  }

  /** The scores with their folds, so that measures are fold-wise and repeats add no cases. */
  Scores scores(Table scored) {
    return Scores.ofRepeats(
        passes.stream()
            .map(
                pass -> {
                  Scores scores = pass.predictions().scores(scored);
                  return pass.folds()
                      .map(folds -> scores.withFolds(folds.assignments()))
                      .orElse(scores);
                })
            .toList());
  }
}
