package org.jelboost.internal.boost.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Backend;
import org.jelboost.internal.boost.InnerSplits;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.holdout.Fold;
import org.jelboost.internal.tree.TreeShape;

/**
 * Boosts a table in memory. A small one is cross-validated, and its model is the mean of the folds'
 * models or else a further one of all its rows. A large one can spare some rows, so that its model
 * is the only one, unless they would be its newest.
 */
final class LocalBackend implements Backend {
  private final TrainingData data;
  private final List<FoldFit> judged = new ArrayList<>();

  /** The fits whose mean is the model. */
  private final List<FoldFit> kept;

  private final double heldOutWeight;
  private final Workers workers;
  private final Schedule schedule;

  LocalBackend(TrainingData data, Problem problem) {
    this.data = data;
    this.workers = Workers.of(problem.threads());
    double[] weights = IntStream.range(0, data.rows()).mapToDouble(data::weight).toArray();
    Fitters fitters = new Fitters(data, weights, problem, workers);
    InnerSplits splits =
        problem.holdsOut(data.rows())
            ? InnerSplits.of(data.table, problem.loss().outputs(), problem.seed())
            : InnerSplits.NONE;
    boolean keepsJudged =
        splits.spared() || (problem.averages() && splits.shareAllRows(data.rows()));
    for (Fold fold : splits.folds()) {
      long seed = Seeds.derive(problem.seed(), judged.size());
      judged.add(new FoldFit(problem, weights, fold, fitters, seed, keepsJudged));
    }
    List<FoldFit> fits = new ArrayList<>(judged);
    if (!keepsJudged) {
      Fold all = new Fold(allRows(), new int[0]);
      fits.add(new FoldFit(problem, weights, all, fitters, problem.seed(), true));
    }
    this.kept = keepsJudged ? judged : List.of(fits.get(fits.size() - 1));
    this.heldOutWeight = judged.stream().mapToDouble(this::heldOutWeight).sum();
    this.schedule = new Schedule(data.table, problem, fits, workers);
  }

  private int[] allRows() {
    return IntStream.range(0, data.rows()).toArray();
  }

  private double heldOutWeight(FoldFit fit) {
    return Arrays.stream(fit.heldOut).mapToDouble(data::weight).reduce(0, Double::sum);
  }

  @Override
  public List<AdditiveFunction> functions(int rounds) {
    return AdditiveFunction.means(kept.stream().map(fit -> fit.model.functions(rounds)).toList());
  }

  @Override
  public boolean hasConverged() {
    return kept.stream().allMatch(fit -> fit.model.hasConverged());
  }

  @Override
  public boolean holdsOut() {
    return !judged.isEmpty();
  }

  @Override
  public void advance(int round, TreeShape shape) {
    schedule.advance(round, shape);
  }

  @Override
  public double heldOutLoss() {
    List<Double> losses =
        workers.map(judged, fit -> fit.rows.heldOutLoss(fit.heldOut, data::weight, workers));
    return losses.stream().mapToDouble(Double::doubleValue).sum() / heldOutWeight;
  }

  @Override
  public Supplier<RowScores> heldOutScores() {
    int[] rows = judged.stream().flatMapToInt(fit -> Arrays.stream(fit.heldOut)).toArray();
    double[][] scores = new double[kept.get(0).rows.scores.length][rows.length];
    for (int output = 0; output < scores.length; output++) {
      int place = 0;
      for (FoldFit fit : judged) {
        for (int row : fit.heldOut) {
          scores[output][place++] = fit.rows.scores[output][row];
        }
      }
    }
    return () -> new RowScores(rows, scores, true);
  }

  @Override
  public RowScores trainingScores() {
    return new RowScores(allRows(), kept.get(0).rows.scores, false);
  }
}
