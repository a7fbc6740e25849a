package org.jelboost.weka.internal.metrics;

import java.util.stream.Collectors;
import org.jelboost.el.Estimate;

/** A line in the layout of Weka's evaluation summary. */
final class SummaryLine {
  /** Weka's figures start in the column after this one. */
  private static final int LABEL_WIDTH = 41;

  /**
   * A metric cannot tell where its test cases came from. Weka prints metrics in the order of their
   * class names, so the last for each kind of class prints this.
   */
  static final String CAVEAT =
      of(
          "  Intervals (el: empirical likelihood)",
          "need unseen data; approximate under cross-validation");

  private SummaryLine() {}

  static String notes(Estimate estimate) {
    return estimate.warnings().stream()
        .map(warning -> of("  Note", warning))
        .collect(Collectors.joining());
  }

  static String of(String label, Object value) {
    return label + " ".repeat(Math.max(2, LABEL_WIDTH - label.length())) + value + "\n";
  }
}
