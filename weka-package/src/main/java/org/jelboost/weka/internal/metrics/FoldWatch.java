package org.jelboost.weka.internal.metrics;

import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Tells the folds of an evaluation apart. Weka does not announce them, but each is a data set of
 * its own, and an instance knows its data set.
 */
final class FoldWatch implements Serializable {
  private static final long serialVersionUID = 1;

  /** The cases at which a fold began, the first aside. */
  private final BitSet starts = new BitSet(0);

  private long heard;
  private int count;

  /** What Weka was told of the first fold's training set. */
  private double[] priors = {};

  private double trainingWeight;
  private double[] latestPriors = {};
  private boolean priorsChanged;
  private boolean isBlind;
  private transient @Nullable WeakReference<Instances> testSet;

  /** The fold of the next case, from 0. */
  int hear(Instance instance, Evaluation evaluation) {
    boolean isNew = testSet == null || !testSet.refersTo(instance.dataset());
    if (isNew && heard > 0 && instance.dataset().isEmpty()) {
      // InputMappedClassifier gives each instance a header of its own. Only new priors show a fold.
      isBlind = true;
      isNew = !Arrays.equals(latestPriors, evaluation.getClassPriors());
    }
    if (isNew) {
      latestPriors = evaluation.getClassPriors().clone();
      testSet = new WeakReference<>(instance.dataset());
      // Weka starts the count of each class at 1.
      double start = instance.classAttribute().isNominal() ? instance.numClasses() : 0;
      notePriors(
          evaluation.getClassPriors(), HiddenField.PRIOR_WEIGHT.numberIn(evaluation) - start);
    }
    return hear(isNew);
  }

  int hear(boolean beginsFold) {
    if (heard == 0 || beginsFold) {
      if (heard > 0 && heard < Integer.MAX_VALUE) {
        starts.set((int) heard);
      }
      count++;
    }
    heard++;
    return count - 1;
  }

  /**
   * Takes over what is known of the training sets of an evaluation that is merged into this one.
   */
  void include(FoldWatch part) {
    notePriors(part.priors, part.trainingWeight);
    priorsChanged |= part.priorsChanged;
    isBlind |= part.isBlind;
  }

  private void notePriors(double[] next, double weight) {
    if (priors.length == 0) {
      priors = next.clone();
      trainingWeight = weight;
    }
    priorsChanged |= !Arrays.equals(priors, next);
  }

  long heard() {
    return heard;
  }

  int count() {
    return count;
  }

  /** Whether a fold may have begun unseen. */
  boolean isBlind() {
    return isBlind;
  }

  boolean beginsFold(int index) {
    return index == 0 || starts.get(index);
  }

  /**
   * Several test sets are taken for folds, which is the cautious reading, unless they share one
   * training set that is larger than all of them together. No cross-validation looks like that.
   */
  Protocol protocol(double testedWeight) {
    if (count < 2 && isBlind && testedWeight > trainingWeight) {
      return Protocol.UNKNOWN;
    }
    if (count < 2 || (!priorsChanged && testedWeight < 0.99 * trainingWeight)) {
      return Protocol.ONE_MODEL;
    }
    return count == heard ? Protocol.LEAVE_ONE_OUT : Protocol.FOLDS;
  }
}
