package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.Scorer;
import org.jelboost.roc.Scores;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  private static final String STUMPS = "probit:preset=published,rounds=5";

  @TempDir Path directory;

  @Test
  void givesTheFoldWiseAucThatTheLibraryGives() throws IOException {
    Scores scores =
        CrossValidation.withDefaults()
            .withSeed(7)
            .run(Datasets.load("wdbc"), Scorer.of(ProbitBoost.asPublished().withRounds(5)));
    Estimate expected = Auc.withDefaults().of(scores);
    Outcome run = Outcome.of("evaluate wdbc --seed 7 --json --learner", STUMPS);
    assertThat(
            run.estimate("model=" + STUMPS, "metric=auc", "positive=malignant", "method=bounded"))
        .isEqualTo(expected.value());
    assertThat(run.number("lower", "metric=auc")).isEqualTo(expected.lower());
    assertThat(run.estimate("metric=train_seconds")).isPositive();
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void measuresATestFileWhoseColumnsAreInAnotherOrder() throws IOException {
    Path test = Files.writeString(directory.resolve("test.csv"), "y,x\na,1\na,4\nb,4\nb,3\n");
    Outcome run =
        Outcome.fed(
            "x,y\n1,a\n2,a\n3,b\n4,b\n", "evaluate - --json --learner", STUMPS, "--test", test);
    Column target = Column.nominal("y", List.of("a", "b"));
    Table training =
        Table.ofColumns(
            Schema.of(List.of(Column.numeric("x")), target),
            new double[] {1, 2, 3, 4},
            new double[] {0, 0, 1, 1});
    double p = ProbitBoost.asPublished().withRounds(5).fit(training).probabilities(Row.of(4))[1];
    assertThat(run.estimate("metric=error")).isEqualTo(0.25);
    assertThat(run.estimate("metric=auc")).isEqualTo(0.75);
    assertThat(run.estimate("metric=log_loss"))
        .isCloseTo(-(3 * Math.log(p) + Math.log(1 - p)) / 4, within(1e-9));
  }

  @Test
  void runsTheLearnersThatSuitTheTarget() throws IOException {
    assertThat(Outcome.of("evaluate labor --folds 2 --json").results("metric=auc"))
        .extracting(result -> result.get("model").asText())
        .containsExactly("probit", "gradient-probit", "cb-adaboost");
    assertThat(
            Outcome.of("evaluate cpu --folds 2 --quantiles 0.5 --json").results("metric=pinball"))
        .extracting(result -> result.get("model").asText())
        .containsExactly("quantile", "linear-quantile");
  }

  @Test
  void reportsPinballLossAndCoverageForEachQuantile() throws IOException {
    Table cpu = Datasets.load("cpu");
    double[][] predicted =
        QuantileBoost.withDefaults().withQuantiles(0.2, 0.8).withRounds(10).fit(cpu).quantiles(cpu);
    double[] residuals =
        IntStream.range(0, cpu.rowCount())
            .mapToDouble(row -> cpu.target().get(row) - predicted[row][1])
            .toArray();
    Outcome run =
        Outcome.of("evaluate cpu --test cpu --learner quantile:quantiles=0.2,0.8,rounds=10 --json");
    assertThat(run.estimate("metric=pinball", "quantile=0.8"))
        .isCloseTo(
            Arrays.stream(residuals).map(r -> Math.max(0.8 * r, -0.2 * r)).average().orElseThrow(),
            within(1e-9));
    assertThat(run.estimate("metric=coverage", "quantile=0.8"))
        .isEqualTo(Arrays.stream(residuals).filter(r -> r <= 0).count() / 209.0);
  }

  @Test
  void svddTrainsOnTheNormalLabelAndTakesTheRestAsPositive() throws IOException {
    Table iris = Datasets.load("iris");
    SvddModel model = Svdd.withDefaults().withNormalLabel("Iris-setosa").fit(iris);
    Outcome run = Outcome.of("evaluate iris --test iris --normal Iris-setosa --json");
    assertThat(run.estimate("model=svdd", "metric=auc", "positive=not Iris-setosa"))
        .isGreaterThan(0.99);
    assertThat(run.estimate("metric=support_vectors")).isEqualTo(model.supportVectorCount());
    assertThat(run.estimate("metric=normal_rejected"))
        .isEqualTo(
            IntStream.range(0, 50).filter(row -> model.isAnomaly(iris.row(row))).count() / 50.0);
  }

  @Test
  void svddKeepsOneNormalLabelWhenTheFoldsDisagreeOnTheCommonest() throws IOException {
    assertThat(
            Outcome.of("evaluate iris --learner svdd --folds 3 --json")
                .estimate("metric=auc", "positive=not Iris-setosa"))
        .isGreaterThan(0.99);
  }

  @Test
  void manyClassesGetAnAucEachTheirMeanAndAComparison() throws IOException {
    Outcome run =
        Outcome.of(
            "evaluate wine --folds 3 --json --learner",
            STUMPS,
            "--learner",
            "probit:preset=published,rounds=1");
    double mean =
        run.results("model=" + STUMPS, "metric=auc").stream()
                .mapToDouble(result -> result.get("estimate").doubleValue())
                .sum()
            / 3;
    assertThat(run.estimate("model=" + STUMPS, "metric=auc_macro")).isCloseTo(mean, within(1e-12));
    assertThat(run.estimate("metric=auc_macro_diff"))
        .isCloseTo(
            mean - run.estimate("model=probit:preset=published,rounds=1", "metric=auc_macro"),
            within(1e-12));
  }

  @Test
  void orderedClassesGetAVus() throws IOException {
    String command = "evaluate iris --folds 3 --json --learner " + STUMPS;
    assertThat(
            Outcome.of(command)
                .estimate("metric=vus", "order=Iris-setosa,Iris-versicolor,Iris-virginica"))
        .isGreaterThan(0.9);
    assertThat(
            Outcome.of(command + " --order Iris-virginica,Iris-setosa,Iris-versicolor")
                .results("metric=vus", "order=Iris-virginica,Iris-setosa,Iris-versicolor"))
        .hasSize(1);
  }

  @Test
  void repeatsDoNotShrinkTheInterval() throws IOException {
    String command = "evaluate asah --folds 5 --json --learner " + STUMPS;
    Outcome once = Outcome.of(command);
    Outcome often = Outcome.of(command + " --repeats 9");
    assertThat(often.estimate("metric=auc")).isNotEqualTo(once.estimate("metric=auc"));
    assertThat(width(often) / width(once)).isBetween(0.85, 1.15);
  }

  @Test
  void testsAgainstChanceOnRequest() throws IOException {
    assertThat(
            Outcome.of("evaluate wine --folds 2 --permutations 9 --json --learner", STUMPS)
                .estimate("metric=permutation_p_value"))
        .isEqualTo(0.1);
  }

  @Test
  void aSmallClassHasItsPartInTheMacroAucWithAnyNumberOfFolds() throws IOException {
    String command = "evaluate glass --json --learner " + STUMPS;
    assertThat(Outcome.of(command).only("metric=auc_macro", "status=ok").get("lower").isNumber())
        .isTrue();
    // The class of nine rows is then measured in the nine folds that hold it.
    assertThat(
            Outcome.of(command + " --folds 10").number("estimate", "metric=auc_macro", "status=ok"))
        .isCloseTo(Outcome.of(command).number("estimate", "metric=auc_macro"), within(0.03));
  }

  @Test
  void readsAFewWholeNumbersAsClassesUnlessQuantilesAreAskedFor() throws IOException {
    String file =
        "x,y\n"
            + IntStream.range(0, 30)
                .mapToObj(x -> x + "," + x / 10 + "\n")
                .collect(Collectors.joining());
    assertThat(Outcome.fed(file, "evaluate - --folds 2 --json").warnings())
        .anyMatch(warning -> warning.contains("read as classes"));
    assertThat(Outcome.fed(file, "evaluate - --folds 2 --learner", STUMPS).out())
        .contains("read as classes: 0 (10), 1 (10), 2 (10)");
    assertThat(Outcome.fed(file, "evaluate - --folds 2 --learner quantile:rounds=2").out())
        .contains("read as a number", "pinball loss");
  }

  @Test
  void refusesWhatCannotBeMeant() {
    Outcome.of("evaluate cpu --learner probit").isRefusedWith("cpu", "numeric");
    Outcome.of("evaluate wdbc --learner quantile").isRefusedWith("wdbc", "numeric target");
    Outcome.of("evaluate wdbc --learner probit --learner quantile").isRefusedWith("cannot go with");
    Outcome.of("evaluate wdbc --learner probit --normal benign")
        .isRefusedWith("--normal", "probit");
    Outcome.of("evaluate wdbc --test wdbc --folds 3").isRefusedWith("--test");
    Outcome.of("evaluate wdbc --folds 1").isRefusedWith("folds", "at least 2");
    Outcome.of("evaluate wdbc --fast").isRefusedWith("--fast", "jelboost evaluate --help");
    Outcome.of("evaluate wbdc").isRefusedWith("wbdc", "wdbc, ionosphere");
  }

  @Test
  void namesTheLineOfAnInfiniteCellWhateverItsFold() {
    String file = "x,y\n1,0\n\n2,0\n3,1\n4,1\n5,0\n-Inf,0\n";
    Outcome.fed(file, "evaluate - --learner svdd").isRefusedWith("line 8, column 'x'", "infinite");
    Outcome.fed(file, "evaluate - --learner quantile --target x")
        .isRefusedWith("line 8, column 'x'");
    Outcome.fed(file, "audit -").isRefusedWith("line 8, column 'x'");
  }

  private static double width(Outcome run) throws IOException {
    return run.number("upper", "metric=auc") - run.number("lower", "metric=auc");
  }
}
