package org.jelboost.boost;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.boost.KnobValues;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.loss.Loss;
import org.jelboost.model.FitListener;
import org.jelboost.model.WeakLearner;
import org.jspecify.annotations.Nullable;

/** What all boosters let the user choose. An instance changes only inside {@link #changed}. */
final class BoosterSettings {
  final boolean published;

  /** The knobs that the user set. The preset fills in the others once it sees the data. */
  KnobValues chosen = KnobValues.NONE;

  boolean earlyStopping;
  WeakLearnerKind builtIn = WeakLearnerKind.TREE;
  @Nullable WeakLearner hosted;
  long seed = Seeds.DEFAULT;
  int threads;
  FitListener listener = FitListener.NONE;

  private BoosterSettings(boolean published) {
    this.published = published;
    this.earlyStopping = !published;
  }

  static BoosterSettings defaults() {
    return new BoosterSettings(false);
  }

  static BoosterSettings published() {
    return new BoosterSettings(true);
  }

  BoosterSettings changed(Consumer<BoosterSettings> change) {
    BoosterSettings copy = new BoosterSettings(published);
    copy.chosen = chosen;
    copy.earlyStopping = earlyStopping;
    copy.builtIn = builtIn;
    copy.hosted = hosted;
    copy.seed = seed;
    copy.threads = threads;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }

  boolean growsTrees() {
    return hosted == null && builtIn == WeakLearnerKind.TREE;
  }

  WeakChoice weakLearner() {
    if (hosted != null) {
      return new WeakChoice.Hosted(hosted);
    }
    return growsTrees() ? new WeakChoice.Trees() : new WeakChoice.OneVariable();
  }

  /** What the loop needs of these settings, with what only the learner knows. */
  Problem problem(
      TrainingData data,
      Loss.Recipe recipe,
      StepRule rule,
      WeakChoice weak,
      KnobValues knobs,
      boolean calibrates) {
    Loss loss = recipe.on(TrainingData.targets(data.table, data.classLevels));
    return new Problem(
        recipe,
        loss,
        rule,
        weak,
        knobs,
        published,
        earlyStopping,
        calibrates,
        seed,
        threads,
        listener);
  }

  /** Lists everything that shapes the model, so the threads and the listener are left out. */
  String describe(String learner, KnobValues knobs, List<String> own) {
    List<String> parts = new ArrayList<>();
    parts.add("preset=" + (published ? "published" : "defaults"));
    parts.addAll(own);
    parts.add("weak-learner=" + (hosted == null ? nameOf(builtIn) : "hosted"));
    parts.add("early-stopping=" + earlyStopping);
    parts.addAll(knobs.describe(growsTrees(), earlyStopping));
    parts.add("seed=" + seed);
    return learner + "(" + String.join(", ", parts) + ")";
  }

  static String nameOf(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
