package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.List;

/** The percentages of intervals that cover the truth and that exclude 0, and their mean width. */
record Tally(int runs, double coverage, double excludingZero, double width) {
  static Tally of(List<Trial> trials) {
    int runs = trials.size();
    return new Tally(
        runs,
        100.0 * trials.stream().filter(trial -> trial.covers(trial.truth())).count() / runs,
        100.0 * trials.stream().filter(trial -> !trial.covers(0)).count() / runs,
        trials.stream().mapToDouble(trial -> trial.upper() - trial.lower()).sum() / runs);
  }

  /** The Monte Carlo standard error of the coverage, in percentage points. */
  double standardError() {
    return Math.sqrt(coverage * (100 - coverage) / runs);
  }

  String coverageAndWidth() {
    return fixed(coverage, 1) + " (" + fixed(width, 3) + ")";
  }

  String coverageAndPower() {
    return fixed(coverage, 1) + " / " + fixed(excludingZero, 1);
  }
}
