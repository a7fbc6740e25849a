package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.imageio.ImageIO;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;
import org.jelboost.weka.driver.ExplorerSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Instances;

/**
 * One session in the real Explorer with the zip installed. Its screenshots stay in target/explorer.
 */
class ExplorerIT {
  private static final String MARKUP = "<html><b>\"a\"&";

  @TempDir static Path home;
  private static Path seen;
  private static Instances twoClasses;
  private static Instances threeClasses;
  private static String printed;

  @BeforeAll
  static void workTheExplorer() throws Exception {
    if (!StockWeka.hasScreen()) {
      return;
    }
    seen = Files.createDirectories(Path.of("target", "explorer").toAbsolutePath());
    for (File old : seen.toFile().listFiles()) {
      Files.delete(old.toPath());
    }
    twoClasses = Fixtures.load("credit-g");
    threeClasses = Fixtures.load("asah-3class");
    threeClasses.renameAttributeValue(threeClasses.classIndex(), 2, MARKUP);
    threeClasses.renameAttribute(0, MARKUP);
    Path marked = Files.writeString(home.resolve("marked.arff"), threeClasses.toString());
    StockWeka weka = StockWeka.withPackage(StockWeka.thisJava(), Fixtures.wekaJar(), home);
    printed =
        weka.runOnScreen(
            ExplorerSession.class,
            seen.toString(),
            weka.arff("credit-g"),
            marked.toString(),
            weka.arff("cpu"));
    assertThat(printed).contains("The session is complete.");
  }

  @BeforeEach
  void needADisplay() {
    assumeTrue(StockWeka.hasScreen(), "there is neither a display nor xvfb-run");
  }

  @Test
  void nothingFailsUnseen() {
    assertThat(printed).doesNotContain("Exception in thread", "at org.jelboost");
  }

  @Test
  void theRocWindowHasTheSummarysAuc() throws Exception {
    Estimate auc = Auc.withDefaults().of(scores(twoClasses));
    assertThat(text("roc"))
        .containsPattern("^AUC, 'bad' positive\\s+" + fourPlaces(auc.value()) + " \\(95% interval")
        .contains("within the folds")
        .doesNotContain("VUS");
  }

  @Test
  void theRocWindowFollowsItsControls() throws Exception {
    Scores scores = scores(twoClasses).withPositive(twoClasses.classAttribute().value(0));
    assertThat(text("roc-changed"))
        .contains(PartialAuc.between(0.1, 0.2).withLevel(0.8).of(scores).toString());
    assertThat(text("roc-bad-range")).isEqualTo("minFpr must be in [0, 0.2), but is 0.5");
  }

  @Test
  void theVusFollowsTheOrder() throws Exception {
    Scores scores = scores(threeClasses);
    List<String> labels = scores.labels();
    assertThat(text("vus")).contains(Vus.withDefaults().of(scores).toString());
    assertThat(text("vus-reordered"))
        .contains(
            Vus.withDefaults()
                .of(scores.withOrder(List.of(labels.get(1), labels.get(0), labels.get(2))))
                .toString());
  }

  @Test
  void thePictureIsSavedFitForPrint() throws IOException {
    assertThat(ImageIO.read(seen.resolve("saved.png").toFile()).getWidth()).isGreaterThan(1200);
  }

  @Test
  void theTabAveragesWekasOwnAucOverSharedFolds() throws Exception {
    double logistic = foldWiseAuc("functions.Logistic");
    double bayes = foldWiseAuc("bayes.NaiveBayes");
    assertThat(text("comparison"))
        .containsPattern("\\(2\\) Logistic +" + fourPlaces(logistic))
        .containsPattern("\\(4\\) NaiveBayes +" + fourPlaces(bayes))
        .contains("(1) minus (3) J48", "tempered", "Holm p < 0.001");
    assertThat(text("verdict")).startsWith("By AUC, (1) ProbitBoost beats (3) J48 by about 0.");
  }

  @Test
  void theResultsAreSavedAsTextAndAsATable() throws IOException {
    assertThat(text("results")).isEqualTo(text("verdict") + "\n\n" + text("comparison"));
    assertThat(Files.readString(seen.resolve("results.csv")))
        .startsWith("measure,classifier,minus,")
        .contains("\"Log loss\",\"(1) ProbitBoost\",\"(3) J48\",-");
  }

  @Test
  void aListedClassifierIsEditedAndCancelChangesNothing() throws IOException {
    assertThat(text("edited")).isEqualTo("ProbitBoost -I 20");
  }

  @Test
  void theTabTakesANumericClass() throws IOException {
    assertThat(text("verdict-numeric"))
        .startsWith("By mean absolute error, (1) MeanBoost beats ")
        .contains("(4) ZeroR by about ");
  }

  @Test
  void theTabTakesGroupsAndTime() throws IOException {
    assertThat(text("comparison-design"))
        .contains("3 folds forward in 'duration', groups by 'age', sampling weights")
        .containsPattern("\\(4\\) NaiveBayes +0\\.\\d{4} \\(95%");
    assertThat(text("verdict-design")).startsWith("By average precision");
  }

  @Test
  void stopFreesTheTabEvenFromAClassifierThatIgnoresIt() throws IOException {
    assertThat(text("progress")).isEqualTo("(5) EndlessClassifier 0.8");
    assertThat(text("stopped")).startsWith("Stopped");
  }

  @Test
  void aFailingClassifierGetsAMessageAndTheOthersGoOn() throws IOException {
    assertThat(text("failure"))
        .contains("(5) LinearRegression failed:", "Cannot handle multi-valued nominal class")
        .containsPattern("\\(4\\) NaiveBayes +0\\.\\d{4} \\(95%");
  }

  @Test
  void newDataDoNotWipeAComparison() throws IOException {
    assertThat(text("after-new-data")).contains("german_credit", "Holm p");
  }

  @Test
  void labelsAreNotRunAsHtml() throws IOException {
    assertThat(text("html-views")).isEqualTo("0");
    assertThat(text("vus")).contains(MARKUP);
    assertThat(text("comparison-vus")).contains("VUS", MARKUP);
  }

  private static String text(String name) throws IOException {
    return Files.readString(seen.resolve(name + ".txt"));
  }

  /** As the Classify tab runs it. */
  private static Evaluation naiveBayes(Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(new NaiveBayes(), data, 10, new Random(1));
    return evaluation;
  }

  private static Scores scores(Instances data) throws Exception {
    List<Prediction> predictions = naiveBayes(data).predictions();
    return Scores.ofProbabilities(
            WekaData.toColumn(data.classAttribute()).levels(),
            predictions.stream().mapToInt(each -> (int) each.actual()).toArray(),
            predictions.stream()
                .map(each -> ((NominalPrediction) each).distribution())
                .toArray(double[][]::new))
        .withFolds(Fixtures.foldsOf(data, 10));
  }

  private static double foldWiseAuc(String classifier) throws Exception {
    Table table = WekaData.toTable(twoClasses);
    Folds folds = CrossValidation.withDefaults().folds(table, 0);
    double sum = 0;
    for (int fold = 0; fold < folds.count(); fold++) {
      Instances training = WekaData.toInstances(table.select(folds.trainingRows(fold)));
      Evaluation evaluation = new Evaluation(training);
      evaluation.evaluateModel(
          Fixtures.built(classifier, training),
          WekaData.toInstances(table.select(folds.testRows(fold))));
      sum += evaluation.areaUnderROC(1);
    }
    return sum / folds.count();
  }

  private static String fourPlaces(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }
}
