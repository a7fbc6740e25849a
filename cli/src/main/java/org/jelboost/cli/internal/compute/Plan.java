package org.jelboost.cli.internal.compute;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jelboost.cli.internal.input.DesignHeadings;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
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
    Input scored = weightedLike(training.table(), test.withoutGapsIn(target));
    SplitPlan splits = SplitPlan.tested(training.table(), scored.table());
    return new Plan(
        training.with(splits.training()),
        scored,
        splits,
        "tested on %s of %s".formatted(DesignHeadings.rows(scored.table()), test.name()));
  }

  /** Where the training weights are fractions, those of the test are no counts either. */
  private static Input weightedLike(Table training, Input test) {
    Table table = test.table();
    return training.hasSamplingWeights()
        ? test.with(table.withSamplingWeights(table.weights()))
        : test;
  }

  /** Unless {@code folds} is given there are as many as suit the table. */
  public static Plan crossValidated(Input data, Optional<Integer> folds, int repeats, long seed) {
    StudyDesign design = data.table().design();
    int suiting = Words.prefixed(data.name(), () -> SplitPlan.foldsFor(data.table()));
    int count = folds.orElse(suiting);
    Input noted =
        folds.isEmpty() && count < CrossValidation.DEFAULT_FOLDS && !design.hasTimes()
            ? data.withWarning(
                "too few %s in a class or in all for %s folds, so there are %s"
                    .formatted(
                        design.hasGroups() ? "groups" : "rows",
                        CrossValidation.DEFAULT_FOLDS,
                        count))
            : data;
    CrossValidation validation =
        CrossValidation.withDefaults().withFolds(count).withRepeats(repeats).withSeed(seed);
    SplitPlan splits =
        Words.prefixed(data.name(), () -> SplitPlan.crossValidated(data.table(), validation));
    String summary =
        design.hasTimes()
            ? "%s forward folds, which test %s"
                .formatted(count, DesignHeadings.rows(splits.scored()))
            : count
                + "-fold cross-validation"
                + (design.hasGroups() ? " of whole groups" : "")
                + (repeats > 1 ? ", " + repeats + " times" : "");
    return new Plan(noted, noted, splits, summary);
  }

  /** The lines that say what the intervals count. */
  Stream<String> counted() {
    return DesignHeadings.intervals(scored.with(splits.scored()));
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
