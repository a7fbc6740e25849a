package org.jelboost.weka.internal;

import java.util.List;
import java.util.Optional;
import weka.core.TechnicalInformation;

/** The options that classes without a common parent share: their names, help and meaning. */
public final class SharedOptions {
  public static final String PRESET = "preset";
  public static final String PRESET_SYNOPSIS = "-preset <defaults|published>";
  public static final String PRESET_HELP =
      "Supplies every setting that is left alone: 'defaults' suits someone who tunes "
          + "nothing, 'published' is the set-up of the paper.";
  public static final List<String> PRESETS = List.of("defaults", "published");

  public static final String SEED = "seed";
  public static final String SEED_HELP = "The seed for all random choices.";

  public static final String THREADS = "threads";
  public static final String THREADS_LABEL = THREADS + " (0 = all)";
  public static final String THREADS_HELP =
      "The most threads to use, or 0 for one per core. Results do not depend on it.";

  /** Ends the label of a part of Weka, which the dialog shows even while it is not in use. */
  public static final String IF_CHOSEN = " (if chosen)";

  public static final String NEIGHBOURS = "neighbours";
  public static final String NEIGHBOURS_HELP =
      "How many neighbours vote on each label, from 1 to 200.";

  public static final String NOISE_RATE = "noise-rate";
  public static final String NOISE_RATE_HELP =
      "The share of wrong labels, if it is known: at least 0 and below one half. "
          + "Giving it selects the Bayes form of the confidence.";

  public static final String STEP_SIZE = "step-size";
  public static final String STEP_SIZE_SYNOPSIS = "-step-size <fixed|line-search|per-leaf>";
  public static final String STEP_SIZE_HELP =
      "How far a round moves, before shrinkage: as fitted, by the best multiple, or "
          + "by the best value in each leaf.";

  public static final String QUANTILES = "quantiles";
  public static final String QUANTILES_HELP =
      "The quantiles to predict, each between 0 and 1, separated by commas. Both presets"
          + " take 0.1,0.5,0.9. Weka shows the one nearest 0.5 as the prediction, so to see"
          + " another, name it alone.";

  public static final String SMOOTHING = "smoothing";
  public static final String SMOOTHING_HELP =
      "The width over which the pinball loss is rounded, above 0. With the defaults "
          + "it is a multiple of the spread of the residuals; as published it is in the "
          + "units of the class.";

  public static final String CALIBRATION = "calibration";
  public static final String CALIBRATION_SYNOPSIS = "-calibration <true|false>";
  public static final String CALIBRATION_HELP =
      "Whether each quantile is shifted until it covers its share of held-out rows.";

  private SharedOptions() {}

  /** The text under More in the dialog of a class that has presets. */
  public static String about(String synopsis, TechnicalInformation paper) {
    return synopsis
        + "\n\nAn option that reads '"
        + Choices.FROM_PRESET
        + "' gets its value from the chosen preset, often to suit the data. Type over it to set it, and empty it to go back."
        + "\n\nFor more information see:\n\n"
        + paper;
  }

  /** Starts to apply {@code choices} to the preset that they name. */
  public static <L> Choices.Applying<L> preset(Choices choices, L defaults, L published) {
    boolean asPublished = choices.oneOf(PRESET, PRESETS).equals(Optional.of("published"));
    return choices.over(asPublished ? published : defaults);
  }
}
