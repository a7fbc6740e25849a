package org.jelboost.internal.boost;

import java.util.List;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.internal.tree.Monotone;
import org.jelboost.internal.tree.TreeShape;
import org.jelboost.model.FitListener;

/**
 * Everything that a learner hands to the boosting loop besides its data.
 *
 * @param loss what {@code recipe} makes of the training targets
 * @param settings with every rule of the preset worked out
 * @param monotone for each output, its constraints
 * @param published whether scores start at 0 and the leaves' penalty stays fixed, as in the papers
 * @param calibrates whether the model needs the scores of held-out rows
 * @param triesShallowTrees whether held-out rows choose between the settings' trees and shallow
 *     ones
 */
public record Problem(
    Loss.Recipe recipe,
    Loss loss,
    StepRule stepRule,
    WeakChoice weakLearner,
    SettingValues settings,
    List<Monotone> monotone,
    boolean published,
    boolean calibrates,
    boolean triesShallowTrees,
    FitListener listener) {

  /** The leaves of shallow trees are so many times as heavy. */
  private static final int COARSER = 4;

  /** This problem and, if they are to be tried, the same with trees of half the depth. */
  List<Problem> candidates() {
    if (!triesShallowTrees) {
      return List.of(this);
    }
    SettingValues shallow =
        settings
            .with(BoostSettings.DEPTH, settings.get(BoostSettings.DEPTH) / 2)
            .with(
                BoostSettings.MIN_LEAF_WEIGHT,
                COARSER * settings.get(BoostSettings.MIN_LEAF_WEIGHT));
    return List.of(
        this,
        new Problem(
            recipe,
            loss,
            stepRule,
            weakLearner,
            shallow,
            monotone,
            published,
            calibrates,
            true,
            listener));
  }

  public boolean stopsEarly() {
    return settings.get(BoostSettings.EARLY_STOPPING);
  }

  /** Whether the model may be the mean of those that a cross-validation fits. */
  public boolean averages() {
    return stopsEarly() && growsDefaultTrees();
  }

  /** Whether the weak learner is a tree with our additions to the papers. */
  public boolean growsDefaultTrees() {
    return !published && weakLearner instanceof WeakChoice.Trees;
  }

  public long seed() {
    return settings.get(CommonSettings.SEED);
  }

  public int threads() {
    return settings.get(CommonSettings.THREADS);
  }

  TreeShape treeShape(double shareOfL2) {
    return new TreeShape(
        settings.get(BoostSettings.DEPTH),
        shareOfL2 * settings.get(BoostSettings.L2),
        settings.get(BoostSettings.MIN_LEAF_WEIGHT),
        settings.get(BoostSettings.MIN_GAIN),
        settings.get(BoostSettings.COLUMN_SHARE),
        settings.get(BoostSettings.RANDOM_CUTS));
  }

  /** Whether a fit on this many rows holds some out. */
  public boolean holdsOut(int rows) {
    return (stopsEarly() || calibrates) && rows >= InnerSplits.LEAST_ROWS_TO_HOLD_OUT;
  }
}
