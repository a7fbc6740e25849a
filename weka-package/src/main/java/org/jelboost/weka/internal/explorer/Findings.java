package org.jelboost.weka.internal.explorer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.plots.internal.Plot;

/** Plots, and the text that goes with them. */
record Findings(List<Plot> plots, String text) {

  /** The warnings of the estimates, each once, as lines that follow other text. */
  static String notes(Stream<Estimate> estimates) {
    return notes(List.of(), estimates);
  }

  /** As {@link #notes(Stream)}, after the warnings of the data themselves. */
  static String notes(List<String> ofData, Stream<Estimate> estimates) {
    return Stream.concat(
            ofData.stream(), estimates.flatMap(estimate -> estimate.warnings().stream()))
        .distinct()
        .map(warning -> "Note: " + warning + "\n")
        .collect(Collectors.joining());
  }
}
