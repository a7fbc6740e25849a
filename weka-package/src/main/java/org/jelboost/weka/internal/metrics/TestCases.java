package org.jelboost.weka.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Utils;

/**
 * The cases that are measured, and how they came about.
 *
 * @param tested how many there were; the log may hold a sample of them
 */
record TestCases(CaseLog log, Protocol protocol, int foldCount, long tested) {
  static final String NOT_KEPT = "the evaluation did not keep its predictions";

  private static final double ROUNDING = 1e-6;

  /**
   * What a metric heard, or else the evaluation's own record: one that was merged from others has
   * counted cases that its plugins never heard of. Failing both, a sample serves.
   */
  static TestCases of(CaseLog heard, Evaluation evaluation) {
    if (heard.size() == heard.seen() && isAllOf(heard.totalWeight(), evaluation)) {
      return of(heard).inLightOf(evaluation);
    }
    TestCases stored = of(evaluation.predictions());
    if (isAllOf(stored.log.totalWeight(), evaluation)) {
      // Predictions are tagged at an evaluation's second case, so without tags each had one.
      return (stored.protocol == Protocol.UNKNOWN && !hasTags(evaluation) && stored.tested > 1
              ? new TestCases(stored.log, Protocol.LEAVE_ONE_OUT, stored.log.size(), stored.tested)
              : stored)
          .inLightOf(evaluation);
    }
    if (heard.isLost() || !isAllOf(heard.totalWeight(), evaluation)) {
      throw new InvalidInputException(NOT_KEPT);
    }
    return of(heard).inLightOf(evaluation);
  }

  /** The cases that a metric would have heard of, among an evaluation's predictions. */
  static TestCases of(@Nullable List<Prediction> predictions) {
    FoldWatch merged = new FoldWatch();
    CaseLog cases = new CaseLog(Integer.MAX_VALUE, merged, List.of());
    boolean isWatched = false;
    FoldWatch part = null;
    long left = 0;
    for (Prediction each : predictions == null ? List.<Prediction>of() : predictions) {
      CaseLog tag = left > 0 ? null : PredictionTags.CASES.startingAt(each);
      if (tag != null) {
        part = tag.watch();
        left = tag.seen();
        if (part != null) {
          merged.include(part);
          isWatched = true;
        }
      }
      if (isHeard(each)) {
        boolean beginsFold =
            left == 0 || (part != null && part.beginsFold((int) (part.heard() - left)));
        left = Math.max(0, left - 1);
        cases.add(each.actual(), each.weight(), numbers(each), merged.hear(beginsFold));
      }
    }
    return isWatched ? of(cases) : new TestCases(cases, Protocol.UNKNOWN, 1, cases.seen());
  }

  static TestCases of(CaseLog log) {
    FoldWatch watch = log.watch();
    return watch == null
        ? new TestCases(log, Protocol.UNKNOWN, 1, log.seen())
        : new TestCases(log, watch.protocol(log.totalWeight()), watch.count(), log.seen());
  }

  /** The quantiles that a metric heard, or else those of the evaluations that were merged. */
  static TestCases ofQuantiles(CaseLog heard, Evaluation evaluation) {
    List<CaseLog> parts = heard.seen() > 0 ? List.of(heard) : quantileLogs(evaluation);
    if (parts.isEmpty()) {
      throw new InvalidInputException("the classifier predicts no quantiles");
    }
    if (parts.stream().map(CaseLog::levels).distinct().count() > 1) {
      throw new InvalidInputException(QuantileMetric.MIXED_LEVELS);
    }
    if (parts.stream().anyMatch(CaseLog::isLost)) {
      throw new InvalidInputException(NOT_KEPT);
    }
    if (!isAllOf(parts.stream().mapToDouble(CaseLog::totalWeight).sum(), evaluation)) {
      throw new InvalidInputException("only some of the predictions have quantiles");
    }
    return (parts.size() == 1 ? of(parts.get(0)) : joined(parts)).inLightOf(evaluation);
  }

