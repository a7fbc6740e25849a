package org.jelboost.weka.internal.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.el.internal.Instability;
import org.jelboost.roc.Auc;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import weka.classifiers.evaluation.Prediction;

/**
 * The scores of an evaluation, to be ranked within its folds. Pooling them would rank one model's
 * scores against another's, and each model leans away from the instances that it was not given.
 */
public final class FoldScores {
  private static final double NEAR_CHANCE = 0.6;

  private final TestCases cases;
  private final int[] classes;
  private final Scores scores;

  FoldScores(TestCases cases, List<String> labels) {
    this.cases = cases;
    CaseLog log = cases.log();
    classes = Arrays.stream(log.truths()).mapToInt(truth -> (int) truth).toArray();
    Scores pooled =
        log.weigh(Scores.ofProbabilities(labels, classes, log.predicted()), Scores::withWeights);
    scores = cases.protocol().hasFolds() ? pooled.withFolds(log.folds()) : pooled;
  }

  /** From an evaluation's own list of predictions, less the unclassified ones. */
  public static FoldScores of(List<Prediction> predictions, List<String> labels) {
    return new FoldScores(TestCases.of(predictions), labels);
  }

  /** For counts and labels only. */
  Scores unchecked() {
    return scores;
  }

  /** All cases, for the macro AUC, which finds each class's folds itself. */
  public Scores all() {
    if (cases.protocol() == Protocol.LEAVE_ONE_OUT) {
      throw new InvalidInputException(
          "leave-one-out has no two instances in a fold to rank; use 10 folds");
    }
    return scores;
  }

  /** The folds that hold both the positive class and another. */
  public Scores againstRest(String positive) {
    Scores all = all().withPositive(positive);
    int index = all.labels().indexOf(positive);
    return inCompleteFolds(all, label -> label == index ? 1 : 0);
  }

  /** The folds that hold every class that has cases. */
  public Scores ofEveryClass() {
    return inCompleteFolds(all(), label -> label);
  }

  /** A measure of some of these scores. */
  public Estimate estimate(RocMeasure<?> measure, Scores input, double level) {
    Estimate estimate = withoutFoldWarning(measure.withLevel(level).of(input));
    boolean isAuc = measure instanceof Auc || measure instanceof MacroAuc;
    return isAuc && cases.protocol().hasFolds() && estimate.lower() < NEAR_CHANCE
        ? Widening.AUC_NEAR_CHANCE.of(estimate, higher -> measure.withLevel(higher).of(input))
        : estimate;
  }

  /** What a reader should know of the intervals. */
  public List<String> notes() {
    return cases.notes();
  }

  /** The estimate less core's warning of the widening, which {@link #notes} puts more simply. */
  static Estimate withoutFoldWarning(Estimate estimate) {
    List<String> others = new ArrayList<>(estimate.warnings());
    others.remove(Instability.UNMEASURED_WARNING);
    return estimate.toBuilder().warnings(others).build();
  }

  /** Why Weka's figure is another; empty if it is the same. */
  public List<String> differenceFromWeka() {
    return cases.protocol().hasFolds()
        ? List.of(
            "This AUC is the mean within the folds. Weka's ROC Area pools them, so it differs.")
        : List.of();
  }

  private Scores inCompleteFolds(Scores all, IntUnaryOperator groupOfClass) {
    if (!cases.protocol().hasFolds()) {
      return all;
    }
    int[] folds = cases.log().folds();
    double[] weights = cases.log().weights();
    BitSet groups = new BitSet();
    Map<Integer, BitSet> groupsOfFold = new HashMap<>();
    for (int row = 0; row < folds.length; row++) {
      if (weights[row] > 0) {
        int group = groupOfClass.applyAsInt(classes[row]);
        groups.set(group);
        groupsOfFold.computeIfAbsent(folds[row], fold -> new BitSet()).set(group);
      }
    }
    int[] kept =
        IntStream.range(0, folds.length)
            .filter(row -> groups.equals(groupsOfFold.get(folds[row])))
            .toArray();
    return kept.length == 0 || kept.length == folds.length ? all : all.select(kept);
  }
}
