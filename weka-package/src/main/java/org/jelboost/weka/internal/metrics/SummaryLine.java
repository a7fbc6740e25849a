package org.jelboost.weka.internal.metrics;

/** A line in the layout of Weka's evaluation summary. */
final class SummaryLine {
  /** Weka's figures start in the column after this one. */
  private static final int LABEL_WIDTH = 41;

  /** Ends a block of intervals. A metric cannot tell where its test cases came from. */
  static final String CAVEAT =
      of("  These intervals are", "approximate for pooled folds, invalid on training data");

  private SummaryLine() {}

  static String of(String label, String value) {
    return label + " ".repeat(Math.max(2, LABEL_WIDTH - label.length())) + value + "\n";
  }
}
