package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.learner.Predictions;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.roc.CrossValidation;

/** Which rows train the models, and which rows judge them. */
public sealed interface Plan {
  /** The rows that models may learn from. */
  Input training();

  /** The rows that get predictions. */
  Input scored();

  /** Fits and predicts, telling {@code progress} of each fit before it starts. */
  Trial run(Candidate candidate, Consumer<String> progress);

  /** The plan in a few words. */
  String summary();

  /** What reading and planning warned of. */
  default List<String> warnings() {
    return Stream.concat(training().warnings().stream(), scored().warnings().stream()).toList();
  }

  /** One fit, judged on the rows of another file. */
  record TestSet(Input training, Input scored) implements Plan {
    /** The test file was read with the schema of the training file, and may have added labels. */
    public static TestSet of(Input training, Input test) {
      Table table = training.table();
      String target = table.schema().target().name();
      if (!test.table().schema().hasTarget()) {
        throw test.error("there is no column '" + target + "', which holds the target");
      }
      Table allLabels = table.withTarget(test.table().schema().target(), table.target().toArray());
      return new TestSet(training.with(allLabels), test.withoutGapsIn(target));
    }

    @Override
    public Trial run(Candidate candidate, Consumer<String> progress) {
      progress.accept(candidate.name());
      TimedFit fit = TimedFit.of(candidate.trainerFor(training.table()), training.table());
      Trial.Pass pass = new Trial.Pass(fit.predictor().predict(scored.table()), Optional.empty());
      return new Trial(candidate.name(), List.of(fit.summary()), List.of(pass));
    }

    @Override
    public String summary() {
      return "tested on %s of %s"
          .formatted(Words.count(scored.table().rowCount(), "row"), scored.name());
    }
  }

  /** Every row is predicted, once in each repeat, by a model that has not seen it. */
  record CrossValidated(Input training, CrossValidation validation, int folds, int repeats)
      implements Plan {
    /** Fewer folds than this would cost every class too much for the sake of a tiny one. */
    private static final int LEAST_FOLDS_CHOSEN = 3;

    /** Unless {@code folds} is given there are ten, or as many as the smallest class can fill. */
    public static CrossValidated of(Input data, Optional<Integer> folds, int repeats, long seed) {
      int count = folds.orElseGet(() -> fitting(data.table()));
      if (data.table().rowCount() < 2) {
        throw data.error("one row cannot be cross-validated");
      }
      boolean lowered = folds.isEmpty() && count < CrossValidation.DEFAULT_FOLDS;
      return new CrossValidated(
          lowered
              ? data.withWarning(
                  "too few rows in a class or in all for %s folds, so there are %s"
                      .formatted(CrossValidation.DEFAULT_FOLDS, count))
              : data,
          CrossValidation.withDefaults().withFolds(count).withRepeats(repeats).withSeed(seed),
          count,
          repeats);
    }

    private static int fitting(Table table) {
      int most = Math.min(CrossValidation.DEFAULT_FOLDS, table.rowCount());
      if (!table.schema().target().isNominal()) {
        return most;
      }
      double[] ones = new double[table.rowCount()];
      Arrays.fill(ones, 1);
      return (int)
          Arrays.stream(TargetType.classSizes(table.withWeights(ones)))
              .filter(rows -> rows >= LEAST_FOLDS_CHOSEN)
              .reduce(most, Math::min);
    }

    @Override
    public Input scored() {
      return training;
    }

    @Override
    public Trial run(Candidate candidate, Consumer<String> progress) {
      Table table = training.table();
      Candidate.Trainer trainer = candidate.trainerFor(table);
      List<FitSummary> fits = new ArrayList<>();
      List<Trial.Pass> passes = new ArrayList<>();
      for (int repeat = 0; repeat < repeats; repeat++) {
        Folds split = validation.folds(table, repeat);
        List<Predictions> parts = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
          progress.accept(
              "fit %s of %s: %s"
                  .formatted(fits.size() + 1, (long) folds * repeats, candidate.name()));
          TimedFit fit = TimedFit.of(trainer, table.select(split.trainingRows(fold)));
          parts.add(fit.predictor().predict(table.select(split.testRows(fold))));
          fits.add(fit.summary());
        }
        passes.add(new Trial.Pass(Predictions.join(parts, split), Optional.of(split)));
      }
      return new Trial(candidate.name(), fits, passes);
    }

    @Override
    public String summary() {
      return folds + "-fold cross-validation" + (repeats > 1 ? ", " + repeats + " times" : "");
    }
  }
}
