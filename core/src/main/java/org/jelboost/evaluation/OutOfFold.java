package org.jelboost.evaluation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.internal.split.FoldLoop;
import org.jelboost.roc.Scores;
import org.jelboost.stats.loss.Scorecard;

/**
 * What a learner made of a plan's scored rows.
 *
 * @param repeats one for a test set, or one for each repeat of a cross-validation
 * @param folds for each repeat, each row's fold; none for a test set
 * @param replicas none, or the two that show how stable the learner is
 * @param thirds each row's part in the replicas
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier, which is never compared.
record OutOfFold<T>(List<T> repeats, List<int[]> folds, List<T> replicas, int[] thirds) {
  static <T> OutOfFold<T> ofTest(T only) {
    return new OutOfFold<>(List.of(only), List.of(), List.of(), new int[0]);
  }

  static <R, T> OutOfFold<T> of(
      List<FoldLoop.Pass<R>> passes,
      List<FoldLoop.Pass<R>> replicas,
      Function<FoldLoop.Pass<R>, T> join) {
    return new OutOfFold<>(
        passes.stream().map(join).toList(),
        passes.stream().map(FoldLoop.Pass::folds).toList(),
        replicas.stream().map(join).toList(),
        replicas.isEmpty() ? new int[0] : replicas.get(0).folds());
  }

  <U> OutOfFold<U> map(Function<T, U> read) {
    return new OutOfFold<>(
        repeats.stream().map(read).toList(), folds, replicas.stream().map(read).toList(), thirds);
  }

  /** The scores with their folds, so that measures are taken within the folds. */
  Scores scores(Function<T, Scores> read) {
    if (folds.isEmpty()) {
      return read.apply(repeats.get(0));
    }
    Scores all =
        Scores.ofRepeats(
            IntStream.range(0, repeats.size())
                .mapToObj(r -> read.apply(repeats.get(r)).withFolds(folds.get(r)))
                .toList());
    return replicas.isEmpty()
        ? all
        : all.withReplicas(read.apply(replicas.get(0)), read.apply(replicas.get(1)), thirds);
  }

  Scorecard scorecard(Function<T, Scorecard> read) {
    Scorecard all = Scorecard.ofRepeats(repeats.stream().map(read).toList());
    Scorecard folded = folds.isEmpty() ? all : all.withFolds(folds.get(0));
    return replicas.isEmpty()
        ? folded
        : folded.withReplicas(read.apply(replicas.get(0)), read.apply(replicas.get(1)), thirds);
  }
}
