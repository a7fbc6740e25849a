package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.roc.Auc;
import org.jelboost.roc.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupsTest {
  private static final Path PATIENTS = Tables.named("groups");
  private static final String PROBIT = "--learner probit:rounds=20";
  private static final String ROC = "roc - --label y --score s --group id";

  @TempDir Path folder;

  /** Three rows a group, with scores that are alike within it. */
  private static String scores(int groups, IntFunction<String> id) {
    return Tables.csv(
        "id,s,y",
        3 * groups,
        row ->
            "%s,%s,%s"
                .formatted(
                    id.apply(row / 3),
                    row / 3 * 7 % 11 + row % 3 + 3 * (row / 3 % 2),
                    row / 3 % 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"probit", "weka.classifiers.lazy.IBk"})
  void labelsThatAreNoiseGetAnIntervalThatHoldsChance(String learner) throws IOException {
    Outcome run = Outcome.of("evaluate --group patient_id --json --learner " + learner, PATIENTS);
    assertThat(0.5)
        .isStrictlyBetween(run.number("lower", "metric=auc"), run.number("upper", "metric=auc"));
  }

  @Test
  void ourWekaClassifierFollowsTheGroupsAsTheLearnerDoes() throws IOException {
    String ours = "weka.classifiers.meta.ProbitBoost";
    String filtered = "weka.classifiers.meta.FilteredClassifier -W " + ours + " -- -I 5";
    Outcome run =
        Outcome.of(
            "evaluate --group patient_id --folds 2 --json --learner probit --learner "
                + ours
                + " --learner",
            filtered,
            PATIENTS);
    assertThat(run.estimate("metric=log_loss_diff", "versus=" + ours)).isCloseTo(0, within(1e-12));
    assertThat(run.warnings())
        .filteredOn(warning -> warning.contains("loses their groups"))
        .singleElement()
        .asString()
        .startsWith(filtered);
  }

  @Test
  void theHeadingsCountGroups() {
    assertThat(Outcome.of("evaluate --group patient_id --folds 4 " + PROBIT, PATIENTS).out())
        .contains(
            "240 rows in 40 groups, 2 features; 4-fold cross-validation of whole groups\n",
            "intervals count 40 groups, not rows\n");
  }

  @Test
  void rocGivesTheLibrarysIntervalForEachSubgroup() throws IOException {
    Table table = Tables.read("groups").withGroups("patient_id");
    Scores all = Scores.of(table, table.cells("height").toArray());
    List<String> lines = Files.readAllLines(PATIENTS);
    String file =
        Tables.csv(
            lines.get(0) + ",site", 240, row -> lines.get(row + 1) + (row < 120 ? ",a" : ",b"));
    String command = "roc - --label ill --score height --group patient_id --json";
    assertThat(Outcome.fed(file, command).number("lower"))
        .isEqualTo(Auc.withDefaults().of(all).lower());
    assertThat(Outcome.fed(file, command + " --by site").number("upper", "group=b"))
        .isEqualTo(Auc.withDefaults().of(all.select(IntStream.range(120, 240).toArray())).upper());
  }

  @Test
  void idsAreExactText() throws IOException {
    JsonNode plain = Outcome.fed(scores(12, group -> "p" + group), ROC + " --json").json();
    List<IntFunction<String>> spellings =
        List.of(
            group -> Long.toString(9_007_199_254_740_992L + group),
            group -> "0".repeat(group) + "7",
            group -> "1." + "0".repeat(group));
    for (IntFunction<String> id : spellings) {
      assertThat(Outcome.fed(scores(12, id), ROC + " --json").json()).isEqualTo(plain);
    }
  }

  @Test
  void thereMayBeVeryManyGroupsOfOneRow() {
    String file =
        Tables.csv("s,y,id", 70_000, row -> row % 10 + "," + row % 3 / 2 + ",case-" + row);
    assertThat(
            Outcome.fed(
                    file,
                    "train - --group id --learner probit:rounds=1 --model",
                    folder.resolve("m"))
                .out())
        .contains("70,000 rows in 70,000 groups, 1 feature\n", "target 'y'");
  }

  @Test
  void aModelNeedsNeitherGroupsNorWeightsToPredict() {
    Path model = folder.resolve("m");
    String file =
        Tables.csv(
            "id,x,y,w", 40, row -> "%s,%s,%s,%s".formatted(row / 4, row % 7, row % 2, 100 + row));
    assertThat(
            Outcome.fed(
                    file,
                    "train - --group id --ignore id --sampling-weight w " + PROBIT + " --model",
                    model)
                .out())
        .contains("40 rows in 10 groups, 1 feature\n");
    assertThat(Outcome.fed("x\n1\n2\n", "predict - --model", model).out()).hasLineCount(3);
  }

  @Test
  void aDetectorWithoutATargetKeepsGroupsAndWeights() {
    String file =
        Tables.csv(
            "id,a,b,w", 40, row -> "%s,%s,%s,%s".formatted(row / 4, row % 7, row % 5, 100 + row));
    assertThat(
            Outcome.fed(
                    file,
                    "train - --learner svdd --no-target --group id --sampling-weight w --model",
                    folder.resolve("m"))
                .out())
        .contains("40 rows in 10 groups, 2 features\n", "sampling weights");
  }

  @Test
  void auditLeavesTheGroupOutOfTheFeatures() {
    assertThat(Outcome.of("audit --group patient_id", PATIENTS).out())
        .contains("240 rows in 40 groups, 2 features; ");
  }

  @Test
  void aTestFileHasItsOwnGroupsOrIsToldWhatFollows() throws IOException {
    String training = scores(12, group -> "p" + group);
    String command = "evaluate - --group id --json " + PROBIT + " --test";
    String test = scores(12, group -> "p" + (group + 10));
    Outcome grouped =
        Outcome.fed(training, command, Files.writeString(folder.resolve("a.csv"), test));
    Outcome ungrouped =
        Outcome.fed(
            training,
            command,
            Files.writeString(folder.resolve("b.csv"), test.replace("id,", "other,")));
    assertThat(grouped.warnings()).anyMatch(warning -> warning.startsWith("2 of the 12 groups"));
    assertThat(ungrouped.warnings())
        .anyMatch(warning -> warning.contains("b.csv: there is no column 'id', so each row"));
    assertThat(grouped.estimate("metric=auc")).isEqualTo(ungrouped.estimate("metric=auc"));
    assertThat(grouped.number("lower", "metric=auc"))
        .isLessThan(ungrouped.number("lower", "metric=auc"));
  }

  @Test
  void foldsThatSplitAGroupGetAWarning() throws IOException {
    IntFunction<String> start = row -> "%s,%s,%s,".formatted(row / 2, row % 5, row / 4 % 2);
    String command = ROC + " --fold f --json";
    assertThat(
            Outcome.fed(Tables.csv("id,s,y,f", 40, row -> start.apply(row) + row / 21), command)
                .warnings())
        .anyMatch(
            warning -> warning.contains("1 of the 20 groups have rows in more than one fold"));
    assertThat(
            Outcome.fed(Tables.csv("id,s,y,f", 40, row -> start.apply(row) + row / 20), command)
                .warnings())
        .noneMatch(warning -> warning.contains("more than one fold"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "NA", "?"})
  void aMissingGroupIsRefusedWithItsLine(String gap) {
    String file = "id,s,y\na,1,0\nb,2,1\n" + gap + ",3,0\nc,4,1\n";
    for (String command : List.of(ROC, "evaluate - --group id", "audit - --group id")) {
      Outcome.fed(file, command)
          .isRefusedWith("standard input, line 4, column 'id': the group is missing");
    }
  }

  @Test
  void aGroupMayBeCalledNaOrBeMissingFromARowWithoutALabel() {
    String file = "id,s,y\na,1,0\nb,2,1\nNA,3,0\nc,4,1\n,5,\n";
    assertThat(Outcome.fed(file, ROC, "--missing", "").out()).contains("4 rows in 4 groups");
  }

  @Test
  void oneGroupAndAnUnknownColumnAreRefused() {
    String file = scores(4, group -> "p");
    Outcome.fed(file, ROC).isRefusedWith("standard input, column 'id'", "one group, 'p'");
    Outcome.fed(file, "evaluate - --group id").isRefusedWith("column 'id'", "one group");
    Outcome.fed(file, "evaluate - --group who").isRefusedWith("there is no column 'who'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "evaluate - --group s --target s",
        "evaluate - --time s --target s",
        "evaluate - --sampling-weight s --target s",
        "evaluate - --group s --time s",
        "evaluate - --group s --weight s",
        "evaluate - --time s --sampling-weight s",
        "roc - --label y --score s --group s",
        "roc - --label s --score id --time s",
        "roc - --label y --score id --group s --by s",
        "roc - --label y --score id --time s --fold s"
      })
  void aColumnHasOneRole(String command) {
    Outcome.fed(scores(4, Integer::toString), command)
        .isRefusedWith("the column 's' cannot be both");
  }
}
