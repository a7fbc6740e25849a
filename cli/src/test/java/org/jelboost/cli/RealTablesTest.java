package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small simulated files, each of which stands for a kind of trouble that real exports give. */
class RealTablesTest {
  private static final String PROBIT = "--json --folds 5 --learner probit:rounds=30";

  @TempDir Path directory;

  @Test
  void keptColumnsHaveTheTextOfTheInput() {
    assertThat(predict("keep-train", "keep-new", "account", "customer", "country").out().lines())
        .map(line -> firstCells(line, 3))
        .containsExactly(
            "account,customer,country",
            "000123,c3,DE",
            "9007199254741995,c77,NA",
            "9007199254741997,c78,FR",
            "4000123412341235,c1,FR");
    assertThat(predict("date-repeat", "date-new", "day").out().lines())
        .map(line -> firstCells(line, 1))
        .containsExactly("day", "2025-02-01", "2025-02-02");
  }

  @ParameterizedTest
  @CsvSource({"blank-new, a, 4", "tail-new, name, 5", "total-new, firm, 4"})
  void noRowVanishesFromAPrediction(String file, String first, int rows) throws IOException {
    assertThat(predict("ab-train", file, first).out().lines().map(line -> firstCells(line, 1)))
        .hasSize(rows + 1)
        .isEqualTo(Files.readAllLines(table(file)).stream().map(l -> firstCells(l, 1)).toList());
  }

  @Test
  void datesAreLearntFromAsTheirNumbersAre() throws IOException {
    String median = "--json --folds 5 --quantiles 0.5 --learner quantile:rounds=100";

    assertThat(evaluate(PROBIT, "date-repeat").estimate("metric=auc"))
        .isCloseTo(evaluate(PROBIT, "date-repeat-as-number").estimate("metric=auc"), within(0.02))
        .isGreaterThan(0.94);
    assertThat(evaluate(median, "date-unique").estimate("metric=mae"))
        .isLessThan(1.1 * evaluate(median, "date-unique-as-number").estimate("metric=mae"))
        .isLessThan(10);
  }

  @Test
  void wordsThatWereMissingInTrainingAreMissingInPrediction() {
    Outcome predicted = predict("mixed", "mixed");

    assertThat(predicted.out()).hasLineCount(41);
    assertThat(predicted.err()).contains("read as missing").isEqualTo(train(table("mixed")).err());

    Outcome urgent = predict("empty-train", "empty-new");
    assertThat(urgent.err()).contains("'urgent' is not a number; it was read as missing");
    assertThat(urgent.out())
        .isEqualTo(Outcome.fed("x,note\n1,\n-1,\n", "predict - --model", model()).out());
  }

  @Test
  void lostPercentSignsAreNamed() {
    predict("pct-train", "pct-new").isRefusedWith("column 'rate'", "'6.5' has no percent sign");
  }

  @Test
  void thousandsStayThousands() {
    String predicted = predict("thou-train", "thou-new").out();

    assertThat(predicted)
        .isEqualTo(Outcome.fed("mass,rate\n4750,1\n1250,0\n", "predict - --model", model()).out())
        .isNotEqualTo(Outcome.fed("mass,rate\n5,1\n1,0\n", "predict - --model", model()).out());
  }

  @Test
  void aFinalFullStopMakesNoNewClass() throws IOException {
    String stopped = Files.readString(table("stop-test"));
    Path clean = write("clean.csv", stopped.replaceAll("(?m)\\.$", ""));
    Path strange = write("strange.csv", stopped.replace("low.", "L").replace("high.", "H"));

    assertThat(test("stop-train", table("stop-test")).estimate("metric=error"))
        .isEqualTo(test("stop-train", clean).estimate("metric=error"))
        .isLessThan(0.5);
    test("stop-train", strange).isRefusedWith("column 'y'", "nor is any other label");
  }

  @Test
  void caseMakesNoNewLabel() throws IOException {
    String shouted = Files.readString(table("bool-label-test"));
    Path same = write("same.csv", shouted.replace("TRUE", "True").replace("FALSE", "False"));

    assertThat(test("bool-train", table("bool-test")).estimate("metric=auc"))
        .isEqualTo(test("bool-train", table("bool-test-same")).estimate("metric=auc"))
        .isGreaterThan(0.85);
    assertThat(test("bool-label-train", table("bool-label-test")).estimate("metric=log_loss"))
        .isEqualTo(test("bool-label-train", same).estimate("metric=log_loss"));
  }

  @Test
  void moneyIsANumber() throws IOException {
    assertThat(read("money").table().cells("price").toArray()).startsWith(2523.72, 2883.12);
    assertThat(read("money").warnings()).isEmpty();
    assertThat(
            Outcome.of("train --learner quantile:rounds=2 --model", model(), table("money-target"))
                .out())
        .contains("target 'price', read as a number");
  }

  @Test
  void limitsLieAtTheEndsOfTheOrder() throws IOException {
    LoadedTable loaded = TableReader.withDefaults().withText("marker").read(table("limit"));
    double[] markers = loaded.table().cells("marker").toArray();
    double least = Arrays.stream(markers).min().orElseThrow();
    double most = Arrays.stream(markers).max().orElseThrow();

    assertThat(loaded.text("marker")).contains("<0.3", ">4");
    for (int row = 0; row < markers.length; row++) {
      assertThat(markers[row] == least).isEqualTo(loaded.text("marker").get(row).equals("<0.3"));
      assertThat(markers[row] == most).isEqualTo(loaded.text("marker").get(row).equals(">4"));
    }
    assertThat(loaded.warnings()).singleElement().asString().contains("'<0.3' is a limit");
  }

