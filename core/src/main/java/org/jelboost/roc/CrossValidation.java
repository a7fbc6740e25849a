package org.jelboost.roc;

import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.split.FoldLoop;
import org.jelboost.model.FitListener;

/**
 * Stratified cross-validation that yields {@link Scores} with their folds. The same settings give
 * every scorer the same folds, so the results can be compared as {@link Pairing#PAIRED}.
 *
 * <p>An interval from these scores is for the mean true measure of the fitted models. It is too
 * short when the learner has found no signal, which is for {@link PermutationTest} to decide.
 */
public final class CrossValidation {
  /** The number of folds unless another is named. */
  public static final int DEFAULT_FOLDS = 10;

  private final int folds;
  private final int repeats;
  private final long seed;

  private CrossValidation(int folds, int repeats, long seed) {
    this.folds = Checks.atLeast("folds", folds, 2);
    this.repeats = Checks.atLeast("repeats", repeats, 1);
    this.seed = seed;
  }

  /** Ten folds, once. */
  public static CrossValidation withDefaults() {
    return new CrossValidation(DEFAULT_FOLDS, 1, Seeds.DEFAULT);
  }

  /** Sets the number of folds. Every class needs at least as many rows. */
  public CrossValidation withFolds(int count) {
    return new CrossValidation(count, repeats, seed);
  }

  /** Repeats the whole on new folds, which steadies the estimate but adds no cases. */
  public CrossValidation withRepeats(int count) {
    return new CrossValidation(folds, count, seed);
  }

  /** Sets the seed that deals the rows into folds. */
  public CrossValidation withSeed(long newSeed) {
    return new CrossValidation(folds, repeats, newSeed);
  }

  /** The number of repeats, for a host that runs the folds itself. */
  public int repeats() {
    return repeats;
  }

  /** The folds of a repeat, counted from 0. Those of the first are dealt by the seed itself. */
  public Folds folds(Table table, int repeat) {
    Checks.between("repeat", repeat, 0, repeats - 1);
    return Folds.of(table, folds, repeat == 0 ? seed : Seeds.derive(seed, repeat));
  }

  /** The out-of-fold scores of every row of {@code table}, in its order. */
  public Scores run(Table table, Scorer scorer) {
    return run(table, scorer, FitListener.NONE);
  }

  /**
   * As {@link #run(Table, Scorer)}, telling {@code listener} of each fold done. The scorer is
   * called on this thread, repeat by repeat and fold by fold.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Scores run(Table table, Scorer scorer, FitListener listener) {
    Cases cases = Cases.of(table);
    return Scores.ofRepeats(
        new FoldLoop(Workers.SERIAL, listener)
                .run(
                    table,
                    repeats,
                    r -> folds(table, r),
                    (seen, test) -> checked(scorer, seen, test))
                .stream()
                .map(
                    pass ->
                        pass.parts()
                            .get(0)
                            .with(cases, List.of(join(cases, pass.folds(), pass.parts()))))
                .toList());
  }

  private static Scores checked(Scorer scorer, Table training, Table test) {
    Scores part = scorer.score(training, test);
    if (part.cases().count() != test.rowCount()) {
      throw new InvalidInputException(
          "the scorer scored %d cases for %d test rows"
              .formatted(part.cases().count(), test.rowCount()));
    }
    return part;
  }

  long seed() {
    return seed;
  }

  /** Puts each fold's scores back at its rows, matching classes by name. */
  private static Run join(Cases cases, Folds split, List<Scores> parts) {
    Run.Kind kind = parts.get(0).run().kind();
    double[][] columns =
        new double[kind == Run.Kind.SCORE ? 1 : cases.labels().size()][cases.count()];
    for (int fold = 0; fold < parts.size(); fold++) {
      Scores part = parts.get(fold);
      Run run = part.run();
      if (run.kind() != kind) {
        throw new InvalidInputException(
            "the scorer must give the same kind of score in every fold");
      }
      int[] rows = split.testRows(fold);
      for (int label = 0; label < columns.length; label++) {
        int theirs = kind == Run.Kind.SCORE ? 0 : part.cases().indexOf(cases.labels().get(label));
        double[] scores = run.scoreFor(theirs);
        for (int i = 0; i < rows.length; i++) {
          columns[label][rows[i]] = scores[i];
        }
      }
    }
    return new Run(kind, columns, split.assignments());
  }
}
