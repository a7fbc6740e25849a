package org.jelboost.weka.driver;

import java.io.File;
import java.util.List;
import weka.core.converters.ArffLoader;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.ClassAssigner;
import weka.knowledgeflow.steps.Classifier;
import weka.knowledgeflow.steps.ClassifierPerformanceEvaluator;
import weka.knowledgeflow.steps.CrossValidationFoldMaker;
import weka.knowledgeflow.steps.IncrementalClassifierEvaluator;
import weka.knowledgeflow.steps.Loader;
import weka.knowledgeflow.steps.Step;
import weka.knowledgeflow.steps.TextViewer;

/** Runs Knowledge Flows, and gives what their text viewer shows. */
public final class Flows {
  private final Flow flow = new Flow();
  private StepManagerImpl last;

  private Flows(String data) throws Exception {
    ArffLoader file = new ArffLoader();
    file.setFile(new File(data));
    Loader loader = new Loader();
    loader.setLoader(file);
    last = new StepManagerImpl(loader);
    flow.addStep(last);
  }

  /** Ten folds, dealt with the seed 1. */
  public static String crossValidate(String data, weka.classifiers.Classifier classifier)
      throws Exception {
    return new Flows(data)
        .then(new ClassAssigner(), StepManager.CON_DATASET)
        .then(new CrossValidationFoldMaker(), StepManager.CON_DATASET)
        .then(step(classifier), StepManager.CON_TRAININGSET, StepManager.CON_TESTSET)
        .then(new ClassifierPerformanceEvaluator(), StepManager.CON_BATCH_CLASSIFIER)
        .run();
  }

  /** With a sliding window, which takes instances out again by negative weights. */
  static String stream(String data, weka.classifiers.Classifier classifier) throws Exception {
    IncrementalClassifierEvaluator evaluator = new IncrementalClassifierEvaluator();
    evaluator.setChartingEvalWindowSize(20);
    return new Flows(data)
        .then(new ClassAssigner(), StepManager.CON_INSTANCE)
        .then(step(classifier), StepManager.CON_INSTANCE)
        .then(evaluator, StepManager.CON_INCREMENTAL_CLASSIFIER)
        .run();
  }

  private static Step step(weka.classifiers.Classifier classifier) {
    Classifier step = new Classifier();
    step.setClassifier(classifier);
    return step;
  }

  private Flows then(Step step, String... connections) {
    StepManagerImpl next = new StepManagerImpl(step);
    flow.addStep(next);
    List.of(connections).forEach(kind -> flow.connectSteps(last, next, kind, true));
    last = next;
    return this;
  }

  private String run() throws Exception {
    TextViewer viewer = new TextViewer();
    then(viewer, StepManager.CON_TEXT);
    FlowRunner runner = new FlowRunner();
    runner.setFlow(flow);
    runner.run();
    runner.waitUntilFinished();
    return String.join("", viewer.getResults().values());
  }
}
