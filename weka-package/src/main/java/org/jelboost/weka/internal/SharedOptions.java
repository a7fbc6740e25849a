package org.jelboost.weka.internal;

import org.jelboost.internal.setting.BoostSettings;
import weka.core.TechnicalInformation;

/** The options that classes without a common parent share: the words that only Weka has. */
public final class SharedOptions {
  public static final String THREADS_LABEL = "threads (0 = all)";
  public static final String QUANTILES_HELP =
      BoostSettings.QUANTILES_HELP
          + " Separate them by commas. Weka shows the one nearest 0.5 as the prediction, so to see another, name it alone.";

  /** Ends the label of a part of Weka, which the dialog shows even while it is not in use. */
  public static final String IF_CHOSEN = " (if chosen)";

  private SharedOptions() {}

  /** The text under More in the dialog of a class that has presets. */
  public static String about(Object owner, String synopsis, TechnicalInformation paper) {
    return synopsis
        + "\n\nAn option that reads '"
        + Choices.FROM_PRESET
        + "' gets its value from the chosen preset, often to suit the data. Type over it to set it, and empty it to go back."
        + "\n\nThe ranges are these. "
        + CommandLine.ranges(owner)
        + "\n\nFor more information see:\n\n"
        + paper;
  }
}
