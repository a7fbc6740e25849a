package org.jelboost.weka.internal;

import java.util.List;
import java.util.Optional;
import org.jelboost.weka.internal.design.DesignAttributes;
import weka.core.SelectedTag;

/**
 * The options of the classifiers and the filter that say how instances belong together. They are
 * facts about the data, so no preset has them.
 */
public final class DesignOptions {
  public static final String GROUP = "group-attribute";
  public static final String GROUP_HELP =
      "The name of a nominal, string or numeric attribute whose equal values mark instances that belong together, such as one patient's, or empty."
          + " Instances that are held out while learning are whole groups. The attribute is not learnt from."
          + " Weka's own cross-validation still splits groups; the Compare tab does not.";

  public static final String TIME = "time-attribute";
  public static final String TIME_HELP =
      "The name of a date or numeric attribute that puts the instances in time order, or empty."
          + " Instances that are held out while learning are the later ones. The attribute is still learnt from."
          + " Weka's own cross-validation still shuffles; the Compare tab does not.";

  public static final String WEIGHTS = "weights";
  public static final String WEIGHTS_HELP =
      "Whether instance weights count cases, or are sampling weights, whose scale means nothing."
          + " Weights that are not whole numbers are always sampling weights.";
  public static final String WEIGHTS_SYNOPSIS = "-weights <counts|sampling>";

  private static final String SAMPLING = "sampling";
  private static final List<String> KINDS_OF_WEIGHT = List.of("counts", SAMPLING);

  private DesignOptions() {}

  public static SelectedTag weights(Choices choices) {
    return choices.menu(WEIGHTS, KINDS_OF_WEIGHT);
  }

  public static DesignAttributes of(Choices choices) {
    return new DesignAttributes(
        choices.find(GROUP).orElse(""),
        choices.find(TIME).orElse(""),
        choices.oneOf(WEIGHTS, KINDS_OF_WEIGHT).equals(Optional.of(SAMPLING)));
  }
}
