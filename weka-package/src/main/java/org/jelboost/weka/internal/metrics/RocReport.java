package org.jelboost.weka.internal.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.plots.internal.Figures;
import org.jelboost.roc.Auc;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;
import org.jelboost.weka.WekaData;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Utils;

/** The ROC measures of one state of an evaluation. */
final class RocReport extends Report {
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

  private final Evaluation evaluation;
  private final int classCount;
  private @Nullable FoldScores scores;

  RocReport(MetricSettings settings, Supplier<TestCases> source, Evaluation evaluation) {
    super(settings, source);
    this.evaluation = evaluation;
    classCount = evaluation.getHeader().numClasses();
  }

  Estimate estimate(Measure measure) {
    return remembered(measure.column, () -> compute(measure));
  }

  /** The AUC, and whatever else the settings ask for. */
  String summary() {
    Estimate auc = estimate(Measure.AUC);
    if (Double.isNaN(auc.value())) {
      return line("AUC", auc);
    }
    scores().differenceFromWeka().forEach(this::remark);
    if (!hasPositiveClass()) {
      remark("Each class counts alike in this AUC, whereas Weka's average weighs them by size.");
    }
    StringBuilder text =
        new StringBuilder(
            line(
                hasPositiveClass()
                    ? "AUC ('" + positive() + "' positive)"
                    : "AUC (mean over the classes)",
                auc));
    if (hasPositiveClass() && (settings.isFull() || settings.fprText().isPresent())) {
      text.append(partialLine());
    }
    if (!hasPositiveClass() && settings.isFull()) {
      text.append(classLines());
    }
    if (isOrdered() && (settings.isFull() || settings.order().isPresent())) {
      String order = String.join(" < ", settings.order().orElse(labels()));
      text.append(line("VUS (" + order + ")", estimate(Measure.VUS)));
      remark("The VUS is the chance that one instance of each class is ranked in this order.");
    }
    if (evaluation.unclassified() > 0) {
      remark("Unclassified instances are left out.");
    }
    return text.toString();
  }

  /** The area looks dismal unless the summary says how small its greatest value is. */
  private String partialLine() {
    Estimate area = estimate(Measure.PARTIAL_AUC);
    if (!Double.isNaN(area.value())) {
      double[] range = settings.fprRange();
      remark(
          "The partial AUC is for false positive rates from %s to %s, and is %s at best."
              .formatted(
                  Figures.tick(range[0]),
                  Figures.tick(range[1]),
                  Figures.tick(range[1] - range[0])));
    }
    return line("Partial AUC", area);
  }

  private String classLines() {
    List<String> present =
        labels().stream().filter(label -> scores().unchecked().count(label) > 0).toList();
    StringBuilder text = new StringBuilder();
    for (String label : present.size() <= MOST_CLASSES_LISTED ? present : List.<String>of()) {
      String name = "  of '" + label + "'";
      text.append(
          line(name, remembered(name, () -> of(Auc.withDefaults(), scores().againstRest(label)))));
    }
    return text.toString();
  }

  private boolean hasPositiveClass() {
    return classCount <= 2 || settings.positive().isPresent();
  }

  /** Three classes are taken in their declared order; more are ordered only if the user says so. */
  private boolean isOrdered() {
    return classCount == 3 || (classCount > 3 && settings.order().isPresent());
  }

  void requireSuitable(Measure measure) {
    if (measure == Measure.VUS && !isOrdered()) {
      throw new InvalidInputException("it needs three classes, or more in a jelboost.order");
    }
    if (measure != Measure.VUS && measure != Measure.AUC && !hasPositiveClass()) {
      throw new InvalidInputException("it needs two classes, or one named in jelboost.positive");
    }
  }

  private Estimate compute(Measure measure) {
    requireSuitable(measure);
    return switch (measure) {
      case AUC ->
          hasPositiveClass()
              ? ofPositive(Auc.withDefaults())
              : of(MacroAuc.withDefaults(), scores().all());
      case PARTIAL_AUC -> ofPositive(settings.partialAuc());
      case STANDARDIZED_PARTIAL_AUC ->
          ofPositive(settings.partialAuc().withScale(PartialAuc.Scale.STANDARDIZED));
      case VUS -> vus();
    };
  }

  private Estimate ofPositive(RocMeasure<?> measure) {
    return of(measure, scores().againstRest(positive()));
  }

  private Estimate vus() {
    Scores all = scores().ofEveryClass();
    return of(Vus.withDefaults(), settings.order().map(all::withOrder).orElse(all));
  }

  private Estimate of(RocMeasure<?> measure, Scores input) {
    return scores().estimate(measure, input, settings.level());
  }

  private String positive() {
    return settings.positive().orElseGet(this::usualPositive);
  }

  /**
   * The rarer class of one fold can differ from that of the next, so a test set that is smaller
   * than the training set is counted together with it.
   */
  private String usualPositive() {
    // Weka starts the count of each class at 1.
    double[] training =
        Arrays.stream(evaluation.getClassPriors()).map(count -> count - 1).toArray();
    double[] counts = labels().stream().mapToDouble(scores().unchecked()::count).toArray();
    if (Utils.sum(counts) < Utils.sum(training)) {
      Arrays.setAll(counts, label -> counts[label] + training[label]);
    }
    return PositiveLabel.of(labels(), counts);
  }

  private List<String> labels() {
    return scores().unchecked().labels();
  }

  private FoldScores scores() {
    if (scores == null) {
      scores =
          new FoldScores(
              cases(), WekaData.toColumn(evaluation.getHeader().classAttribute()).levels());
    }
    return scores;
  }
}
