package org.jelboost.weka.driver;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.AttributeSelection;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.bayes.NaiveBayesUpdateable;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.REPTree;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.CostSensitiveClassifierSplitEvaluator;
import weka.experiment.Experiment;
import weka.experiment.RegressionSplitEvaluator;

/**
 * Work that has nothing to do with jelboost, for a Weka with or without the package. Each result
 * goes to a file of its own, and so does any failure.
 */
public final class StockSession {
  /** Among them are all of Weka's classifiers that make or keep an evaluation of their own. */
  private static final List<String> CLASSIFIERS =
      List.of(
          "trees.J48",
          "trees.LMT",
          "trees.RandomForest -I 5 -O",
          "rules.DecisionTable",
          "rules.DecisionTable -E auc",
          "meta.AdaBoostM1 -Q -I 3",
          "meta.Bagging -I 3 -O -store-out-of-bag-predictions",
          "meta.MultiScheme -X 2 -B weka.classifiers.rules.OneR -B weka.classifiers.trees.J48",
          "meta.CVParameterSelection -X 2 -P \"M 2 4 2\" -W weka.classifiers.trees.J48",
          "meta.IterativeClassifierOptimizer -F 2 -metric \"ROC area\"",
          "meta.AttributeSelectedClassifier -E \"weka.attributeSelection.WrapperSubsetEval -E auc -B weka.classifiers.rules.OneR -F 2\"",
          "misc.InputMappedClassifier -M -W weka.classifiers.bayes.NaiveBayes");

  private static final List<String> REGRESSORS =
      List.of(
          "trees.M5P",
          "rules.DecisionTable",
          "meta.Bagging -I 3 -O",
          "meta.RegressionByDiscretization -B 3");

  private static final List<String> EVALUATORS =
      List.of(
          "WrapperSubsetEval -F 2 -E auc -B weka.classifiers.bayes.NaiveBayes",
          "ClassifierSubsetEval -T -E rmse -B weka.classifiers.bayes.NaiveBayes",
          "ClassifierAttributeEval -F 2 -E auc -B weka.classifiers.bayes.NaiveBayes",
          "OneRAttributeEval");

  private final Path seen;
  private final String classes;
  private final String numbers;

  private StockSession(Path seen, String classes, String numbers) {
    this.seen = seen;
    this.classes = classes;
    this.numbers = numbers;
  }

  /**
   * Takes a folder for results, a file with three classes, one with a numeric class, and then the
   * steps: {@code work}, {@code sheets}, {@code stream}, or a folder of another session's to open.
   */
  public static void main(String[] args) throws Exception {
    WekaPackageManager.loadPackages(false, true, false);
    StockSession session =
        new StockSession(Files.createDirectories(Path.of(args[0])), args[1], args[2]);
    for (String step : List.of(args).subList(3, args.length)) {
      switch (step) {
        case "work" -> session.work();
        case "sheets" -> session.note("sheets", PropertySheets::describeAll);
        case "stream" -> session.note("stream", session::stream);
        default -> session.open(Path.of(step));
      }
    }
    System.exit(0);
  }

  private void work() throws Exception {
    for (int i = 0; i < CLASSIFIERS.size(); i++) {
      evaluate("classifier-" + i, CLASSIFIERS.get(i), classes);
    }
    for (int i = 0; i < REGRESSORS.size(); i++) {
      evaluate("regressor-" + i, REGRESSORS.get(i), numbers);
    }
    for (String each : EVALUATORS) {
      note("selection-" + each.substring(0, each.indexOf("Eval")), () -> select(each));
    }
    for (String name : List.of("classes", "numbers", "costs")) {
      note("experiment-" + name, () -> experiment(name));
    }
    note("flow-classes", () -> Flows.crossValidate(classes, new J48()));
    note("flow-numbers", () -> Flows.crossValidate(numbers, new REPTree()));
    note("flow-stream", () -> Flows.stream(classes, new NaiveBayesUpdateable()));
  }

