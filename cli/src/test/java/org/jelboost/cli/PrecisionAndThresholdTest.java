package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrecisionAndThresholdTest {
  private static final String ASAH = "roc asah --label outcome --score s100b --score wfns";

  /** From the top: yes, no, yes, yes, no, no, yes, no, no, no. */
  private static final String TEN =
      "s,y\n9,yes\n8,no\n7,yes\n6,yes\n5,no\n4,no\n3,yes\n2,no\n1,no\n0,no\n";

  @Test
  void averagePrecisionIsTheMeanPrecisionAtThePositivesBesideItsChanceLevel() throws IOException {
    String command = "roc - --label y --score s --average-precision";
    Outcome run = Outcome.fed(TEN, command + " --json");
    assertThat(run.estimate("metric=average_precision", "positive=yes", "chance=0.4"))
        .isCloseTo((1 + 2 / 3.0 + 3 / 4.0 + 4 / 7.0) / 4, within(1e-12));
    assertThat(Outcome.fed(TEN, command).out())
        .containsPattern("interval +chance +method\n")
        .containsPattern("average precision +yes +0.7470 .* 0.4000 +bounded\n");
  }

  @Test
  void aScoreAtTheThresholdIsPositive() throws IOException {
    Outcome run = Outcome.fed(TEN, "roc - --label y --score s --threshold 5 --json");
    for (Map.Entry<String, Double> share :
        Map.of("sensitivity", 3 / 4.0, "specificity", 4 / 6.0, "precision", 3 / 5.0, "npv", 4 / 5.0)
            .entrySet()) {
      assertThat(run.estimate("metric=" + share.getKey(), "threshold=5", "method=mid-p"))
          .isCloseTo(share.getValue(), within(1e-12));
    }
  }

  @Test
  void sensitivitiesAtAThresholdAndAtARateAreToldApart(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("page.html");
    Outcome run = Outcome.of(ASAH + " --threshold 0.2 --at-fpr 0.2 --report", file);
    assertThat(run.out()).contains("sensitivity at threshold 0.2", "sensitivity at FPR 0.2");
    assertThat(Files.readString(file))
        .contains("alt=\"Sensitivity at threshold 0.2:", "alt=\"Sensitivity at FPR 0.2:", "mid-p: ")
        .doesNotContain("Precision-recall");
  }

  @Test
  void eachSubgroupGetsItsCurvesAndAPairedDifference(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("page.html");
    Outcome run = Outcome.of(ASAH + " --average-precision --by gender --json --report", file);
    String metric = "metric=average_precision";
    assertThat(run.estimate(metric + "_diff", "group=Male", "method=tempered"))
        .isCloseTo(
            run.estimate(metric, "group=Male", "model=s100b")
                - run.estimate(metric, "group=Male", "model=wfns"),
            within(1e-12));
    assertThat(Files.readString(file))
        .contains(
            "Group Male, 'Poor' positive: s100b, average precision",
            "Group Female, 'Poor' positive: s100b, average precision");
  }

  @Test
  void aClassifiersThresholdIsAProbability() throws IOException {
    String command = "evaluate wdbc --folds 2 --learner probit:rounds=5 --threshold";
    Outcome run = Outcome.of(command + " 0.5 --average-precision --json");
    double right =
        212 * run.estimate("metric=sensitivity") + 357 * run.estimate("metric=specificity");
    assertThat(1 - right / 569).isCloseTo(run.estimate("metric=error"), within(1e-12));
    assertThat(run.number("chance", "metric=average_precision"))
        .isCloseTo(212 / 569.0, within(1e-12));
    Outcome.of(command + " 50").isRefusedWith("--threshold", "probabilities");
  }

  @Test
  void bothNeedAPositiveClassAndAFiniteNumber() {
    Outcome.of("evaluate cpu --learner quantile --average-precision")
        .isRefusedWith("an option about classes");
    Outcome.fed("s,y\n1,a\n2,b\n3,c\n", "roc - --label y --score s --threshold 2")
        .isRefusedWith("--positive");
    Outcome.of(ASAH + " --threshold NaN").isRefusedWith("--threshold", "finite");
  }
}
