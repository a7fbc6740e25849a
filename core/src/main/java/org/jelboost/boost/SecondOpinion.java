package org.jelboost.boost;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.holdout.Fold;
import org.jelboost.internal.holdout.InnerFolds;
import org.jelboost.internal.loss.ConditionalRisk.Beliefs;
import org.jelboost.internal.neighbours.BlendShare;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.SettingValues;

/**
 * Blends the neighbours' beliefs about the labels with those of a cross-validated ProbitBoost.
 *
 * <p>Neighbours misjudge a class that is spread thinly, and any class when many columns are noise.
 * Neither opinion has seen the label that it judges, so the blend that predicts the labels best
 * tells which of them to trust.
 */
final class SecondOpinion {
  private static final int FOLDS = 4;
  private static final int LEAST_ROWS = 40;

  /** Large steps make the four fits quick; they need not be the best possible. */
  private static final double SHRINKAGE = 0.25;

  private SecondOpinion() {}

  static Beliefs blend(LabelBeliefs neighbours, TrainingData data, SettingValues values) {
    if (data.rows() < LEAST_ROWS) {
      return neighbours;
    }
    double[][] model = outOfFold(neighbours, data, values);
    double share = bestShare(neighbours, model, data);
    return (row, label) -> (1 - share) * neighbours.of(row, label) + share * model[row][label];
  }

  /** A row that no fold can hold out, as in a group of most of the rows, keeps its neighbours'. */
  private static double[][] outOfFold(Beliefs neighbours, TrainingData data, SettingValues values) {
    ProbitBoost learner =
        ProbitBoost.withDefaults()
            .withShrinkage(SHRINKAGE)
            .withSeed(values.get(CommonSettings.SEED))
            .withThreads(values.get(CommonSettings.THREADS));
    double[][] probabilities = new double[data.rows()][];
    for (Fold fold : InnerFolds.ofEveryRow(data.table, FOLDS, values.get(CommonSettings.SEED))) {
      BoostedClassifier model = learner.fit(data.table.select(fold.training()));
      for (int row : fold.heldOut()) {
        double[] byLevel = model.probabilities(data.table.row(row));
        probabilities[row] =
            data.classLevels.stream().mapToDouble(level -> byLevel[level]).toArray();
      }
    }
    Arrays.setAll(
        probabilities,
        row ->
            probabilities[row] != null
                ? probabilities[row]
                : IntStream.range(0, data.classLevels.size())
                    .mapToDouble(label -> neighbours.of(row, label))
                    .toArray());
    return probabilities;
  }

  private static double bestShare(LabelBeliefs neighbours, double[][] model, TrainingData data) {
    int[] labels = neighbours.classOfRow;
    return BlendShare.of(
        IntStream.range(0, labels.length)
            .mapToDouble(row -> neighbours.of(row, labels[row]))
            .toArray(),
        IntStream.range(0, labels.length).mapToDouble(row -> model[row][labels[row]]).toArray(),
        data::weight);
  }
}
