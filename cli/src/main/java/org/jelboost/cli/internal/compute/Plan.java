package org.jelboost.cli.internal.compute;

import java.util.Optional;
import java.util.function.Consumer;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.evaluation.Trial;
import org.jelboost.roc.CrossValidation;

/**
 * A {@link SplitPlan} with the files behind it.
 *
 * @param summary the plan in a few words
 */
public record Plan(Input training, Input scored, SplitPlan splits, String summary) {
  /** The test file was read with the schema of the training file, and may have added labels. */
  public static Plan tested(Input training, Input test) {
    String target = training.table().schema().target().name();
    if (!test.table().schema().hasTarget()) {
      throw test.error("there is no column '" + target + "', which holds the target");
    }
    Input scored = test.withoutGapsIn(target);
    SplitPlan splits = SplitPlan.tested(training.table(), scored.table());
    return new Plan(
        training.with(splits.training()),
        scored,
        splits,
        "tested on %s of %s".formatted(Words.count(scored.table().rowCount(), "row"), test.name()));
  }

  /** Unless {@code folds} is given there are as many as suit the table. */
  public static Plan crossValidated(Input data, Optional<Integer> folds, int repeats, long seed) {
    int suiting = Words.prefixed(data.name(), () -> SplitPlan.foldsFor(data.table()));
    int count = folds.orElse(suiting);
    Input noted =
        folds.isEmpty() && count < CrossValidation.DEFAULT_FOLDS
            ? data.withWarning(
                "too few rows in a class or in all for %s folds, so there are %s"
                    .formatted(CrossValidation.DEFAULT_FOLDS, count))
            : data;
    return new Plan(
        noted,
        noted,
        SplitPlan.crossValidated(
            data.table(),
            CrossValidation.withDefaults().withFolds(count).withRepeats(repeats).withSeed(seed)),
        count + "-fold cross-validation" + (repeats > 1 ? ", " + repeats + " times" : ""));
  }

  Trial run(Candidate candidate, Consumer<String> progress) {
    String name = candidate.name();
    progress.accept(name);
    return training.fitting(
        name,
        () ->
            splits.runFitter(
                name,
                candidate.fitterFor(training.table()),
                (done, fits) ->
                    progress.accept("%s: %s of %s fits done".formatted(name, done, fits))));
  }
}
