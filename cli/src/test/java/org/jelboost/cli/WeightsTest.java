package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
  private static final Path SURVEY = Tables.named("survey");
  private static final Path FRACTIONS = Tables.named("frac-weight");
  private static final String ROC = "roc --label y --score score --json";

  @TempDir Path folder;

  private static double width(Outcome run) throws IOException {
    return run.number("upper", "metric=auc") - run.number("lower", "metric=auc");
  }

  private static String weighted(double scale) {
    return Tables.csv(
        "x,w,y",
        60,
        row -> "%s,%s,%s".formatted(row % 11, scale * (1 + row % 4), row % 11 + row % 7 > 8));
  }

  @Test
  void surveyWeightsLeaveTheIntervalAboutAsWideAsWithout() throws IOException {
    Outcome sampled = Outcome.of(ROC + " --sampling-weight w", SURVEY);
    assertThat(width(sampled)).isCloseTo(width(Outcome.of(ROC, SURVEY)), withinPercentage(25));
    assertThat(sampled.warnings()).isEmpty();
  }

  @Test
  void surveyWeightsAsCountsGetAWarningThatNamesTheOption() throws IOException {
    for (String command : List.of(ROC, "evaluate --json --folds 2 --learner probit:rounds=5")) {
      assertThat(Outcome.of(command + " --weight w", SURVEY).warnings())
          .anyMatch(warning -> warning.matches(".*96146 cases in only 60 rows.*--sampling-weight"));
    }
  }

  @Test
  void fractionsGiveAnEstimateAndAnInterval() throws IOException {
    Outcome run =
        Outcome.of("evaluate --weight w --folds 4 --json --learner probit:rounds=20", FRACTIONS);
    for (String metric : List.of("metric=auc", "metric=error", "metric=log_loss")) {
      assertThat(run.estimate(metric, "status=ok"))
          .isStrictlyBetween(run.number("lower", metric), run.number("upper", metric));
    }
  }

  @Test
  void everyCommandSaysHowItTookFractions() throws IOException {
    List<Outcome> runs =
        List.of(
            Outcome.of("roc --label y --score x --weight w --json", FRACTIONS),
            Outcome.of("evaluate --folds 2 --learner probit:rounds=5 --weight w --json", FRACTIONS),
            Outcome.of(
                "train --learner probit:rounds=5 --weight w --json --model",
                folder.resolve("m"),
                FRACTIONS),
            Outcome.of("audit --weight w --json", FRACTIONS));
    for (Outcome run : runs) {
      assertThat(run.warnings())
          .filteredOn(warning -> warning.contains("taken as sampling weights"))
          .hasSize(1);
    }
  }

  @Test
  void theHeadingsGiveEachClassItsRowsAndItsEffectiveSize() {
    // (1 + 3)² / (1 + 9) = 1.6, and three equal weights are worth three.
    String file = "s,w,y\n1,100,no\n3,300,no\n2,70,yes\n4,70,yes\n5,70,yes\n";
    assertThat(Outcome.fed(file, "roc - --label y --score s --sampling-weight w").out())
        .contains("no (2), yes (3)\n", "an effective size of 1.6 for 'no', 3.0 for 'yes'\n");
    assertThat(Outcome.fed(file, "roc - --label y --score s --weight w").out())
        .contains("weights taken as counts: 5 rows stand for 610 cases\n");
  }

  @Test
  void theScaleOfSamplingWeightsMeansNothing() throws IOException {
    String command = "roc - --label y --score x --sampling-weight w --json";
    assertThat(Outcome.fed(weighted(1024), command).json())
        .isEqualTo(Outcome.fed(weighted(1 / 64.0), command).json());
    String evaluate =
        "evaluate - --sampling-weight w --folds 2 --json --learner probit:rounds=10 --learner weka.classifiers.trees.J48";
    assertThat(Outcome.fed(weighted(1024), evaluate).results("metric=log_loss"))
        .hasSize(2)
        .isEqualTo(Outcome.fed(weighted(1 / 64.0), evaluate).results("metric=log_loss"));
  }

  @Test
  void wholeWeightsOfATestAreNoCountsAfterFractionalOnes() throws IOException {
    Path test = Files.writeString(folder.resolve("test.csv"), weighted(1000));
    String command = "evaluate - --learner probit:rounds=5 --json --test";
    assertThat(width(Outcome.fed(weighted(0.5), command, test, "--weight", "w")))
        .isEqualTo(width(Outcome.fed(weighted(0.5), command, test, "--sampling-weight", "w")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--weight", "--sampling-weight"})
  void badWeightsAreRefusedWithTheirPlace(String option) {
    for (String command : List.of("roc - --label y --score s ", "evaluate - ", "rank - ")) {
      Function<String, Outcome> run =
          weight -> Outcome.fed("s,w,y\n1,0,a\n2," + weight + ",b\n", command + option + " w");
      run.apply("-1").isRefusedWith("standard input, line 3, column 'w': the weight is negative");
      run.apply("").isRefusedWith("line 3, column 'w'", "missing");
      run.apply("Inf").isRefusedWith("line 3, column 'w'", "infinite");
      run.apply("much").isRefusedWith("line 3", "'w'", "much");
      run.apply("0").isRefusedWith("column 'w'", "every weight is 0");
    }
  }

  @Test
  void weightsAreOfOneKind() {
    Outcome.of(ROC + " --weight w --sampling-weight w", SURVEY)
        .isRefusedWith("--weight or --sampling-weight, not both");
  }
}
