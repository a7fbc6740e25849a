package org.jelboost.weka.internal.metrics;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jelboost.el.Estimate;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import org.jspecify.annotations.Nullable;

/** The losses of one state of an evaluation. Each is computed once, on request, and never fails. */
final class ScorecardReport {
  private final Supplier<Scorecard> source;
  private final Map<String, Estimate> estimates = new HashMap<>();
  private @Nullable Scorecard scorecard;

  ScorecardReport(Supplier<Scorecard> source) {
    this.source = source;
  }

  Estimate estimate(Measure measure) {
    return remembered(measure.toString(), card -> card.estimate(measure));
  }

  Estimate meanPinball() {
    return remembered("mean pinball", card -> card.meanPinball().orElseThrow());
  }

  Estimate residualSymmetry() {
    return remembered("symmetry", card -> card.residualSymmetry().orElseThrow());
  }

  /** The measure's line in the summary. */
  String line(Measure measure) {
    String name = measure.toString();
    return SummaryLine.of(
        name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
        estimate(measure).toString());
  }

  private Estimate remembered(String key, Function<Scorecard, Estimate> question) {
    return estimates.computeIfAbsent(key, absent -> Guard.guarded(() -> question.apply(card())));
  }

  private Scorecard card() {
    if (scorecard == null) {
      scorecard = source.get();
    }
    return scorecard;
  }
}
