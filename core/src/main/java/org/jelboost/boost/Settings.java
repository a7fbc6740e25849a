package org.jelboost.boost;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jelboost.internal.Seeds;
import org.jelboost.model.FitListener;
import org.jelboost.model.WeakLearner;
import org.jspecify.annotations.Nullable;

/** What all boosters let the user choose. An instance changes only inside {@link #changed}. */
final class Settings {
  final boolean published;

  /** The knobs that the user set. The preset fills in the others once it sees the data. */
  Tuning chosen = Tuning.NONE;

  boolean earlyStopping;
  WeakLearnerKind builtIn = WeakLearnerKind.TREE;
  @Nullable WeakLearner hosted;
  long seed = Seeds.DEFAULT;
  int threads;
  FitListener listener = FitListener.NONE;

  private Settings(boolean published) {
    this.published = published;
    this.earlyStopping = !published;
  }

  static Settings defaults() {
    return new Settings(false);
  }

  static Settings published() {
    return new Settings(true);
  }

  Settings changed(Consumer<Settings> change) {
    Settings copy = new Settings(published);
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

  /** Lists everything that shapes the model, so the threads and the listener are left out. */
  String describe(String learner, Tuning tuning, List<String> own) {
    List<String> parts = new ArrayList<>();
    parts.add("preset=" + (published ? "published" : "defaults"));
    parts.addAll(own);
    parts.add("weak-learner=" + (hosted == null ? nameOf(builtIn) : "hosted"));
    parts.add("early-stopping=" + earlyStopping);
    parts.addAll(tuning.describe(this));
    parts.add("seed=" + seed);
    return learner + "(" + String.join(", ", parts) + ")";
  }

  static String nameOf(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
