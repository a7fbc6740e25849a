package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainAndPredictTest {
  private static final String ROWS = "x,colour,y\n1,red,a\n2,blue,a\n3,red,=b\n4,blue,=b\n";
  private static final String STUMPS = "probit:preset=published,rounds=3";

  @TempDir Path directory;
  private Path model;

  @BeforeEach
  void nameTheModel() {
    model = directory.resolve("model.jelboost");
  }

  @Test
  void predictsTheProbabilitiesOfTheLibrary() throws IOException {
    Table iris = Datasets.load("iris");
    double[][] expected = ProbitBoost.asPublished().withRounds(3).fit(iris).probabilities(iris);
    assertThat(
            Outcome.of("train iris --json --learner", STUMPS, "--model", model)
                .estimate("metric=rounds"))
        .isEqualTo(3);
    Table written = predicted("iris");
    assertThat(written.schema().columns())
        .extracting(Column::name)
        .containsExactly("prediction", "p_Iris-setosa", "p_Iris-versicolor", "p_Iris-virginica");
    assertThat(written.cells("p_Iris-virginica").toArray())
        .containsExactly(Arrays.stream(expected).mapToDouble(row -> row[2]).toArray());
    assertThat(
            Outcome.of("predict iris --json --model", model)
                .estimate("row=150", "class=Iris-virginica", "prediction=Iris-virginica"))
        .isEqualTo(expected[149][2]);
  }

  @Test
  void predictsAndMeasuresTheMean() throws IOException {
    Table cpu = Datasets.load("cpu");
    double[] expected = MeanBoost.withDefaults().withRounds(5).fit(cpu).predict(cpu);
    Outcome.of("train cpu --json --learner mean:rounds=5 --model", model).json();
    Table written = predicted("cpu");
    assertThat(written.schema().columns()).extracting(Column::name).containsExactly("prediction");
    assertThat(written.cells("prediction").toArray()).containsExactly(expected);

    Outcome measured = Outcome.of("evaluate cpu --test cpu --json --learner mean:rounds=5");
    double squares =
        Vectors.sum(expected.length, row -> Math.pow(cpu.target().get(row) - expected[row], 2));
    assertThat(measured.estimate("metric=mse")).isCloseTo(squares / expected.length, within(1e-6));
    assertThat(measured.results("metric=coverage")).isEmpty();
  }

  @Test
  void predictsQuantiles() {
    Table cpu = Datasets.load("cpu");
    double[][] expected =
        QuantileBoost.withDefaults()
            .withRounds(5)
            .withQuantiles(0.25, 0.75)
            .withSeed(3)
            .fit(cpu)
            .quantiles(cpu);
    assertThat(
            Outcome.of(
                    "train cpu --learner quantile:rounds=5 --quantiles 0.25,0.75 --seed 3 --model",
                    model)
                .status())
        .isZero();
    assertThat(predicted("cpu").cells("q_0.75").toArray())
        .containsExactly(Arrays.stream(expected).mapToDouble(row -> row[1]).toArray());
  }

  @Test
  void svddLearnsFromAFileWithoutLabels() {
    String normal =
        "u,v\n"
            + IntStream.range(0, 40)
                .mapToObj(i -> Math.sin(i) + "," + Math.cos(3 * i) + "\n")
                .collect(Collectors.joining());
    assertThat(Outcome.fed(normal, "train - --learner svdd --model", model).err())
        .contains("every row is normal");
    assertThat(Outcome.fed("u,v\n0.3,0.3\n0,50\n", "predict - --model", model).out())
        .matches("prediction,score\nnormal,.*\nanomaly,.*\n");
    assertThat(Outcome.fed(ROWS, "train - --learner svdd --no-target --model", model).out())
        .contains("3 features");
  }

  @Test
  void matchesColumnsByNameAndNamesTheMissingOnes() {
    trainOnRows();
    String inOrder = Outcome.fed("x,colour\n4,red\n", "predict - --model", model).out();
    assertThat(Outcome.fed("note,colour,y,x\nhello,red,new,4\n", "predict - --model", model))
        .isEqualTo(new Outcome(0, inOrder, ""));
    Outcome.fed("size,shade\n4,red\n", "predict - --model", model)
        .isRefusedWith("no column 'x', 'colour'");
  }

  @Test
  void keepsColumnsAndKeepsTextFromBecomingAFormula() {
    trainOnRows();
    assertThat(
            Outcome.fed(
                    "id,x,colour\n007,4,red\n@me,1,red\n",
                    "predict - --keep id --keep x --model",
                    model)
                .out()
                .lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("id,x,prediction,p_=b,p_a"),
            line -> assertThat(line).startsWith("007,4,'=b,"),
            line -> assertThat(line).startsWith("'@me,1,a,"));
  }

  @Test
  void neverOverwritesAnInput() throws IOException {
    Path data = Files.writeString(directory.resolve("data.csv"), ROWS);
    Path sameData = directory.resolve(".").resolve("data.csv");
    trainOnRows();
    Outcome.of("train --learner probit", data, "--model", sameData)
        .isRefusedWith("overwrite an input");
    Outcome.of("predict", data, "--model", model, "--output", sameData)
        .isRefusedWith("overwrite an input");
    Outcome.of("predict", data, "--model", model, "--output", model)
        .isRefusedWith("overwrite an input");
    assertThat(data).hasContent(ROWS);
  }

  @Test
  void aFailureLeavesTheOldOutput() throws IOException {
    Files.writeString(model, "old");
    Outcome.of("train cpu --learner probit --model", model).isRefusedWith("numeric");
    assertThat(model).hasContent("old");
    Outcome.of("predict iris --model", model)
        .isRefusedWith("model.jelboost", "not a saved jelboost model");
    Outcome.of("train iris --learner probit --model", directory.resolve("no").resolve("m"))
        .isRefusedWith("no folder");
  }

  @Test
  void predictTakesALimitOnThreads() {
    trainOnRows();
    assertThat(Outcome.fed(ROWS, "predict - --threads 1 --model", model))
        .isEqualTo(Outcome.fed(ROWS, "predict - --model", model));
    Outcome.fed(ROWS, "predict - --threads -1 --model", model).isRefusedWith("threads", "-1");
  }

  @Test
  void findsAColumnWhoseNameIsInCapitals() {
    Outcome.fed("größe,y\n1,a\n2,b\n", "train - --learner", STUMPS, "--model", model);
    assertThat(Outcome.fed("GRÖSSE\n2\n", "predict - --model", model).out()).contains("\nb,");
  }

  @Test
  void pointsOutALastColumnThatIsUnlikelyToBeTheTarget() {
    Outcome run =
        Outcome.fed("x,y,checked\n1,a,ok\n2,b,ok\n", "train - --learner", STUMPS, "--model", model);
    assertThat(run.err()).contains("'checked', has only one label", "--target");
  }

  private void trainOnRows() {
    assertThat(Outcome.fed(ROWS, "train - --learner", STUMPS, "--model", model).status()).isZero();
  }

  private Table predicted(String data) {
    Path output = directory.resolve("out.csv");
    assertThat(Outcome.of("predict", data, "--model", model, "--output", output))
        .isEqualTo(new Outcome(0, "", ""));
    return TableReader.withDefaults().read(output).table();
  }
}