  @Test
  void rowNumbersAreNotLearntFromUnlessAskedFor() throws IOException {
    Outcome without = evaluate(PROBIT, "sorted-id");

    assertThat(without.number("lower", "metric=auc")).isLessThan(0.5);
    assertThat(without.warnings()).anyMatch(w -> w.contains("'id'") && w.contains("--include"));
    assertThat(evaluate(PROBIT + " --include id", "sorted-id").estimate("metric=auc"))
        .isGreaterThan(0.95);
    evaluate(PROBIT + " --ignore x", "sorted-id").isRefusedWith("no column to learn", "--include");
  }

  @Test
  void casesArePositive() throws IOException {
    assertThat(
            Outcome.of("roc --json --label status --score marker", table("casecontrol"))
                .estimate("metric=auc", "positive=case"))
        .isCloseTo(0.72, within(0.01));
  }

  @Test
  void anOptionSaysWhichWordsAreMissing() throws IOException {
    assertThat(train(table("na-class")).err()).contains("'NA'", "--missing");
    assertThat(train(table("na-class"), "--missing", "").out()).contains("90 rows", "NA (");
    assertThat(
            Outcome.of(
                    "evaluate --json --learner probit:rounds=3 --missing ?",
                    table("na-class"),
                    "--test",
                    table("na-class"))
                .results("metric=auc", "class=NA"))
        .hasSize(1);
  }

  @Test
  void theHeaderOfPandasIsAHeader() {
    assertThat(read("numhead2").table().schema()).hasToString("[0, 1] -> target [a, b]");
    assertThat(read("numhead2").warnings()).isEmpty();
  }

  @Test
  void aDotIsMissing() {
    Table scores = TableReader.withDefaults().withNumeric("score").read(table("dot")).table();

    assertThat(scores.cells("score").get(4)).isNaN();
    assertThat(read("dot").warnings()).isEmpty();
    assertThat(Outcome.of("roc --label y --score score", table("dot")).status()).isZero();
  }

  @Test
  void linesInQuotesAreUnwrapped() {
    assertThat(read("excel-wrapped").table().schema())
        .hasToString("[x, kind [a, b]] -> y [no, yes]");
    assertThat(predict("excel-wrapped", "excel-wrapped", "x").out())
        .hasLineCount(31)
        .contains("\n1.183,");
  }

  /** Laid out as Kaggle's passengers of the Titanic are. */
  @Test
  void aFileWithNamesAndMixedTicketsPredictsTheNext() throws IOException {
    Random random = new Random(1);
    List<String> rows =
        IntStream.rangeClosed(1, 90)
            .mapToObj(
                id ->
                    "%d,%d,\"Name%1$d, Mr. \"\"Al\"\"\",%s,%s%d,%s\n"
                        .formatted(
                            id,
                            id % 2,
                            id % 7 == 0 ? "" : random.nextInt(70),
                            List.of("", "A/5 ", "", "", "", "PC ").get(id % 6),
                            10_000 + random.nextInt(300_000),
                            id % 5 == 0 ? "C" + id : ""))
            .toList();
    String header = "PassengerId,Survived,Name,Age,Ticket,Cabin\n";
    train(
        write("train.csv", header + String.join("", rows.subList(0, 60))), "--target", "Survived");
    String later =
        (header + String.join("", rows.subList(60, 90))).replaceAll("(?m)^(\\w+),\\w+", "$1");
    Outcome predicted =
        Outcome.fed(later, "predict - --keep PassengerId --keep Name --model", model());

    assertThat(predicted.out()).hasLineCount(31).contains("\n61,\"Name61, Mr. \"\"Al\"\"\",");
  }

  /** Laid out as UCI's adult.data and adult.test are. */
  @Test
  void aFileWithoutAHeaderIsTestedOnOneWithATitleAndFullStops() throws IOException {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(
                row ->
                    "%d, %s, %s, %s\n"
                        .formatted(
                            20 + row * row % 43,
                            row % 9 == 0 ? "?" : "Private",
                            List.of("11th", "Bachelors", "7th-8th").get(row % 3),
                            row % 3 == 1 ? ">50K" : "<=50K"))
            .collect(Collectors.joining());
    Path training = write("adult.data", rows + "\n");
    Path later = write("adult.test", "|1x3 Cross validator\n" + rows.replace("\n", ".\n") + "\n");
    train(training);

    assertThat(
            Outcome.of("evaluate --json --learner probit:rounds=20", training, "--test", later)
                .estimate("metric=auc", "positive=>50K"))
        .isEqualTo(1);
    assertThat(Outcome.of("predict --model", model(), later).out()).hasLineCount(61);
  }

  private static Path table(String name) {
    return Tables.named(name);
  }

  private static LoadedTable read(String name) {
    return TableReader.withDefaults().read(table(name));
  }

  private static String firstCells(String line, int count) {
    return Arrays.stream(line.split(",", -1)).limit(count).collect(Collectors.joining(","));
  }

  private static Outcome evaluate(String options, String name) {
    return Outcome.of("evaluate " + options, table(name));
  }

  private static Outcome test(String training, Path test) {
    return Outcome.of("evaluate --json --learner probit", table(training), "--test", test);
  }

  private Path model() {
    return directory.resolve("model");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private Outcome train(Path file, String... options) {
    List<Object> words =
        new ArrayList<>(List.of("train --learner probit:rounds=10 --model", model(), file));
    words.addAll(List.of(options));
    Outcome trained = Outcome.of(words.toArray());
    assertThat(trained.status()).as(trained.err()).isZero();
    return trained;
  }

  private Outcome predict(String training, String later, String... kept) {
    train(table(training));
    String keep = Arrays.stream(kept).map(name -> " --keep " + name).collect(Collectors.joining());
    return Outcome.of("predict" + keep + " --model", model(), table(later));
  }
}
