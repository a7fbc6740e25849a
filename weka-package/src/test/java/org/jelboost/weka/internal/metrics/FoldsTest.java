package org.jelboost.weka.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.weka.internal.metrics.Evaluations.crossValidated;
import static org.jelboost.weka.internal.metrics.Evaluations.statistic;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.stats.loss.Measure;
import org.jelboost.weka.Fixtures;
import org.jelboost.weka.driver.Flows;
import org.jelboost.weka.metrics.WekaMetrics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.AggregateableEvaluation;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Instances;
import weka.core.SerializedObject;

/** The summary under cross-validation, where Weka pools the predictions of several models. */
class FoldsTest {
  private static final String BAYES = "bayes.NaiveBayes";

  @BeforeAll
  static void register() throws Exception {
    Fixtures.registerMetrics();
  }

  /** Glass has a class with nine instances, so one fold lacks it. */
  @ParameterizedTest
  @ValueSource(strings = {"vote", "glass"})
  void theAucIsTheMeanOfWekasOwnForEachFold(String name) throws Exception {
    Instances data = Fixtures.load(name);
    List<Evaluation> folds = eachFold(BAYES, data, 10);
    double expected =
        IntStream.range(0, data.numClasses())
            .mapToObj(
                label ->
                    folds.stream()
                        .mapToDouble(fold -> fold.areaUnderROC(label))
                        .filter(Double::isFinite)
                        .average())
            .flatMapToDouble(OptionalDouble::stream)
            .average()
            .orElseThrow();

    Evaluation pooled = crossValidated(BAYES, data, 10);

    assertThat(statistic(pooled, "AUC"))
        .isCloseTo(expected, within(1e-3))
        .isStrictlyBetween(statistic(pooled, "AUC_lower"), statistic(pooled, "AUC_upper"));
    assertThat(pooled.toSummaryString()).contains("approximate", "Weka's ROC Area pools them");
  }

