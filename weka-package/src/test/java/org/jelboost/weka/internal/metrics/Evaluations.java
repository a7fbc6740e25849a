package org.jelboost.weka.internal.metrics;

import java.util.Random;
import java.util.stream.Stream;
import org.jelboost.weka.Fixtures;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.EvaluationMetricHelper;
import weka.core.Environment;
import weka.core.Instances;

/** What the tests of the metrics share. */
final class Evaluations {
  private Evaluations() {}

  static Evaluation crossValidated(String classifier, Instances data, int folds) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(Fixtures.classifier(classifier), data, folds, new Random(1));
    return evaluation;
  }

  static Evaluation tested(Classifier classifier, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(classifier, data);
    return evaluation;
  }

  static double statistic(Evaluation evaluation, String name) throws Exception {
    return new EvaluationMetricHelper(evaluation).getNamedMetric(name);
  }

  static void set(String name, String value) {
    Environment.getSystemWide().addVariable("jelboost." + name, value);
  }

  static void clearSettings() {
    Stream.of("metrics", "level", "positive", "fpr", "order")
        .forEach(name -> Environment.getSystemWide().removeVariable("jelboost." + name));
  }
}
