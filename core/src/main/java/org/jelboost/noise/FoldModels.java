package org.jelboost.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.holdout.Fold;
import org.jelboost.internal.holdout.InnerFolds;

/** Cross-validated ProbitBoosts, so that a row is judged by a model that has not seen its group. */
final class FoldModels {
  private static final int FOLDS = 5;

  /** The fits must be quick, and need not be the best possible. */
  private static final double SHRINKAGE = 0.12;

  /** By training row and level of the target; empty for a row that no fold can hold out. */
  final double[][] heldOut;

  private final List<BoostedClassifier> models = new ArrayList<>();
  private final Map<String, BoostedClassifier> strangerToGroup = new HashMap<>();

  /** Every row must have a label and a positive weight. */
  FoldModels(Table table, long seed, int threads) {
    ProbitBoost learner =
        ProbitBoost.withDefaults().withShrinkage(SHRINKAGE).withSeed(seed).withThreads(threads);
    heldOut = new double[table.rowCount()][0];
    for (Fold fold : InnerFolds.ofEveryRow(table, FOLDS, seed)) {
      BoostedClassifier model = learner.fit(table.select(fold.training()));
      models.add(model);
      Table judged = table.select(fold.heldOut());
      double[][] probabilities = model.probabilities(judged);
      for (int i = 0; i < probabilities.length; i++) {
        heldOut[fold.heldOut()[i]] = probabilities[i];
      }
      groupOfEachRow(judged).forEach(group -> strangerToGroup.put(group, model));
    }
  }

  /** The mean of the models' probabilities or, for a group that they know, its own fold's. */
  double[][] onNewRows(Table table) {
    List<String> groups = groupOfEachRow(table);
    double[][] means = new double[table.rowCount()][models.get(0).classes().size()];
    for (BoostedClassifier model : models) {
      double[][] probabilities = model.probabilities(table);
      for (int row = 0; row < means.length; row++) {
        BoostedClassifier only = groups.isEmpty() ? null : strangerToGroup.get(groups.get(row));
        double share = only == null ? 1.0 / models.size() : only.equals(model) ? 1 : 0;
        for (int level = 0; level < means[row].length; level++) {
          means[row][level] += share * probabilities[row][level];
        }
      }
    }
    return means;
  }

  private static List<String> groupOfEachRow(Table table) {
    StudyDesign design = table.design();
    return design.groupNames().size() == 0
        ? List.of()
        : Arrays.stream(design.groups()).mapToObj(design.groupNames()::get).toList();
  }
}
