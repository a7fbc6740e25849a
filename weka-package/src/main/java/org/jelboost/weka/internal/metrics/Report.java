package org.jelboost.weka.internal.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.plots.internal.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The results of one state of an evaluation. Each is computed once, on request. None fails, which
 * would end an evaluation that may have taken hours.
 */
abstract class Report {
  final MetricSettings settings;
  private final Supplier<TestCases> source;
  private final Map<String, Estimate> estimates = new HashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private boolean hasPrintedInterval;
  private @Nullable TestCases cases;

  Report(MetricSettings settings, Supplier<TestCases> source) {
    this.settings = settings;
    this.source = source;
  }

  final TestCases cases() {
    if (cases == null) {
      cases = source.get();
    }
    return cases;
  }

  /** What goes wrong becomes the reason why the estimate is undefined. */
  final Estimate remembered(String key, Supplier<Estimate> computation) {
    Estimate estimate = estimates.get(key);
    if (estimate == null) {
      try {
        estimate = cases().checked(computation.get());
      } catch (InvalidInputException e) {
        estimate = undefined(String.valueOf(e.getMessage()));
      } catch (RuntimeException | OutOfMemoryError e) {
        estimate = undefined(e.toString());
      }
      estimates.put(key, estimate);
    }
    return estimate;
  }

  static Estimate undefined(String reason) {
    return Estimate.builder("none", Estimate.DEFAULT_LEVEL)
        .status(Status.UNDEFINED, reason)
        .build();
  }

  /** A line of the summary. Its warnings are kept for the notes. */
  final String line(String label, Estimate estimate) {
    hasPrintedInterval |= estimate.status() == Status.OK;
    FoldScores.withoutFoldWarning(estimate)
        .warnings()
        .forEach(warning -> remark(Figures.capitalized(warning.replace("macro AUC", "AUC")) + "."));
    return SummaryLine.of(label, estimate, settings.isFull());
  }

  final void remark(String sentence) {
    remarks.add(sentence);
  }

  /** The sentences that belong under the lines that were printed. */
  final List<String> notes() {
    List<String> notes = new ArrayList<>(hasPrintedInterval ? cases().notes() : List.of());
    notes.addAll(remarks);
    if (hasPrintedInterval && settings.isFull()) {
      notes.add(
          "Each bracket ends with its method; el is empirical likelihood, and jel its jackknife.");
    }
    return notes;
  }
}
