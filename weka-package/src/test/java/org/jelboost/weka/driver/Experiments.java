package org.jelboost.weka.driver;

import java.beans.PropertyDescriptor;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javax.swing.DefaultListModel;
import javax.swing.JTextArea;
import weka.classifiers.Classifier;
import weka.classifiers.rules.DecisionTable;
import weka.classifiers.trees.REPTree;
import weka.core.Instances;
import weka.core.Range;
import weka.core.converters.ConverterUtils;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.experiment.PairedCorrectedTTester;
import weka.experiment.PropertyNode;
import weka.experiment.ResultMatrixPlainText;
import weka.experiment.SplitEvaluator;
import weka.gui.experiment.RunPanel;

/** Sets up, runs and analyses experiments as the Experimenter does. */
public final class Experiments {
  private Experiments() {}

  /** A three-fold cross-validation of two of Weka's classifiers. */
  public static Experiment of(SplitEvaluator evaluator, String data) throws Exception {
    CrossValidationResultProducer producer = new CrossValidationResultProducer();
    producer.setNumFolds(3);
    producer.setSplitEvaluator(evaluator);
    Experiment experiment = new Experiment();
    experiment.setResultProducer(producer);
    experiment.setResultListener(new InstancesResultListener());
    experiment.setRunUpper(1);
    experiment.setUsePropertyIterator(true);
    experiment.setPropertyPath(
        new PropertyNode[] {
          node(evaluator, "splitEvaluator", producer.getClass()),
          node(new REPTree(), "classifier", evaluator.getClass())
        });
    experiment.setPropertyArray(new Classifier[] {new REPTree(), new DecisionTable()});
    DefaultListModel<File> files = new DefaultListModel<>();
    files.addElement(new File(data));
    experiment.setDatasets(files);
    return experiment;
  }

  /** Fails where {@link Experiment#runExperiment} would print the failure and go on. */
  public static Instances run(Experiment experiment, Path results) throws Exception {
    ((InstancesResultListener) experiment.getResultListener()).setOutputFile(results.toFile());
    experiment.initialize();
    while (experiment.hasMoreIterations()) {
      experiment.nextIteration();
    }
    experiment.postProcess();
    return ConverterUtils.DataSource.read(results.toString());
  }

  /** The log of the Experimenter's Run tab. */
  public static String runInTab(Experiment experiment) throws Exception {
    RunPanel tab = Screen.get(() -> new RunPanel(experiment));
    Screen.click(tab, "Start");
    return Screen.textWith(Screen.first(tab, JTextArea.class), "There w");
  }

  /** The Analyse tab's table for three of Weka's own columns. */
  static String analyse(Instances results) throws Exception {
    PairedCorrectedTTester tester = new PairedCorrectedTTester();
    tester.setInstances(results);
    tester.setResultMatrix(new ResultMatrixPlainText());
    tester.setRunColumn(results.attribute("Key_Run").index());
    tester.setFoldColumn(results.attribute("Key_Fold").index());
    tester.setDatasetKeyColumns(new Range("1"));
    tester.setResultsetKeyColumns(new Range("4,5"));
    StringBuilder text = new StringBuilder();
    for (String column :
        List.of("Mean_absolute_error", "Root_mean_squared_error", "Serialized_Model_Size")) {
      text.append(tester.multiResultsetFull(0, results.attribute(column).index()));
    }
    return text.toString();
  }

  private static PropertyNode node(Object value, String property, Class<?> owner) throws Exception {
    return new PropertyNode(value, new PropertyDescriptor(property, owner), owner);
  }
}
