package org.jelboost.weka.explorer;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.plots.internal.Plot;
import weka.core.Utils;

/** Plots, and the text that goes with them. */
record Findings(List<Plot> plots, String text) {
  /** A line for each name, with its value in a second column. A value may have several lines. */
  static String aligned(Map<String, ?> values) {
    int width = 2 + values.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder();
    values.forEach(
        (name, value) ->
            text.append(Utils.padRight(name, width))
                .append(value.toString().replace("\n", "\n" + " ".repeat(width)))
                .append('\n'));
    return text.toString();
  }

  /** The warnings of the estimates, each once, as lines that follow other text. */
  static String notes(Stream<Estimate> estimates) {
    return estimates
        .flatMap(estimate -> estimate.warnings().stream())
        .distinct()
        .map(warning -> "Note: " + warning + "\n")
        .collect(Collectors.joining());
  }
}
