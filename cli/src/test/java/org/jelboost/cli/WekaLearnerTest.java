package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jelboost.datasets.Datasets;
import org.jelboost.weka.WekaData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.Evaluation;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.SerializationHelper;

class WekaLearnerTest {
  private static final String TREE = "weka.classifiers.trees.J48 -M 20";

  /** The command must be the first to touch Weka, so that it is set up. */
  @BeforeAll
  static void startWeka() {
    assertThat(Outcome.of("evaluate labor --learner weka.classifiers.rules.ZeroR").status())
        .isZero();
  }

  @Test
  void givesTheErrorThatWekaGives() throws Exception {
    Instances vote = WekaData.toInstances(Datasets.load("vote"));
    J48 tree = new J48();
    tree.setMinNumObj(20);
    tree.buildClassifier(vote);
    Evaluation weka = new Evaluation(vote);
    weka.evaluateModel(tree, vote);
    Outcome run = Outcome.of("evaluate vote --test vote --json --learner", TREE);
    assertThat(run.estimate("model=" + TREE, "metric=error"))
        .isCloseTo(weka.errorRate(), within(1e-12));
    assertThat(run.estimate("metric=auc")).isCloseTo(weka.areaUnderROC(1), within(1e-12));
  }

  @Test
  void isComparedWithOursOnTheSameFolds() throws IOException {
    Outcome run =
        Outcome.of(
            "evaluate labor --folds 3 --json --learner probit:rounds=5 --learner",
            "weka.classifiers.meta.Bagging -I 3 -W weka.classifiers.trees.J48 -- -U");
    List<JsonNode> aucs = run.results("metric=auc");
    assertThat(run.estimate("metric=auc_diff"))
        .isCloseTo(
            aucs.get(0).get("estimate").doubleValue() - aucs.get(1).get("estimate").doubleValue(),
            within(1e-12));
  }

  @Test
  void aRegressorIsJudgedAsTheMedian() throws IOException {
    Outcome run =
        Outcome.fed(
            "x,y\n1,3\n2,5\n3,7\n4,9\n5,11\n6,13\n",
            "evaluate - --json --learner weka.classifiers.functions.LinearRegression");
    assertThat(run.estimate("metric=pinball", "quantile=0.5")).isCloseTo(0, within(1e-6));
  }

  @Test
  void refusesWhatWekaCannotDo(@TempDir Path directory) {
    Outcome.of("evaluate iris --learner weka.classifiers.trees.J49")
        .isRefusedWith("J49", "no classifier");
    Outcome.of("evaluate iris --learner weka.core.Utils").isRefusedWith("no classifier");
    Outcome.of("evaluate iris --learner", TREE + " -zz 1").isRefusedWith("-zz");
    Outcome.of("evaluate iris --learner weka.classifiers.functions.SGD")
        .isRefusedWith("iris", "Cannot handle");
    Outcome.fed(
            "x,y,w\n1,a,2\n2,b,1\n", "evaluate - --weight w --learner weka.classifiers.rules.OneR")
        .isRefusedWith("weights");
    Outcome.of("train iris --learner", TREE, "--model", directory.resolve("m"))
        .isRefusedWith("Weka");
  }

  @Test
  void doesNotDeserializeAFileForWeka(@TempDir Path directory) throws Exception {
    String file = directory.resolve("tree.model").toString();
    SerializationHelper.write(file, new J48());
    Outcome.of(
            "evaluate iris --learner",
            "weka.classifiers.meta.Vote -P " + weka.core.Utils.quote(file))
        .isRefusedWith("Java-serialized");
  }
}
