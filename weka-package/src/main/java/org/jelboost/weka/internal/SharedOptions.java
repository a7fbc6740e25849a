package org.jelboost.weka.internal;

import org.jelboost.internal.setting.BoostSettings;
import weka.core.TechnicalInformation;

/** The options that classes without a common parent share: the words that only Weka has. */
public final class SharedOptions {
  public static final String THREADS_LABEL = "threads (0 = all)";
  public static final String QUANTILES_HELP =
      BoostSettings.QUANTILES_HELP
          + " Separate them by commas. Weka shows the one nearest 0.5 as the prediction, so to see another, name it alone.";

  private SharedOptions() {}

  /** The text under More in the dialog of a class that has presets. */
  public static String about(String synopsis, TechnicalInformation paper) {
    return synopsis
        + "\n\nA grey value comes from the chosen preset, and often adapts to the data. Type over it to set it, and empty the field to go back."
        + " Point at an option to see when to change it, and what values it takes."
        + "\n\nFor more information see:\n\n"
        + paper;
  }
}
