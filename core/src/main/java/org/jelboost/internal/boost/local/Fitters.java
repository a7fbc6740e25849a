package org.jelboost.internal.boost.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.holdout.Fold;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.LevelStatistics;
import org.jelboost.internal.tree.TreeGrower;

/** Prepares a table for its weak learner, once for all the folds as far as they can share it. */
final class Fitters {
  /** The parts in which training rows take turns to be placed by the others. */
  private static final int PARTS = 10;

  private interface OfFold {
    Function<Workers, WeakFitter> maker(Fold fold, long seed);
  }

  private final OfFold ofFold;

  Fitters(TrainingData data, double[] weights, Problem problem, Workers workers) {
    Table table = data.table;
    if (problem.growsDefaultTrees() && LevelStatistics.features(table).length > 0) {
      int bins = problem.settings().get(BoostSettings.BINS);
      BinnedTable binned = BinnedTable.of(table, bins, workers);
      List<IntToDoubleFunction> responses = LevelResponses.of(data);
      ofFold =
          (fold, seed) -> {
            var statistics =
                new LevelStatistics(table, responses, weights, parts(table, fold, seed));
            return trees(binned.with(statistics, workers), problem);
          };
    } else {
      Function<Workers, WeakFitter> shared = shared(table, problem, workers);
      ofFold = (fold, seed) -> shared;
    }
  }

  /** Makes the fitter of a fold's model for each workspace. */
  Function<Workers, WeakFitter> of(Fold fold, long seed) {
    return ofFold.maker(fold, seed);
  }

  private static Function<Workers, WeakFitter> shared(Table table, Problem problem, Workers all) {
    WeakChoice choice = problem.weakLearner();
    boolean votes = problem.stepRule().votes();
    if (choice instanceof WeakChoice.Hosted hosted) {
      return workers -> new HostedFitter(hosted.learner(), table, votes);
    }
    if (choice instanceof WeakChoice.Trees) {
      return trees(BinnedTable.of(table, problem.settings().get(BoostSettings.BINS), all), problem);
    }
    if (votes) {
      throw new InvalidInputException(
          "weak-learner must be tree or a classifier for CB-AdaBoost, but is linear");
    }
    LinearDesign design = new LinearDesign(table);
    return choice instanceof WeakChoice.AllVariables every
        ? workers -> new GradientFitter(design, every.standardised(), workers)
        : workers -> new OneVariableFitter(design, workers);
  }

  private static Function<Workers, WeakFitter> trees(BinnedTable binned, Problem problem) {
    return workers -> WeakFitter.trees(new TreeGrower(binned, workers), problem.stepRule().votes());
  }

  /** Deals a fold's training rows at random, keeping groups whole. */
  private static List<int[]> parts(Table table, Fold fold, long seed) {
    int[] groups = table.design().groups();
    int[] partOfRow = new int[table.rowCount()];
    Arrays.fill(partOfRow, -1);
    for (int row : fold.training()) {
      partOfRow[row] = (int) (PARTS * Seeds.uniform(~seed, groups.length == 0 ? row : groups[row]));
    }
    return IntStream.range(0, PARTS).mapToObj(Buckets.of(partOfRow, PARTS)::get).toList();
  }
}
