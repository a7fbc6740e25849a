package org.jelboost.boost;

import static org.jelboost.internal.setting.BoostSettings.BOOSTER;
import static org.jelboost.internal.setting.BoostSettings.EARLY_STOPPING;
import static org.jelboost.internal.setting.BoostSettings.WEAK_LEARNER;
import static org.jelboost.internal.setting.CommonSettings.SEED;
import static org.jelboost.internal.setting.CommonSettings.THREADS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.internal.copies.Copies;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingTable;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.internal.tree.Monotone;
import org.jelboost.model.FitListener;
import org.jelboost.model.WeakLearner;
import org.jspecify.annotations.Nullable;

/**
 * A preset of a booster's table, and what the user has changed.
 *
 * @param chosen the values that the user set, which no rule of the preset overrides
 */
record BoosterSetup(
    SettingTable table,
    boolean published,
    SettingValues chosen,
    @Nullable WeakLearner hosted,
    FitListener listener) {

  static BoosterSetup of(SettingTable table, boolean published) {
    return new BoosterSetup(table, published, SettingValues.NONE, null, FitListener.NONE);
  }

  <T> BoosterSetup with(Setting<T> setting, T value) {
    return new BoosterSetup(table, published, chosen.with(setting, value), hosted, listener);
  }

  BoosterSetup constraining(Setting<List<String>> list, String... columns) {
    return new BoosterSetup(
        table, published, Constraints.adding(chosen, list, columns), hosted, listener);
  }

  BoosterSetup withParts(@Nullable WeakLearner learner, FitListener reports) {
    return new BoosterSetup(table, published, chosen, learner, reports);
  }

  /** The values that are known before the data are. */
  SettingValues known() {
    return chosen.over(table.preset(published));
  }

  /**
   * A value for every setting that the loop reads.
   *
   * @param rules works out the defaults that adapt to the data; what it leaves open is as published
   */
  SettingValues settled(Supplier<SettingValues> rules) {
    boolean searches =
        known().find(BoostSettings.STEP_SIZE).filter(size -> !size.equals("fixed")).isPresent();
    // The papers' gradient learners fix the step at 0.1, or take a searched one in full.
    SettingValues paper =
        table
            .published()
            .over(SettingValues.NONE.with(BoostSettings.SHRINKAGE, searches ? 1 : 0.1));
    return chosen.over(published ? paper : rules.get().over(table.defaults()).over(paper));
  }

  StepSize stepSize() {
    return known().get(BoostSettings.STEP_SIZE, StepSize.class);
  }

  boolean growsTrees() {
    return hosted == null
        && known().get(WEAK_LEARNER, WeakLearnerKind.class) == WeakLearnerKind.TREE;
  }

  /** A hosted learner is shown what a tree is, since most are trees and all take numbers. */
  DateView dateView() {
    if (published) {
      return DateView.INSTANT;
    }
    return hosted != null || growsTrees() ? DateView.CALENDAR : DateView.TREND_AND_CYCLES;
  }

  /** How the rows of a table are prepared. Copies matter only if some rows are held out. */
  LocalData.Preparation preparation() {
    boolean stops = known().get(EARLY_STOPPING);
    boolean holdsOut = stops || known().find(BoostSettings.CALIBRATION).orElse(false);
    return new LocalData.Preparation(
        dateView(),
        stops && !published ? Copies::merged : holdsOut ? Copies::grouped : table -> table);
  }

  WeakChoice weakLearner() {
    if (hosted != null) {
      return new WeakChoice.Hosted(hosted);
    }
    return growsTrees() ? new WeakChoice.Trees() : new WeakChoice.OneVariable();
  }

  /** What the loop needs of this set-up, with what only the learner knows. */
  Problem problem(
      TrainingData data,
      Loss.Recipe recipe,
      StepRule rule,
      WeakChoice weak,
      SettingValues settled,
      boolean calibrates) {
    Loss loss = recipe.on(TrainingData.targets(data.table, data.classLevels));
    List<Monotone> monotone = Constraints.byOutput(settled, data, weak, loss.outputs());
    boolean triesShallow =
        weak instanceof WeakChoice.Trees
            && settled.get(EARLY_STOPPING)
            && Defaults.triesShallowTrees(data, this);
    return new Problem(
        recipe, loss, rule, weak, settled, monotone, published, calibrates, triesShallow, listener);
  }

  /** {@code name=value} for each of the settings that only this learner has. */
  List<String> own() {
    return table.settings().stream()
        .filter(each -> !BoostSettings.CLASSIFIER.settings().contains(each))
        .map(known()::pair)
        .toList();
  }

  /** Lists what shapes the model. Of the numbers that all boosters have, those in {@code shown}. */
  String describe(List<String> own, SettingValues shown) {
    List<String> parts = new ArrayList<>();
    parts.add("preset=" + (published ? "published" : "defaults"));
    parts.addAll(own);
    parts.add(hosted == null ? known().pair(WEAK_LEARNER) : "weak-learner=hosted");
    parts.add(known().pair(EARLY_STOPPING));
    BOOSTER.settings().stream()
        .filter(each -> each.range().isPresent() && shown.find(each).isPresent() && !isIdle(each))
        .forEach(each -> parts.add(shown.pair(each)));
    parts.addAll(Constraints.describe(shown));
    parts.add(known().pair(SEED));
    return table.learner() + "(" + String.join(", ", parts) + ")";
  }

  private boolean isIdle(Setting<?> setting) {
    return setting.equals(THREADS)
        || (BoostSettings.OF_TREES.contains(setting) && !growsTrees())
        || (setting.equals(BoostSettings.PATIENCE) && !known().get(EARLY_STOPPING))
        || (setting.equals(BoostSettings.TOLERANCE) && known().get(BoostSettings.TOLERANCE) == 0);
  }
}
