package org.jelboost.weka.internal.metrics;

import java.util.List;
import java.util.stream.Collectors;
import org.jelboost.el.Estimate;

/** A line in the layout of Weka's evaluation summary. */
final class SummaryLine {
  /** Weka's figures start in the column after this one. */
  private static final int LABEL_WIDTH = 41;

  private SummaryLine() {}

  static String notes(List<String> sentences) {
    return sentences.stream().map(note -> "  Note: " + note + "\n").collect(Collectors.joining());
  }

  static String of(String label, Estimate estimate, boolean namesMethod) {
    String text =
        estimate.toString().replace("(interval " + estimate.status() + ":", "(no interval:");
    return of(label, namesMethod ? text : text.replace(", " + estimate.method() + ")", ")"));
  }

  static String of(String label, String value) {
    return label + " ".repeat(Math.max(2, LABEL_WIDTH - label.length())) + value + "\n";
  }
}
