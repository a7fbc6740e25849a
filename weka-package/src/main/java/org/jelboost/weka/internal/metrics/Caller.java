package org.jelboost.weka.internal.metrics;

import java.util.stream.Stream;
import weka.attributeSelection.ASEvaluation;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.EvaluationMetricHelper;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.RegressionSplitEvaluator;

/**
 * Who is using a metric. Weka's parts need different answers from the same methods and do not say
 * which of them is asking, so this is read from the stack. That takes microseconds, so it is never
 * done for each case.
 */
enum Caller {
  /** A learner that evaluates as part of its fit, and may keep the evaluation in its model. */
  LEARNER,
  /** A model that prints such an evaluation as part of itself. */
  MODEL_TEXT,
  ATTRIBUTE_EVALUATOR,
  EXPERIMENT,
  OTHER;

  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  /** Must be called by a metric itself. */
  static Caller find() {
    return STACK
        .walk(frames -> frames.filter(each -> !passesOn(each.getDeclaringClass())).findFirst())
        .map(Caller::of)
        .orElse(OTHER);
  }

  private static Caller of(StackWalker.StackFrame frame) {
    Class<?> caller = frame.getDeclaringClass();
    if (Classifier.class.isAssignableFrom(caller)) {
      return switch (frame.getMethodName()) {
        case "main", "runClassifier" -> OTHER; // The command line.
        case "toString" -> MODEL_TEXT;
        default -> LEARNER;
      };
    }
    if (ASEvaluation.class.isAssignableFrom(caller)) {
      return ATTRIBUTE_EVALUATOR;
    }
    return Stream.of(ClassifierSplitEvaluator.class, RegressionSplitEvaluator.class)
            .anyMatch(kind -> kind.isAssignableFrom(caller))
        ? EXPERIMENT
        : OTHER;
  }

  /** Whether it uses an evaluation for its own ends, out of the user's sight. */
  boolean isInternal() {
    return this == LEARNER || this == ATTRIBUTE_EVALUATOR;
  }

  private static boolean passesOn(Class<?> type) {
    return type == Caller.class
        || type == EvaluationMetricHelper.class
        || type == weka.classifiers.Evaluation.class
        || Evaluation.class.isAssignableFrom(type)
        || AbstractEvaluationMetric.class.isAssignableFrom(type);
  }
}
