package org.jelboost.internal.boost.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Backend;
import org.jelboost.internal.boost.GrowingModel;
import org.jelboost.internal.boost.InnerSplits;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.holdout.Fold;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.TreeGrower;
import org.jelboost.internal.tree.TreeShape;

/**
 * Boosts a table in memory. A small one is cross-validated beside a model of all its rows. A large
 * one can spare some rows, so that its model is the only one, unless they would be its newest.
 */
final class LocalBackend implements Backend {
  private final TrainingData data;
  private final List<FoldFit> judged = new ArrayList<>();
  private final FoldFit main;
  private final double heldOutWeight;
  private final Workers workers;
  private final Schedule schedule;

  LocalBackend(TrainingData data, Problem problem) {
    this.data = data;
    this.workers = Workers.of(problem.threads());
    Function<Workers, WeakFitter> fitters = fitters(data.table, problem);
    InnerSplits splits =
        problem.holdsOut(data.rows())
            ? InnerSplits.of(data.table, problem.loss().outputs(), problem.seed())
            : InnerSplits.NONE;
    double[] weights = IntStream.range(0, data.rows()).mapToDouble(data::weight).toArray();
    boolean mainIsJudged = splits.spared();
    for (Fold fold : splits.folds()) {
      long seed = Seeds.derive(problem.seed(), judged.size());
      judged.add(new FoldFit(problem, weights, fold, seed, mainIsJudged));
    }
    List<FoldFit> fits = new ArrayList<>(judged);
    if (!mainIsJudged) {
      fits.add(
          new FoldFit(problem, weights, new Fold(allRows(), new int[0]), problem.seed(), true));
    }
    this.main = fits.get(fits.size() - 1);
    this.heldOutWeight = judged.stream().mapToDouble(this::heldOutWeight).sum();
    this.schedule = new Schedule(data.table, problem, fitters, fits, workers);
  }

  /** Makes a fitter for each workspace, sharing what was prepared from the table. */
  private static Function<Workers, WeakFitter> fitters(Table table, Problem problem) {
    WeakChoice choice = problem.weakLearner();
    boolean votes = problem.stepRule().votes();
    if (choice instanceof WeakChoice.Hosted hosted) {
      return workers -> new HostedFitter(hosted.learner(), table, votes);
    }
    if (choice instanceof WeakChoice.Trees) {
      int bins = problem.settings().get(BoostSettings.BINS);
      BinnedTable binned = BinnedTable.of(table, bins, Workers.of(problem.threads()));
      return workers -> WeakFitter.trees(new TreeGrower(binned, workers), votes);
    }
    if (votes) {
      throw new InvalidInputException(
          "weak-learner must be tree or a classifier for CB-AdaBoost, but is linear");
    }
    LinearDesign design = new LinearDesign(table);
    return choice instanceof WeakChoice.AllVariables all
        ? workers -> new GradientFitter(design, all.standardised(), workers)
        : workers -> new OneVariableFitter(design, workers);
  }

  private int[] allRows() {
    return IntStream.range(0, data.rows()).toArray();
  }

  private double heldOutWeight(FoldFit fit) {
    return Arrays.stream(fit.heldOut).mapToDouble(data::weight).reduce(0, Double::sum);
  }

  @Override
  public GrowingModel model() {
    return main.model;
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
    double[][] scores = new double[main.rows.scores.length][rows.length];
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
    return new RowScores(allRows(), main.rows.scores, false);
  }
}
