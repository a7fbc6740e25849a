package org.jelboost.weka.internal.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Measurement;
import org.jelboost.evaluation.Metric;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.roc.CrossValidation;
import org.jelboost.weka.Fixtures;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.design.DesignAttributes;
import org.junit.jupiter.api.Test;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

class ComparisonTest {
  private static Comparison compared(Instances data, OptionalInt folds, String... classifiers)
      throws Exception {
    List<Contender> contenders = new ArrayList<>();
    for (String each : classifiers) {
      contenders.add(new Contender(Fixtures.classifier(each)));
    }
    return new SharedFolds(
            data, DesignAttributes.NONE, new SharedFolds.Dealing(folds, 1, Seeds.DEFAULT))
        .run(contenders, (name, share) -> {});
  }

  /** As the controls stand when a comparison is first shown. */
  private static List<Standing> standings(Comparison comparison, boolean areOrdered) {
    List<String> classes = comparison.classes();
    String positive = classes.isEmpty() ? "" : comparison.usualPositive();
    return comparison.standings(
        new MeasureChoices(new RocChoices(0.95, positive, 0, 0.1, classes), 0.5, areOrdered));
  }

  private static Standing by(Metric metric, List<Standing> standings) {
    return standings.stream()
        .filter(each -> each.quantity().metric() == metric)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void twoClassesGetEveryMeasureOfTheCommand() throws Exception {
    Comparison comparison =
        compared(Fixtures.load("vote"), OptionalInt.of(3), "bayes.NaiveBayes", "rules.ZeroR");
    List<Standing> standings = standings(comparison, false);

    assertThat(standings)
        .map(each -> each.quantity().metric())
        .startsWith(Metric.AUC)
        .contains(
            Metric.PAUC,
            Metric.PAUC_STANDARDIZED,
            Metric.TPR,
            Metric.AVERAGE_PRECISION,
            Metric.SENSITIVITY,
            Metric.SPECIFICITY,
            Metric.PRECISION,
            Metric.NPV,
            Metric.ERROR,
            Metric.LOG_LOSS);
    assertThat(by(Metric.ERROR, standings).estimates().get(1).estimate().value())
        .isCloseTo(168.0 / 435, within(1e-12));
    for (Metric metric : List.of(Metric.AUC, Metric.AVERAGE_PRECISION, Metric.ERROR)) {
      assertThat(by(metric, standings).verdict())
          .startsWith("By " + metric.title() + ", (1) NaiveBayes beats (2) ZeroR by about 0.");
    }
  }

  /** Glass has a label without instances, and one with only nine. */
  @Test
  void glassGetsResultsForTheClassesThatHaveInstances() throws Exception {
    Comparison comparison =
        compared(
            Fixtures.load("glass"), OptionalInt.empty(), "bayes.NaiveBayes", "trees.DecisionStump");
    List<Standing> standings = standings(comparison, false);

    assertThat(comparison.heading()).contains("9 folds");
    assertThat(comparison.classes()).hasSize(6).contains(comparison.usualPositive());
    assertThat(standings).filteredOn(each -> each.quantity().metric() == Metric.AUC).hasSize(6);
    assertThat(standings.get(0).title()).isEqualTo("Macro AUC");
    assertThat(standings)
        .filteredOn(each -> each.title().contains("AUC"))
        .flatMap(each -> each.estimates())
        .allSatisfy(each -> assertThat(each.estimate().value()).isBetween(0.0, 1.0));
    assertThat(standings(comparison, true).get(0).quantity().metric()).isEqualTo(Metric.VUS);
  }

  @Test
  void tooManyFoldsForThePositiveClassLeaveTheOtherMeasures() throws Exception {
    List<Standing> standings =
        standings(
            compared(Fixtures.load("glass"), OptionalInt.of(10), "lazy.IBk", "rules.ZeroR"), false);

    assertThat(by(Metric.PAUC, standings).verdict()).contains("cannot be tested", "tableware");
    assertThat(by(Metric.ERROR, standings).verdict()).contains("beats");
  }

  @Test
  void aNumericClassGetsWekasOwnErrorOnTheSameFolds() throws Exception {
    Instances cpu = Fixtures.load("cpu");
    Table table = WekaData.toTable(cpu);
    Folds folds = CrossValidation.withDefaults().withFolds(3).folds(table, 0);
    Evaluation weka = new Evaluation(cpu);
    for (int fold = 0; fold < 3; fold++) {
      weka.evaluateModel(
          Fixtures.built(
              "rules.ZeroR", WekaData.toInstances(table.select(folds.trainingRows(fold)))),
          WekaData.toInstances(table.select(folds.testRows(fold))));
    }

    List<Standing> standings =
        standings(
            compared(cpu, OptionalInt.of(3), "rules.ZeroR", "functions.LinearQuantile -I 20"),
            false);

    assertThat(standings.get(0).estimates().get(0).estimate().value())
        .isCloseTo(weka.meanAbsoluteError(), within(1e-9));
    assertThat(standings.get(0).verdict())
        .startsWith("By mean absolute error, (1) ZeroR loses to (2) LinearQuantile by about ");
    assertThat(standings)
        .map(Standing::title)
        .contains("Pinball loss at the quantile 0.9", "Coverage at the quantile 0.1");
  }

  @Test
  void errorsInADateAreInDays() throws Exception {
    Instances data =
        new Instances(
            "deliveries",
            new ArrayList<>(List.of(new Attribute("x"), new Attribute("due", "yyyy-MM-dd"))),
            0);
    data.setClassIndex(1);
    for (int row = 0; row < 40; row++) {
      data.add(new DenseInstance(1, new double[] {row, row % 2 * 4 * 86_400_000.0}));
    }

    Standing error = standings(compared(data, OptionalInt.of(2), "rules.ZeroR"), false).get(0);

    assertThat(error.estimates().get(0).estimate().value()).isCloseTo(2, within(0.3));
  }

  @Test
  void theSavedTableHasEveryDigitAndKeepsALabelInItsCell() throws Exception {
    Instances data = Fixtures.load("vote");
    data.renameAttributeValue(data.classIndex(), 1, "a\",b;=c");
    Comparison comparison = compared(data, OptionalInt.of(2), "bayes.NaiveBayes", "rules.OneR");
    List<Standing> standings = standings(comparison, false);
    Measurement gap = standings.get(0).differences().get(0);

    List<String> lines = new ComparisonReport(comparison, standings).csv().lines().toList();

    assertThat(lines).hasSize(1 + (int) standings.stream().flatMap(Standing::all).count());
    assertThat(lines.get(3))
        .startsWith(
            "\"AUC, 'a\"\",b =c' positive\",\"(1) NaiveBayes\",\"(2) OneR\","
                + Checks.plain(gap.estimate().value())
                + ",");
    assertThat(lines)
        .allSatisfy(
            line -> assertThat(line.replaceAll("\"[^\"]*\"", "").split(",", -1)).hasSize(11));
  }

  @Test
  void aClassifierThatTakesNoWeightsIsNamed() throws Exception {
    Instances data = Fixtures.load("iris");
    data.get(0).setWeight(3);

    assertThat(compared(data, OptionalInt.of(2), "bayes.NaiveBayes", "rules.OneR").warnings())
        .containsExactly("(2) OneR learns without the weights, though it is judged with them");
  }
}
