package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jelboost.data.Table;
import org.jelboost.roc.Auc;
import org.jelboost.roc.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeOrderTest {
  private static final Path WALK = Tables.named("walk");
  private static final String MEDIAN = "evaluate --learner quantile:rounds=100 --quantiles 0.5";

  @TempDir Path folder;

  /** The newest row first, with the date in the last column. */
  private static String days(int count) {
    return Tables.csv(
        "x,y,day",
        count,
        row ->
            "%s,%s,%s"
                .formatted(
                    row % 7,
                    row % 7 + row % 3 > 4,
                    LocalDate.of(2024, 1, 1).plusDays(count - 1 - row)));
  }

  @Test
  void forwardFoldsSeeTheErrorThatShuffledOnesHide() throws IOException {
    Outcome forward = Outcome.of(MEDIAN + " --json --time hours", WALK);
    Outcome shuffled = Outcome.of(MEDIAN + " --json --folds 5", WALK);
    Outcome later =
        Outcome.of(MEDIAN + " --json --time hours --test", Tables.named("walk-later"), WALK);
    assertThat(forward.estimate("metric=mae"))
        .isGreaterThan(shuffled.number("upper", "metric=mae"));
    assertThat(later.number("lower", "metric=mae"))
        .isLessThan(forward.number("upper", "metric=mae"));
    assertThat(forward.warnings()).noneMatch(warning -> warning.contains("too few"));
  }

  @Test
  void theEstimateIsThatOfTrainingOnThePastOfEachStretch() throws IOException {
    // The mean of the earlier rows is 2 for the targets 4.5 and 5.5, and 3 for 6.5 and 7.5.
    String file = Tables.csv("t,y", 8, row -> "%s,%s".formatted(7 - row, 7.5 - row));
    Outcome run =
        Outcome.fed(
            file, "evaluate - --time t --folds 2 --json --learner weka.classifiers.rules.ZeroR");
    assertThat(run.estimate("metric=mae")).isCloseTo((2.5 + 3.5 + 3.5 + 4.5) / 4, within(1e-12));
  }

  @Test
  void theHeadingsNameTheFoldsAndTheTestedPeriod() {
    assertThat(Outcome.fed(days(60), "evaluate - --time day --learner probit:rounds=5").out())
        .contains(
            "60 rows in the order of 'day', 2 features; 5 forward folds, which test 30 rows\n",
            "target 'y'",
            "intervals count blocks of time, and hold for the period from 2024-01-31 to 2024-02-29\n");
  }

  @Test
  void anIgnoredTimeOrdersTheRowsButIsNoFeature() throws IOException {
    Path test = Files.writeString(folder.resolve("test.csv"), days(70));
    Outcome run =
        Outcome.fed(
            days(60), "evaluate - --time day --ignore day --learner probit:rounds=5 --test", test);
    assertThat(run.out()).contains("1 feature; tested on 70 rows", "from 2024-01-01 to 2024-03-10");
    assertThat(run.err()).contains("59 of the 70 test rows are earlier than the last training row");
  }

  @Test
  void rocGivesTheLibrarysInterval() throws IOException {
    Table table = Tables.read("groups").withTime("weight");
    Outcome run =
        Outcome.of("roc --label ill --score height --time weight --json", Tables.named("groups"));
    assertThat(run.number("lower"))
        .isEqualTo(
            Auc.withDefaults().of(Scores.of(table, table.cells("height").toArray())).lower());
  }

  @Test
  void groupsTimeAndWeightsGoTogetherOnAPage() throws IOException {
    String file =
        Tables.csv(
            "id,t,x,w,y",
            120,
            row ->
                "%s,%s,%s,%s,%s"
                    .formatted(row / 3, row, row % 7, 10 + row % 4, row % 7 + row % 3 > 4));
    Path page = folder.resolve("page.html");
    Outcome.fed(
            file,
            "evaluate - --group id --time t --sampling-weight w --folds 2 --average-precision --permutations 3 --learner probit:rounds=5 --json --report",
            page)
        .only("metric=permutation_p_value", "status=ok");
    assertThat(Files.readString(page))
        .contains(
            "intervals count 20 groups and blocks of time",
            "effective size",
            "Precision-recall curves");
  }

  @Test
  void badTimesAreRefusedWithTheirPlace() {
    String command = "evaluate - --time t";
    Outcome.fed("t,y\n1,a\n,b\n3,a\n4,b\n", command)
        .isRefusedWith("standard input, line 3, column 't': the time is missing");
    Outcome.fed("t,y\n1,a\n2,b\nInf,a\n4,b\n", command)
        .isRefusedWith("line 4, column 't'", "infinite");
    Outcome.fed("t,y\nmay,a\njune,b\nmay,a\njuly,b\n", command)
        .isRefusedWith("column 't'", "a date or a number", "june");
    Outcome.fed("t,y\n1,a\n1,b\n1,a\n1,b\n", command).isRefusedWith("column 't'", "the same time");
    Outcome.fed("t,y\n1,a\n1,b\n2,a\n2,b\n", command)
        .isRefusedWith("standard input", "at least 3 different times");
    Outcome.of("evaluate --time hours --repeats 2", WALK).isRefusedWith("--repeats", "--time");
  }
}
