package org.jelboost.weka.internal.metrics;

import static org.jelboost.weka.internal.metrics.Guard.guarded;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.plots.internal.Figures;
import org.jelboost.roc.Auc;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;
import org.jspecify.annotations.Nullable;

/** The ROC measures of one state of an evaluation. Each is computed when it is first asked for. */
final class RocReport {
  /** The measures that have columns in the Experimenter, under the names of those. */
  enum Measure {
    AUC("AUC"),
    PARTIAL_AUC("Partial_AUC"),
    STANDARDIZED_PARTIAL_AUC("Standardized_partial_AUC"),
    VUS("VUS");

    final String column;

    Measure(String column) {
      this.column = column;
    }
  }

  private static final int MOST_CLASSES_LISTED = 10;

  private final MetricSettings settings;
  private final int classCount;
  private final Supplier<Scores> source;
  private final Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
  private @Nullable Scores scores;

  RocReport(MetricSettings settings, int classCount, Supplier<Scores> source) {
    this.settings = settings;
    this.classCount = classCount;
    this.source = source;
  }

  /** Three classes are taken in their declared order; more are ordered only if the user says so. */
  private boolean has(Measure measure) {
    return switch (measure) {
      case AUC -> true;
      case PARTIAL_AUC, STANDARDIZED_PARTIAL_AUC -> hasPositiveClass();
      case VUS -> classCount == 3 || (classCount > 3 && settings.order().isPresent());
    };
  }

  /** Never fails: what goes wrong becomes the reason why the estimate is undefined. */
  Estimate estimate(Measure measure) {
    return estimates.computeIfAbsent(measure, absent -> guarded(() -> compute(absent)));
  }

  String summary(boolean leavesOutUnclassified) {
    Estimate auc = estimate(Measure.AUC);
    if (Double.isNaN(auc.value())) {
      return SummaryLine.of("AUC", auc.toString()) + SummaryLine.notes(auc);
    }
    StringBuilder text = new StringBuilder(hasPositiveClass() ? positiveLines() : macroLines());
    if (has(Measure.VUS)) {
      List<String> order = settings.order().orElse(scores().labels());
      text.append(SummaryLine.of("VUS (" + String.join(" < ", order) + ")", estimate(Measure.VUS)));
    }
    text.append(SummaryLine.notes(auc));
    if (leavesOutUnclassified) {
      text.append(SummaryLine.of("  Note", "unclassified instances are left out"));
    }
    return text.append(SummaryLine.CAVEAT).toString();
  }

  private String positiveLines() {
    return SummaryLine.of("AUC ('" + scores().positive() + "' positive)", estimate(Measure.AUC))
        + partialLine();
  }

  /** The raw area looks dismal unless the line says how small its greatest value is. */
  private String partialLine() {
    Estimate area = estimate(Measure.PARTIAL_AUC);
    return Double.isNaN(area.value())
        ? SummaryLine.of("Partial AUC", area)
        : SummaryLine.of(
            Figures.capitalized(settings.partialAuc().toString()),
            area + " out of " + Figures.tick(settings.fprWidth()));
  }

  private String macroLines() {
    StringBuilder text =
        new StringBuilder(
            SummaryLine.of("AUC (macro, one against the rest)", estimate(Measure.AUC)));
    List<String> present =
        scores().labels().stream().filter(label -> scores().count(label) > 0).toList();
    for (String label : present.size() <= MOST_CLASSES_LISTED ? present : List.<String>of()) {
      Estimate auc = guarded(() -> of(Auc.withDefaults(), scores().withPositive(label)));
      text.append(SummaryLine.of("  of '" + label + "'", auc));
    }
    return text.toString();
  }

  private boolean hasPositiveClass() {
    return classCount <= 2 || settings.positive().isPresent();
  }

  private Estimate compute(Measure measure) {
    if (!has(measure)) {
      throw new InvalidInputException(measure.column + " does not suit these classes");
    }
    return switch (measure) {
      case AUC ->
          hasPositiveClass()
              ? of(Auc.withDefaults(), scores())
              : of(MacroAuc.withDefaults(), scores());
      case PARTIAL_AUC -> of(settings.partialAuc(), scores());
      case STANDARDIZED_PARTIAL_AUC ->
          of(settings.partialAuc().withScale(PartialAuc.Scale.STANDARDIZED), scores());
      case VUS ->
          of(Vus.withDefaults(), settings.order().map(scores()::withOrder).orElse(scores()));
    };
  }

  private Estimate of(RocMeasure<?> measure, Scores input) {
    return measure.withLevel(settings.level()).of(input);
  }

  private Scores scores() {
    if (scores == null) {
      scores = source.get();
    }
    return scores;
  }
}
