package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Locale;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RocCommandTest {
  private static final String ASAH = "roc asah --label outcome --score s100b";

  /** The figures are pROC's. */
  @Test
  void matchesProcOnAsah() throws IOException {
    Outcome run = Outcome.of(ASAH + " --score wfns --method delong --max-fpr 0.1 --json");
    String[] auc = {
      "model=s100b", "metric=auc", "positive=Poor", "method=delong", "level=0.95", "status=ok"
    };
    assertThat(run.estimate(auc)).isCloseTo(.7313685637, within(1e-9));
    assertThat(run.number("lower", auc)).isCloseTo(.6301182118, within(1e-9));
    assertThat(run.number("upper", auc)).isCloseTo(.8326189156, within(1e-9));
    assertThat(run.estimate("model=s100b", "metric=pauc")).isCloseTo(.03275745257, within(1e-9));
    assertThat(run.estimate("metric=auc_diff", "model=s100b", "versus=wfns"))
        .isCloseTo(.7313685637 - .8236788618, within(1e-9));
    assertThat(run.number("p_value", "metric=auc_diff")).isCloseTo(.02717578223, within(1e-9));
  }

  @Test
  void printsAnAlignedTableThatNamesClassMethodAndLevel() {
    assertThat(Outcome.of(ASAH + " --method delong").out())
        .isEqualTo(
            """
        asah: 113 rows
        target 'outcome', read as classes: Good (72), Poor (41)

        model  measure  positive  estimate      95% interval  method
        s100b  AUC      Poor        0.7314  0.6301 to 0.8326  delong
        """);
  }

  @Test
  void comparesTheFirstScoreWithEachOtherAndAdjustsByHolm() throws IOException {
    Outcome run = Outcome.of(ASAH + " --score wfns --score ndka --json");
    double smaller = run.number("p_value", "versus=wfns", "method=tempered");
    double larger = run.number("p_value", "versus=ndka");
    assertThat(run.number("p_adjusted", "versus=wfns")).isEqualTo(2 * smaller);
    assertThat(run.number("p_adjusted", "versus=ndka")).isEqualTo(larger);
    assertThat(run.only("versus=wfns").has("bounded_lower")).isTrue();
  }

  @Test
  void theTableOfDifferencesHasOneIntervalAndOnePValue() {
    String command = ASAH + " --score wfns --score ndka";
    assertThat(Outcome.of(command).out()).containsPattern("difference +95% interval +method +p\n");
    assertThat(Outcome.of(command + " --method tempered").out()).doesNotContain("bounded");
    assertThat(Outcome.of(command + " --method guarded").out())
        .containsPattern("method +p +bounded interval\n");
  }

  @Test
  void aNoteSaysWhereHolmsAdjustmentChangesAVerdict() throws IOException {
    String command = ASAH + " --score wfns --score ndka --method delong";
    Outcome run = Outcome.of(command + " --json");
    assertThat(run.number("p_value", "versus=wfns")).isStrictlyBetween(0.025, 0.05);
    assertThat(Outcome.of(command).out().lines().filter(line -> line.startsWith("note: ")))
        .singleElement()
        .asString()
        .contains(
            "s100b minus wfns, AUC",
            String.format(Locale.ROOT, "%.4f", run.number("p_adjusted", "versus=wfns")));
    assertThat(Outcome.of(command + " --level 0.9").out()).doesNotContain("note: ");
    assertThat(Outcome.of(command + " --level 0.99").out()).doesNotContain("note: ");
  }

  @Test
  void passesOnTheLevelTheBandAndTheRate() throws IOException {
    Table asah = Datasets.load("asah");
    Scores scores = Scores.of(asah, asah.cells("s100b").toArray());
    Outcome run = Outcome.of(ASAH + " --level 0.9 --min-fpr 0.1 --max-fpr 0.3 --at-fpr 0.2 --json");
    assertThat(run.number("lower", "metric=pauc"))
        .isEqualTo(PartialAuc.between(0.1, 0.3).withLevel(0.9).of(scores).lower());
    assertThat(run.number("upper", "metric=tpr", "fpr=0.2"))
        .isEqualTo(Sensitivity.at(0.2).withLevel(0.9).of(scores).upper());
    assertThat(run.estimate("metric=pauc_standardized"))
        .isCloseTo((1 + (run.estimate("metric=pauc") - 0.04) / 0.16) / 2, within(1e-12));
  }

  @Test
  void measuresWithinFoldsAndWithinGroups() throws IOException {
    String file = "y,s,part\n0,1,1\n0,2,1\n1,3,1\n1,4,1\n0,15,2\n0,12,2\n1,13,2\n1,14,2\n";
    assertThat(Outcome.fed(file, "roc - --label y --score s --json").estimate())
        .isEqualTo(10.0 / 16);
    assertThat(Outcome.fed(file, "roc - --label y --score s --fold part --json").estimate())
        .isEqualTo(0.75);
    Outcome groups = Outcome.fed(file, "roc - --label y --score s --by part --json");
    assertThat(groups.estimate("group=1")).isEqualTo(1);
    assertThat(groups.estimate("group=2")).isEqualTo(0.5);
    assertThat(groups.only("group=2").get("group").isTextual()).isTrue();
  }

  @Test
  void countsAWholeWeightAsRows() throws IOException {
    String command = "roc - --label y --score s --json";
    assertThat(Outcome.fed("y,s,w\n0,1,2\n0,3,1\n1,2,1\n1,4,2\n", command + " --weight w").json())
        .isEqualTo(Outcome.fed("y,s\n0,1\n0,1\n0,3\n1,2\n1,4\n1,4\n", command).json());
    Outcome.fed("y,s,w\n0,1,1\n1,2,\n", command + " --weight w")
        .isRefusedWith("line 3", "column 'w'", "missing");
  }

  @Test
  void needsAnOrderAPositiveOrClassScoresForThreeClasses() throws IOException {
    String file = "y,s,t,u\nlo,1,0,0\nlo,3,0,0\nmid,2,1,0\nmid,4,1,0\nhi,5,0,1\nhi,6,0,1\n";
    Outcome.fed(file, "roc - --label y --score s").isRefusedWith("--positive", "--order");
    assertThat(
            Outcome.fed(file, "roc - --label y --score s --order lo,mid,hi --json")
                .estimate("metric=vus"))
        .isEqualTo(0.75);
    assertThat(Outcome.fed(file, "roc - --label y --score s --positive mid --json").estimate())
        .isEqualTo(3.0 / 8);
    Outcome each =
        Outcome.fed(
            file,
            "roc - --label y --class-score lo=s --class-score mid=t --class-score hi=u --json");
    assertThat(each.estimate("class=lo")).isEqualTo(1.0 / 8);
    assertThat(each.estimate("metric=auc_macro")).isCloseTo((2 + 1.0 / 8) / 3, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --positive 1"})
  void anAbsentClassIsUndefinedWithTheReason(String positive) throws IOException {
    JsonNode result =
        Outcome.fed("y,s\n0,1\n0,2\n", "roc - --label y --score s --json" + positive)
            .only("status=undefined");
    assertThat(result.get("estimate").isNull()).isTrue();
    assertThat(result.get("reason").asText()).isNotEmpty();
  }

  @Test
  void countsTheRowsThatItLeavesOut() throws IOException {
    Outcome run =
        Outcome.fed("y,s\n0,1\n0,2\n1,3\n1,4\n,5\n1,NA\n", "roc - --label y --score s --json");
    assertThat(run.warnings())
        .anyMatch(warning -> warning.contains("1 row without a value in column 'y'"))
        .anyMatch(warning -> warning.contains("NaN"));
  }

  @Test
  void writesAnyLabelAsAsciiJson() throws IOException {
    Outcome run =
        Outcome.fed(
            "y,s\nsain,1\nsain,2\nsain,3\n\"é\"\"病\",4\n", "roc - --label y --score s --json");
    assertThat(run.out()).isASCII();
    assertThat(run.only().get("positive").asText()).isEqualTo("é\"病");
  }

  @Test
  void suggestsColumnsWhenNoneAreNamed() {
    String file = ",site,truth,model a\n0,n,ill,0.9\n1,s,well,0.2\n2,w,well,0.4\n";
    Outcome.fed(file, "roc -")
        .isRefusedWith("--label truth --score \"model a\"", "'site', 'truth', 'model a'");
  }

  @Test
  void warnsOfScoresForTheOtherClassAndDoesNotFlipThem() throws IOException {
    Outcome reversed = Outcome.of(ASAH + " --positive Good --json");
    assertThat(reversed.estimate()).isCloseTo(1 - .7313685637, within(1e-9));
    assertThat(reversed.warnings()).singleElement().asString().contains("'Poor'", "--positive");
    assertThat(Outcome.of(ASAH + " --score wfns --json").warnings())
        .noneMatch(warning -> warning.contains("below 0.5"));
  }

  @Test
  void refusesBadInputInOneLine() {
    Outcome.fed("y,s\n0,1\n1,oops\n", "roc - --label y --score s")
        .isRefusedWith("line 3", "column 's'", "'oops'");
    Outcome.of(ASAH + " --score nope").isRefusedWith("asah", "'nope'", "wfns");
    Outcome.of(ASAH + " --positive Bad").isRefusedWith("'Bad'", "Good, Poor");
    Outcome.of(ASAH + " --level 95").isRefusedWith("--level", "(0, 1)", "95");
    Outcome.of(ASAH + " --max-fpr 0").isRefusedWith("--max-fpr", "(0, 1]");
    Outcome.of(ASAH + " --method bootstrap").isRefusedWith("--method", "bootstrap");
    Outcome.of("roc asah --label outcome").isRefusedWith("--score");
    Outcome.of("roc none.csv --label y --score s").isRefusedWith("none.csv", "no such file");
  }
}
