package org.jelboost.internal.setting;

import java.util.List;
import org.jelboost.internal.Workers;

/** The settings that every learner has. */
public final class CommonSettings {
  public static final String PRESET_HELP =
      "Supplies every setting that is left alone: 'defaults' suits someone who tunes nothing, and 'published' is the set-up of the paper.";
  public static final Setting<String> PRESET =
      Setting.choice("preset", List.of("defaults", "published"), PRESET_HELP);

  public static final String SEED_HELP = "The seed of everything random.";
  public static final Setting<Long> SEED = Setting.any("seed", Setting.Type.SEED, SEED_HELP);

  public static final String THREADS_HELP =
      "The most threads to use, or 0 for one for each core. Results do not depend on it.";
  public static final Setting<Integer> THREADS =
      Setting.whole("threads", ValueRange.between(0, Workers.MAX_THREADS), THREADS_HELP);

  private CommonSettings() {}
}
