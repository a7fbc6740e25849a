package org.jelboost.roc;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.split.FoldLoop;
import org.jelboost.model.FitListener;
import org.jspecify.annotations.Nullable;

/**
 * Stratified cross-validation that yields {@link Scores} with their folds. The same settings give
 * every scorer the same folds, so the results can be compared as {@link Pairing#PAIRED}.
 *
 * <p>The folds follow the table's {@link org.jelboost.data.StudyDesign}. An interval from these
 * scores is for the mean true measure of the fitted models, and is widened because they share
 * training rows.
 */
public final class CrossValidation {
  /** The number of folds unless another is named. */
  public static final int DEFAULT_FOLDS = 10;

  private final int folds;
  private final int repeats;
  private final long seed;

  /** Null to leave it to the kind of scorer. */
  private final @Nullable Boolean replicas;

  private CrossValidation(int folds, int repeats, long seed, @Nullable Boolean replicas) {
    this.replicas = replicas;
    this.folds = Checks.atLeast("folds", folds, 2);
    this.repeats = Checks.atLeast("repeats", repeats, 1);
    this.seed = seed;
  }

  /** Ten folds, once. */
  public static CrossValidation withDefaults() {
    return new CrossValidation(DEFAULT_FOLDS, 1, Seeds.DEFAULT, null);
  }

  /** Sets the number of folds. Every class needs at least as many rows. */
  public CrossValidation withFolds(int count) {
    return new CrossValidation(count, repeats, seed, replicas);
  }

  /** Repeats the whole on new folds, which steadies the estimate but adds no cases. */
  public CrossValidation withRepeats(int count) {
    return new CrossValidation(folds, count, seed, replicas);
  }

  /** Sets the seed that deals the rows into folds. */
  public CrossValidation withSeed(long newSeed) {
    return new CrossValidation(folds, repeats, newSeed, replicas);
  }

  /**
   * Whether to measure the learner's stability by three more fits, each to a third of the rows,
   * which together cost about as much as one fold. Without them intervals are widened by a fixed
   * factor. They are made by default, except that {@link #run} calls a scorer of your own only for
   * the folds.
   */
  public CrossValidation withReplicas(boolean enabled) {
    return new CrossValidation(folds, repeats, seed, enabled);
  }

  /**
   * Whether a host that runs the folds itself should fit the {@linkplain #withReplicas replicas}.
   */
  public boolean wantsReplicas() {
    return replicas == null || replicas;
  }

  /** The seed that deals the rows. */
  public long seed() {
    return seed;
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

  /** The out-of-fold scores of the rows of {@code table} that are tested, in its order. */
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
    Scores scores = foldsOnly(table, scorer, listener);
    if (!(replicas == null ? scorer instanceof LearnerScorer : replicas)) {
      return scores;
    }
    List<FoldLoop.Pass<Scores>> extra =
        new FoldLoop(Workers.SERIAL, listener)
            .replicas(table, seed, (seen, test) -> checked(scorer, seen, test));
    return extra.isEmpty()
        ? scores
        : scores.withReplicas(
            join(scores.cases(), extra.get(0)),
            join(scores.cases(), extra.get(1)),
            extra.get(0).folds());
  }

  /** The scores without replicas, for when only estimates are wanted. */
  Scores foldsOnly(Table table, Scorer scorer, FitListener listener) {
    Cases cases = Cases.of(table).select(FoldLoop.testedRows(folds(table, 0)));
    return Scores.ofRepeats(
        new FoldLoop(Workers.SERIAL, listener)
                .run(
                    table,
                    repeats,
                    r -> folds(table, r),
                    (seen, test) -> checked(scorer, seen, test))
                .stream()
                .map(pass -> join(cases, pass))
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

  /** Puts each fold's scores back at its rows, matching classes by name. */
  private static Scores join(Cases cases, FoldLoop.Pass<Scores> pass) {
    Scores first = pass.parts().get(0);
    Run.Kind kind = first.run().kind();
    if (pass.parts().stream().anyMatch(part -> part.run().kind() != kind)) {
      throw new InvalidInputException("the scorer must give the same kind of score in every fold");
    }
    double[][] columns = new double[kind == Run.Kind.SCORE ? 1 : cases.labels().size()][];
    for (int column = 0; column < columns.length; column++) {
      String label = cases.labels().get(column);
      Function<Scores, double[]> scoresOf =
          part -> part.run().scoreFor(kind == Run.Kind.SCORE ? 0 : part.cases().indexOf(label));
      columns[column] =
          pass.byRow(scoresOf.andThen(scores -> Arrays.stream(scores).boxed().toList())).stream()
              .mapToDouble(score -> score)
              .toArray();
    }
    return first.with(cases, List.of(new Run(kind, columns, pass.folds())));
  }
}