  @ParameterizedTest
  @CsvSource({
    "rules.ZeroR, vote",
    "rules.ZeroR, glass",
    "misc.InputMappedClassifier -M -W weka.classifiers.rules.ZeroR, vote"
  })
  void aConstantModelIsAtChance(String classifier, String name) throws Exception {
    Evaluation evaluation = crossValidated(classifier, Fixtures.load(name), 10);

    assertThat(evaluation.weightedAreaUnderROC()).isLessThan(0.495);
    assertThat(statistic(evaluation, "AUC")).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aMappedClassifierGetsTheLinesOfTheOneInsideIt() throws Exception {
    Instances iris = Fixtures.load("iris");
    String mapped = "misc.InputMappedClassifier -M -W weka.classifiers." + BAYES;

    assertThat(crossValidated(mapped, iris, 10).toSummaryString())
        .isEqualTo(crossValidated(BAYES, iris, 10).toSummaryString());
    assertThat(Evaluations.tested(Fixtures.built(mapped, iris), iris).toSummaryString())
        .isEqualTo(Evaluations.tested(Fixtures.built(BAYES, iris), iris).toSummaryString());
  }

  @Test
  void anAucNearChanceIsWidenedFurther() throws Exception {
    Instances noise = Fixtures.visits();
    noise.deleteAttributeAt(3);
    noise.deleteAttributeAt(1);
    Random random = new Random(1);
    noise.forEach(instance -> instance.setClassValue(random.nextInt(2)));
    Evaluation evaluation = crossValidated(BAYES, noise, 10);
    Estimate core =
        Auc.withDefaults()
            .of(FoldScores.of(evaluation.predictions(), List.of("no", "yes")).againstRest("yes"));

    assertThat(statistic(evaluation, "AUC_upper") - statistic(evaluation, "AUC_lower"))
        .isCloseTo((core.upper() - core.lower()) * Math.sqrt(2.5 / 2), within(0.003));
  }

  @Test
  void twoClassesAreRankedInTheFoldsThatHoldBoth() throws Exception {
    Instances data = Fixtures.load("labor");

    assertThat(statistic(crossValidated("rules.ZeroR", data, 25), "AUC")).isEqualTo(0.5);
  }

  @Test
  void leaveOneOutGetsNoAucAndNoIntervalForAnErrorOfItsOwnMaking() throws Exception {
    Instances labor = Fixtures.load("labor");
    Evaluation stump = crossValidated("trees.DecisionStump", labor, labor.size());
    assertThat(statistic(stump, "AUC_upper")).isNaN();
    assertThat(stump.toSummaryString())
        .containsPattern("Error rate .*95% interval")
        .containsPattern("AUC +undefined: leave-one-out")
        .contains("approximate");

    assertThat(crossValidated("rules.ZeroR", Fixtures.load("iris"), 150).toSummaryString())
        .containsPattern("Error rate +1.0000 \\(no interval: leave-one-out");
  }

  @Test
  void aConstantRegressorHasNoRankCorrelation() throws Exception {
    Instances cpu = Fixtures.load("cpu");
    for (int folds : new int[] {10, cpu.size()}) {
      Evaluation evaluation = crossValidated("rules.ZeroR", cpu, folds);

      assertThat(evaluation.correlationCoefficient()).isLessThan(-0.1);
      assertThat(statistic(evaluation, "Rank_correlation_upper")).isNaN();
    }
  }

  @Test
  void lossesAreWiderThanForOneModel() throws Exception {
    Instances data = Fixtures.load("vote");
    Evaluation folds = crossValidated("rules.ZeroR", data, 10);
    Evaluation one = Evaluations.tested(Fixtures.built("rules.ZeroR", data), data);

    assertThat(width(folds) / width(one)).isCloseTo(Math.sqrt(2), within(0.1));
    assertThat(width(crossValidated("rules.ZeroR", data, data.size())) / width(one))
        .isCloseTo(2, within(0.1));
  }

  @Test
  void aScorecardIsWidenedEvenWithoutTheMetrics() throws Exception {
    Instances data = Fixtures.load("vote");
    double expected = statistic(crossValidated(BAYES, data, 10), "Error_rate_upper");
    WekaMetrics.unregister();
    try {
      weka.classifiers.Evaluation bare = new weka.classifiers.Evaluation(data);
      bare.crossValidateModel(Fixtures.classifier(BAYES), data, 10, new Random(1));

      assertThat(WekaMetrics.scorecard(bare).estimate(Measure.ERROR).upper()).isEqualTo(expected);
    } finally {
      WekaMetrics.register();
    }
  }

  @Test
  void batchesOfOneSmallTestSetAreNotFolds() throws Exception {
    Instances data = Fixtures.load("vote");
    Instances training = new Instances(data, 0, 335);
    Classifier model = Fixtures.built(BAYES, training);
    Evaluation whole = new Evaluation(training);
    whole.evaluateModel(model, new Instances(data, 335, 100));
    Evaluation singly = new Evaluation(training);
    for (int row = 335; row < 435; row++) {
      singly.evaluateModel(model, new Instances(data, row, 1));
    }

    assertThat(singly.toSummaryString()).isEqualTo(whole.toSummaryString()).contains("not seen");
  }

  @Test
  void repeatsAreNotCountedAsNewInstances() throws Exception {
    Instances data = Fixtures.load("vote");
    Evaluation evaluation = crossValidated(BAYES, data, 3);
    evaluation.crossValidateModel(Fixtures.classifier(BAYES), data, 3, new Random(2));

    assertThat(statistic(evaluation, "AUC")).isGreaterThan(0.9);
    assertThat(evaluation.toSummaryString()).contains("no interval: repeats").doesNotContain("95%");
  }

  @ParameterizedTest
  @CsvSource({
    "bayes.NaiveBayes, labor, 5",
    "bayes.NaiveBayes, labor, 57",
    "functions.LinearQuantile -I 5, cpu, 3"
  })
  void mergedFoldsGiveTheSameLinesEvenAfterSaving(String classifier, String name, int count)
      throws Exception {
    Instances data = Fixtures.load(name);
    AggregateableEvaluation merged = new AggregateableEvaluation(data);
    AggregateableEvaluation ofCopies = new AggregateableEvaluation(data);
    for (Evaluation fold : eachFold(classifier, data, count)) {
      merged.aggregate(fold);
      ofCopies.aggregate((Evaluation) new SerializedObject(fold).getObject());
    }
    System.gc();

    assertThat(ourLines(merged.toSummaryString()))
        .isNotEmpty()
        .isEqualTo(ourLines(crossValidated(classifier, data, count).toSummaryString()))
        .isEqualTo(ourLines(ofCopies.toSummaryString()));
  }

  @Test
  void theKnowledgeFlowPrintsTheLinesOfTheExplorer(@TempDir Path folder) throws Exception {
    Instances cpu = Fixtures.load("cpu");
    Path file = Files.writeString(folder.resolve("cpu.arff"), cpu.toString());
    String classifier = "meta.QuantileBoost -I 5 -early-stopping false -calibration false";

    assertThat(ourLines(Flows.crossValidate(file.toString(), Fixtures.classifier(classifier))))
        .anyMatch(line -> line.startsWith("Pinball loss of quantile 0.9"))
        .isEqualTo(ourLines(crossValidated(classifier, cpu, 10).toSummaryString()));
  }

  private static List<String> ourLines(String summary) {
    return summary.lines().filter(line -> line.matches(".*(interval|undefined|Note).*")).toList();
  }

  private static double width(Evaluation evaluation) throws Exception {
    return statistic(evaluation, "Error_rate_upper") - statistic(evaluation, "Error_rate_lower");
  }

  /** The folds of {@link Evaluation#crossValidateModel}, each in an evaluation of its own. */
  private static List<Evaluation> eachFold(String classifier, Instances data, int count)
      throws Exception {
    Random random = new Random(1);
    Instances dealt = new Instances(data);
    dealt.randomize(random);
    dealt.stratify(count);
    List<Evaluation> folds = new ArrayList<>();
    for (int fold = 0; fold < count; fold++) {
      Instances training = dealt.trainCV(count, fold, random);
      Evaluation evaluation = new Evaluation(training);
      evaluation.evaluateModel(Fixtures.built(classifier, training), dealt.testCV(count, fold));
      folds.add(evaluation);
    }
    return folds;
  }
}