  /** As on the command line, which also saves the model. */
  private void evaluate(String name, String specification, String data) throws Exception {
    String[] words = Utils.splitOptions(specification);
    Stream<String> general =
        Stream.of("-t", data, "-x", "2", "-k", "-d", seen.resolve(name + ".model").toString());
    String[] options = Stream.concat(general, Stream.of(words).skip(1)).toArray(String[]::new);
    note(
        name,
        () ->
            Evaluation.evaluateModel(
                AbstractClassifier.forName("weka.classifiers." + words[0], null), options));
  }

  private String select(String specification) throws Exception {
    String[] words = Utils.splitOptions(specification);
    String search = words[0].contains("Subset") ? "BestFirst" : "Ranker";
    Stream<String> general = Stream.of("-i", classes, "-s", "weka.attributeSelection." + search);
    return AttributeSelection.SelectAttributes(
        ASEvaluation.forName("weka.attributeSelection." + words[0], null),
        Stream.concat(general, Stream.of(words).skip(1)).toArray(String[]::new));
  }

  private String experiment(String name) throws Exception {
    Experiment experiment =
        switch (name) {
          case "classes" -> Experiments.of(new ClassifierSplitEvaluator(), classes);
          case "numbers" -> Experiments.of(new RegressionSplitEvaluator(), numbers);
          default -> Experiments.of(withCosts(), classes);
        };
    if (!name.equals("costs")) {
      Experiment.write(seen.resolve(name + ".exp").toString(), experiment);
      Experiment.write(seen.resolve(name + ".xml").toString(), experiment);
    }
    return Experiments.analyse(Experiments.run(experiment, seen.resolve(name + ".arff")));
  }

  private CostSensitiveClassifierSplitEvaluator withCosts() throws Exception {
    Files.writeString(
        seen.resolve(load(classes).relationName() + ".cost"), "3 3\n0 1 2\n1 0 1\n2 1 0\n");
    CostSensitiveClassifierSplitEvaluator evaluator = new CostSensitiveClassifierSplitEvaluator();
    evaluator.setOnDemandDirectory(seen.toFile());
    return evaluator;
  }

  /** Prints the models and runs the experiments that another session saved. */
  private void open(Path folder) throws Exception {
    for (File file : Stream.of(folder.toFile().listFiles()).sorted().toList()) {
      String name = "opened-" + folder.getFileName() + "-" + file.getName();
      if (name.endsWith(".model")) {
        note(name, () -> SerializationHelper.read(file.getPath()).toString());
      } else if (name.endsWith(".exp")) {
        note(name, () -> rerun(file));
      }
    }
    for (String each : List.of("classes.xml", "numbers.xml")) {
      note(
          "opened-" + folder.getFileName() + "-" + each,
          () -> rerun(folder.resolve(each).toFile()));
    }
  }

  private String rerun(File saved) throws Exception {
    Path results = Files.createTempFile(seen, "rerun", ".arff");
    return Experiments.analyse(Experiments.run(Experiment.read(saved.getPath()), results));
  }

  /** Three million instances, of which Weka keeps nothing. */
  private String stream() throws Exception {
    Instances data = load(classes);
    Classifier classifier = new J48();
    classifier.buildClassifier(data);
    Evaluation evaluation = new Evaluation(data);
    Random random = new Random(1);
    for (int i = 0; i < 3_000_000; i++) {
      evaluation.evaluateModelOnce(classifier, data.get(random.nextInt(data.size())));
    }
    return evaluation.toSummaryString();
  }

  private static Instances load(String file) throws Exception {
    Instances data = ConverterUtils.DataSource.read(file);
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  private void note(String name, Callable<String> work) throws Exception {
    String result;
    try {
      result = work.call();
    } catch (Exception | Error e) {
      e.printStackTrace();
      result = "FAILED: " + e;
    }
    Files.writeString(seen.resolve(name + ".txt"), result);
  }
}
