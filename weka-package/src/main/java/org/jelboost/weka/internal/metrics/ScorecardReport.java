package org.jelboost.weka.internal.metrics;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.plots.internal.Figures;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import org.jspecify.annotations.Nullable;

/** The losses of one state of an evaluation. */
final class ScorecardReport extends Report {
  private final Function<TestCases, Scorecard> scoring;
  private @Nullable Scorecard scorecard;

  ScorecardReport(
      MetricSettings settings, Supplier<TestCases> source, Function<TestCases, Scorecard> scoring) {
    super(settings, source);
    this.scoring = scoring;
  }

  /** A measure and its two limits, under the name of their columns. */
  static Stream<Statistic<ScorecardReport>> statistics(
      String name, boolean isMaximisable, Measure measure) {
    return Statistic.withLimits(name, isMaximisable, report -> report.estimate(measure));
  }

  Estimate estimate(Measure measure) {
    return remembered(
        measure.toString(),
        () -> FoldLeaning.allowedFor(cases(), measure, widened(card -> card.estimate(measure))));
  }

  Estimate meanPinball() {
    return remembered("mean pinball", () -> widened(card -> card.meanPinball().orElseThrow()));
  }

  Estimate residualSymmetry() {
    return remembered("symmetry", () -> card().residualSymmetry().orElseThrow());
  }

  /** The measure's line in the summary. */
  String line(Measure measure) {
    return line(Figures.capitalized(measure.toString()), estimate(measure));
  }

  private Estimate widened(Function<Scorecard, Estimate> question) {
    Estimate estimate = question.apply(card());
    return cases().protocol() == Protocol.LEAVE_ONE_OUT
        ? Widening.LEAVE_ONE_OUT.of(estimate, higher -> question.apply(card().withLevel(higher)))
        : estimate;
  }

  private Scorecard card() {
    if (scorecard == null) {
      scorecard = scoring.apply(cases()).withLevel(settings.level());
    }
    return scorecard;
  }
}