  /** The logs of quantiles that an evaluation's predictions lead to. */
  static List<CaseLog> quantileLogs(Evaluation evaluation) {
    return Objects.requireNonNullElse(evaluation.predictions(), List.<Prediction>of()).stream()
        .map(PredictionTags.QUANTILES::startingAt)
        .filter(Objects::nonNull)
        .toList();
  }

  private static TestCases joined(List<CaseLog> parts) {
    FoldWatch merged = new FoldWatch();
    CaseLog all = new CaseLog(Integer.MAX_VALUE, merged, parts.get(0).levels());
    for (CaseLog part : parts) {
      FoldWatch watch = part.watch();
      if (watch != null) {
        merged.include(watch);
      }
      int[] folds = part.folds();
      part.copyTo(all, row -> merged.hear(row == 0 || folds[row] > folds[row - 1]));
    }
    double weight = parts.stream().mapToDouble(CaseLog::totalWeight).sum();
    long tested = parts.stream().mapToLong(CaseLog::seen).sum();
    return new TestCases(all, merged.protocol(weight), merged.count(), tested);
  }

  /** Weka notes the number of folds of its own last cross-validation. More folds mean repeats. */
  private TestCases inLightOf(Evaluation evaluation) {
    int ofLast = (int) HiddenField.FOLD_COUNT.numberIn(evaluation);
    if (ofLast > 1 && foldCount > ofLast) {
      return new TestCases(log, Protocol.REPEATED, foldCount, tested);
    }
    FoldWatch watch = log.watch();
    return watch != null && watch.isBlind() ? dealtInto(ofLast) : this;
  }

  /** The cases in folds of the sizes that Weka's cross-validation makes, if all are here. */
  TestCases dealtInto(int count) {
    int size = log.size();
    if (count < 2 || size < tested) {
      return this;
    }
    CaseLog dealt = new CaseLog(Integer.MAX_VALUE, null, log.levels());
    int[] folds =
        IntStream.range(0, count)
            .flatMap(
                fold -> IntStream.generate(() -> fold).limit((size + count - 1L - fold) / count))
            .toArray();
    log.copyTo(dealt, row -> folds[row]);
    return new TestCases(
        dealt, count < size ? Protocol.FOLDS : Protocol.LEAVE_ONE_OUT, count, size);
  }

  /** The estimate, less an interval that these cases cannot bear out. */
  Estimate checked(Estimate estimate) {
    return protocol == Protocol.REPEATED
        ? withoutInterval(estimate, "repeats of a cross-validation test the same instances again")
        : estimate;
  }

  static Estimate withoutInterval(Estimate estimate, String reason) {
    return Double.isNaN(estimate.value())
        ? estimate
        : Estimate.builder(estimate.method(), estimate.level())
            .value(estimate.value())
            .status(Status.UNDEFINED, reason)
            .build();
  }

  /** What a reader should know of any interval for these cases. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (log.size() < tested) {
      notes.add(
          String.format(
              Locale.ROOT,
              "To save memory, these figures are from a random sample of %,d of the %,d instances.",
              log.size(),
              tested));
    }
    notes.add(
        switch (protocol) {
          case ONE_MODEL ->
              "The intervals hold only if the classifier has not seen these instances.";
          case FOLDS, LEAVE_ONE_OUT, REPEATED ->
              "The intervals are approximate, and widened because the folds share training data.";
          case UNKNOWN ->
              "The intervals need unseen instances, and are too narrow under cross-validation.";
        });
    return notes;
  }

  private static boolean hasTags(Evaluation evaluation) {
    return Objects.requireNonNullElse(evaluation.predictions(), List.<Prediction>of()).stream()
        .anyMatch(each -> PredictionTags.CASES.startingAt(each) != null);
  }

  private static boolean isAllOf(double weight, Evaluation evaluation) {
    double classified = evaluation.numInstances() - evaluation.unclassified();
    return weight >= classified - ROUNDING * evaluation.numInstances();
  }

  private static boolean isHeard(Prediction prediction) {
    return !Utils.isMissingValue(prediction.actual())
        && !Utils.isMissingValue(prediction.predicted());
  }

  private static double[] numbers(Prediction prediction) {
    return prediction instanceof NominalPrediction nominal
        ? nominal.distribution()
        : new double[] {prediction.predicted()};
  }
}
