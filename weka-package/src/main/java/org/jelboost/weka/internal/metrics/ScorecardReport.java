package org.jelboost.weka.internal.metrics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.plots.internal.Figures;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import org.jspecify.annotations.Nullable;

/** The losses of one state of an evaluation. Each is computed once, on request, and never fails. */
final class ScorecardReport {
  private final Supplier<Scorecard> source;
  private final Map<String, Estimate> estimates = new HashMap<>();
  private @Nullable Scorecard scorecard;

  ScorecardReport(MetricSettings settings, Supplier<Scorecard> source) {
    this.source = () -> source.get().withLevel(settings.level());
  }

  /** A measure and its two limits, under the name of their columns. */
  static Stream<Statistic<ScorecardReport>> statistics(
      String name, boolean isMaximisable, Measure measure) {
    return Statistic.withLimits(name, isMaximisable, report -> report.estimate(measure));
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
    return SummaryLine.of(Figures.capitalized(measure.toString()), estimate(measure));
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
