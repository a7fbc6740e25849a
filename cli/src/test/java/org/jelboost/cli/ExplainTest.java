package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
  @TempDir Path directory;

  private Path trained(Object data, String learner) throws IOException {
    Path model = directory.resolve("model.jelboost");
    Outcome.of("train --json", data, "--learner", learner, "--model", model).json();
    return model;
  }

  private Table explained(String data, String learner, String option) throws IOException {
    Path output = directory.resolve("out.csv");
    assertThat(
            Outcome.of(
                    "predict", data, option, "--model", trained(data, learner), "--output", output)
                .err())
        .isEmpty();
    return TableReader.withDefaults().read(output).table();
  }

  /** The score whose columns end in {@code suffix}, once its parts are seen to add up to it. */
  private static double[] score(Table written, String suffix) {
    List<String> parts =
        written.schema().columns().stream()
            .map(Column::name)
            .filter(name -> name.startsWith("part_") && name.endsWith(suffix))
            .toList();
    double[] sums =
        Vectors.of(
            written.rowCount(),
            row -> parts.stream().mapToDouble(name -> written.cells(name).get(row)).sum());
    assertThat(written.cells("score" + suffix).toArray()).containsExactly(sums, within(1e-9));
    return sums;
  }

  private static double[] probits(double[] scores) {
    return Arrays.stream(scores).map(NormalDistribution.of(0, 1)::cumulativeProbability).toArray();
  }

  @Test
  void thePartsAddUpToTheMeanOrToAQuantile() throws IOException {
    Table mean = explained("cpu", "mean:rounds=5", "--explain");
    assertThat(mean.schema().columns())
        .extracting(Column::name)
        .startsWith("prediction", "score", "part_base", "part_MYCT")
        .hasSize(9);
    assertThat(score(mean, "")).containsExactly(mean.cells("prediction").toArray(), within(1e-9));

    Table median = explained("cpu", "quantile:rounds=5", "--explain");
    assertThat(median.cells("explained").toArray()).containsOnly(0.5);
    assertThat(score(median, "")).containsExactly(median.cells("q_0.5").toArray(), within(1e-9));

    Table all = explained("cpu", "linear-quantile:rounds=5", "--explain-all");
    assertThat(score(all, "[0.9]")).containsExactly(all.cells("q_0.9").toArray(), within(1e-9));
  }

  @Test
  void ofTwoClassesThePositiveOneIsExplained() throws IOException {
    Table written = explained("credit-g", "probit:rounds=5", "--explain");
    assertThat(written.schema().features().get(written.schema().indexOf("explained")).levels())
        .containsExactly("bad");
    assertThat(probits(score(written, "")))
        .containsExactly(written.cells("p_bad").toArray(), within(1e-9));
  }

  @Test
  void ofMoreThePredictedOneIsOrAll() throws IOException {
    Table usual = explained("iris", "probit:rounds=5", "--explain");
    assertThat(usual.cells("explained").toArray())
        .containsExactly(usual.cells("prediction").toArray());

    Table all = explained("iris", "probit:rounds=5", "--explain-all");
    List<double[]> masses =
        Stream.of("setosa", "versicolor", "virginica")
            .map(name -> probits(score(all, "[Iris-" + name + "]")))
            .toList();
    assertThat(
            Vectors.of(
                150,
                row -> masses.get(0)[row] / masses.stream().mapToDouble(mass -> mass[row]).sum()))
        .containsExactly(all.cells("p_Iris-setosa").toArray(), within(1e-9));
  }

  @Test
  void namesStayTextAndApart() throws IOException {
    Path data =
        Files.writeString(
            directory.resolve("rows.csv"), "base,\"a,b;=c\",y\n1,1,=no\n1,1,=no\n2,1,=so\n");
    Path model = trained(data, "probit:preset=published,rounds=1");
    assertThat(Outcome.of("predict --explain", data, "--model", model).out())
        .contains(",explained,score,part_base,part_base',\"part_a,b;'=c\"\n", ",'=so,");

    Outcome json = Outcome.of("predict --explain --json", data, "--model", model);
    assertThat(
            json.estimate("row=3", "metric=part_base")
                + json.estimate("row=3", "metric=part", "feature=base"))
        .isPositive()
        .isCloseTo(json.estimate("row=3", "metric=score", "class==so"), within(1e-12));
  }

  @Test
  void otherModelsAreRefused() throws IOException {
    Outcome.of("predict iris --explain --model", trained("iris", "svdd"))
        .isRefusedWith("only the boosted models");
  }
}
