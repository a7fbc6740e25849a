package org.jelboost.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Folds;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.model.FitListener;
import org.jelboost.model.Model;
import org.jelboost.model.SavedModel;
import org.jelboost.roc.Auc;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.Scores;
import org.jelboost.stats.loss.Measure;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private static final ProbitBoost STUMPS = ProbitBoost.asPublished().withRounds(8);
  private static final CrossValidation FOUR_FOLDS = CrossValidation.withDefaults().withFolds(4);

  private static Table classes(long seed, int rows, String... labels) {
    Random random = new Random(seed);
    double[] y = IntStream.range(0, rows).mapToDouble(row -> row % labels.length).toArray();
    return Table.ofColumns(
        Schema.of(List.of(Column.numeric("x")), Column.nominal("y", List.of(labels))),
        Arrays.stream(y).map(label -> label + random.nextGaussian()).toArray(),
        y);
  }

  @Test
  void estimatesAreThoseOfAFoldLoopWrittenByHand() {
    Table table = classes(1, 80, "no", "yes");
    Folds folds = FOUR_FOLDS.folds(table, 0);
    double meanAuc = 0;
    double errors = 0;
    double surprise = 0;
    for (int fold = 0; fold < 4; fold++) {
      Table test = table.select(folds.testRows(fold));
      double[][] p = STUMPS.fit(table.select(folds.trainingRows(fold))).probabilities(test);
      for (int i = 0; i < p.length; i++) {
        int truth = (int) test.target().get(i);
        errors += p[i][truth] < 0.5 ? 1 : 0;
        surprise -= Math.log(p[i][truth]);
        for (int j = 0; j < p.length; j++) {
          if (truth == 1 && test.target().get(j) == 0) {
            meanAuc += (1 + Math.signum(p[i][1] - p[j][1])) / 2 / 100 / 4;
          }
        }
      }
    }

    Measurements found =
        Measures.withDefaults().of(SplitPlan.crossValidated(table, FOUR_FOLDS).run("a", STUMPS));

    assertThat(value(found, Metric.AUC)).isCloseTo(meanAuc, within(1e-12));
    assertThat(value(found, Metric.ERROR)).isCloseTo(errors / 80, within(1e-12));
    assertThat(value(found, Metric.LOG_LOSS)).isCloseTo(surprise / 80, within(1e-12));
    assertThat(value(found, Metric.ROUNDS)).isEqualTo(8);
  }

  private static double value(Measurements found, Metric metric) {
    return found.estimate("a", metric).orElseThrow().value();
  }

  @Test
  void theFirstTrialIsComparedWithEachOther() {
    SplitPlan plan = SplitPlan.crossValidated(classes(2, 90, "a", "b", "c"), FOUR_FOLDS);
    Measurements found =
        Measures.withDefaults().of(plan.run("a", STUMPS), plan.run("b", STUMPS.withRounds(1)));

    for (Metric metric : List.of(Metric.AUC_MACRO, Metric.ERROR, Metric.LOG_LOSS)) {
      assertThat(found.difference("b", metric).orElseThrow().estimate().value())
          .isCloseTo(
              value(found, metric) - found.estimate("b", metric).orElseThrow().value(),
              within(1e-12));
    }
    assertThat(found.toString()).contains("a, AUC, positive c: ", "a minus b, macro AUC: ");
  }

  @Test
  void foldsSideBySideGiveTheSamePredictions() {
    SplitPlan plan =
        SplitPlan.crossValidated(classes(3, 60, "no", "yes"), FOUR_FOLDS.withRepeats(2));
    List<Integer> heard = new ArrayList<>();
    Trial parallel = plan.withThreads(3).run("a", STUMPS, (done, all) -> heard.add(done));

    assertThat(parallel.predictions().get(1).values())
        .isDeepEqualTo(plan.run("a", STUMPS).predictions().get(1).values());
    assertThat(heard).isSorted().doesNotHaveDuplicates().startsWith(1).contains(8);
  }

  @Test
  void aTestTablesClassesAreMatchedByName() {
    Table training = classes(4, 60, "no", "yes");
    Table test = classes(5, 40, "no", "yes");
    Table swapped =
        test.withTarget(
            Column.nominal("y", List.of("maybe", "yes", "no")),
            test.target().map(label -> 2 - label).toArray());

    Function<Table, Measurements> on =
        rows -> Measures.withDefaults().of(SplitPlan.tested(training, rows).run("a", STUMPS));

    for (Metric metric : List.of(Metric.AUC, Metric.ERROR, Metric.LOG_LOSS)) {
      assertThat(value(on.apply(swapped), metric)).isEqualTo(value(on.apply(test), metric));
    }
  }

  @Test
  void aDetectorLearnsOneLabelInEveryFold() {
    // The commoner label of a training fold changes from fold to fold.
    Trial trial =
        SplitPlan.crossValidated(classes(6, 22, "p", "q"), FOUR_FOLDS)
            .run("a", Svdd.withDefaults());

    assertThat(trial.models().stream().map(model -> ((SvddModel) model).normalLabel()).distinct())
        .hasSize(1);
    assertThat(Measures.withDefaults().of(trial).estimate("a", Metric.NORMAL_REJECTED)).isPresent();
  }

  @Test
  void trialsOfDifferentPlansAreNotPaired() {
    Table table = classes(7, 40, "no", "yes");
    Trial one = SplitPlan.crossValidated(table).run("a", STUMPS);
    Trial other = SplitPlan.crossValidated(table, FOUR_FOLDS).run("b", STUMPS);

    assertThatThrownBy(() -> Measures.withDefaults().of(one, other))
        .hasMessageContaining("one plan");
  }

  @Test
  void aModelOfAnUnknownKindIsRefusedByName() {
    Table table = classes(8, 40, "no", "yes");

    assertThatThrownBy(
            () -> SplitPlan.crossValidated(table).run("a", rows -> new Stranger(rows.schema())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Stranger");
  }

  private record Stranger(Schema schema) implements Model {
    @Override
    public SavedModel save() {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void everyLossHasAMetric() {
    assertThat(Arrays.stream(Metric.values()).map(Metric::name))
        .containsAll(Arrays.stream(Measure.Kind.values()).map(Measure.Kind::name).toList());
  }

  @Test
  void anAucWhollyBelowChanceWarnsWhoeverAsks() {
    Table table = classes(9, 200, "no", "yes");
    Scores scores = Scores.of(table, table.feature(0).toArray());

    assertThat(Auc.withDefaults().of(scores).warnings()).isEmpty();
    assertThat(Auc.withDefaults().of(scores.withPositive("no")).warnings())
        .singleElement()
        .asString()
        .contains("below 0.5", "scores for 'yes'");
  }

  @Test
  void groupsOfNoiseAreNoBetterThanChance() {
    Random random = new Random(10);
    double[] x = random.doubles(40).toArray();
    int[] groups = IntStream.range(0, 240).map(row -> row / 6).toArray();
    Table table =
        Table.ofColumns(
            classes(0, 2, "no", "yes").schema(),
            Arrays.stream(groups).mapToDouble(group -> x[group]).toArray(),
            Arrays.stream(groups).mapToDouble(group -> group % 2).toArray());
    Function<Table, Estimate> auc =
        rows ->
            Measures.withDefaults()
                .of(SplitPlan.crossValidated(rows).run("a", STUMPS.withMaxDepth(6)))
                .estimate("a", Metric.AUC)
                .orElseThrow();

    assertThat(auc.apply(table).lower()).isGreaterThan(0.9);
    assertThat(auc.apply(table.withDesign(StudyDesign.ofGroups(groups))).contains(0.5)).isTrue();
  }

  @Test
  void aPlanInTimeOrderTestsTheLaterHalfOnceOnModelsOfThePast() {
    Table table = classes(11, 100, "no", "yes").withTime("x");
    SplitPlan plan = SplitPlan.crossValidated(table, FOUR_FOLDS.withRepeats(3));
    List<Integer> seen = new ArrayList<>();
    Fitter counting =
        training -> {
          seen.add(training.rowCount());
          return Fitter.of(STUMPS).fit(training);
        };

    Trial trial = plan.runFitter("a", counting, FitListener.NONE);

    assertThat(seen).containsExactly(50, 63, 75, 88);
    assertThat(trial.predictions()).singleElement().matches(made -> made.values().length == 50);
  }

  @Test
  void aLearnerThatCannotBeFittedToAThirdGetsTheFixedFactor() {
    Fitter fussy =
        training -> {
          Checks.atLeast("rows", training.rowCount(), 40);
          return Fitter.of(STUMPS).fit(training);
        };
    SplitPlan plan = SplitPlan.crossValidated(classes(12, 90, "no", "yes"), FOUR_FOLDS);

    assertThat(Measures.withDefaults().of(plan.runFitter("a", fussy, FitListener.NONE)).toString())
        .contains("fixed factor");
    assertThat(Measures.withDefaults().of(plan.run("a", STUMPS)).toString())
        .doesNotContain("fixed factor");
  }

  @Test
  void aGroupOnBothSidesOfATestGetsAWarning() {
    Table rows = classes(13, 4, "no", "yes");
    Table training = rows.withDesign(StudyDesign.ofGroups(List.of("p", "p", "q", "r")));

    assertThat(
            SplitPlan.tested(
                    training, rows.withDesign(StudyDesign.ofGroups(List.of("s", "t", "q", "q"))))
                .warnings())
        .anyMatch(warning -> warning.startsWith("1 of the 3 groups") && warning.contains("(q)"));
    assertThat(
            SplitPlan.tested(training, rows.withDesign(StudyDesign.ofGroups(1, 2, 3, 4)))
                .warnings())
        .isEmpty();
  }
}
