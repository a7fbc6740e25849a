package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The losses of {@code evaluate}, with their intervals and differences. */
class LossesTest {
  private static final String LINE = "weka.classifiers.functions.LinearRegression";
  private static final String MEAN = "weka.classifiers.rules.ZeroR";

  @Test
  void regressorsGetIntervalsAndPairedDifferences() throws IOException {
    Outcome run =
        Outcome.of(
            "evaluate cpu --folds 3 --repeats 2 --level 0.9 --json --learner quantile:rounds=20 --learner "
                + LINE);

    for (String metric : new String[] {"mae", "mse", "rank_correlation"}) {
      JsonNode line = run.only("model=" + LINE, "metric=" + metric, "level=0.9");
      double value = line.get("estimate").asDouble();
      assertThat(value)
          .isStrictlyBetween(line.get("lower").asDouble(), line.get("upper").asDouble());
      assertThat(run.estimate("metric=" + metric + "_diff", "versus=" + LINE))
          .isCloseTo(
              run.estimate("model=quantile:rounds=20", "metric=" + metric) - value, within(1e-7));
    }
    assertThat(run.number("p_value", "metric=pinball_diff", "quantile=0.5"))
        .isCloseTo(run.number("p_value", "metric=mae_diff"), within(1e-9));
    assertThat(run.results("metric=residual_symmetry_p_value", "status=ok")).hasSize(2);
  }

  @Test
  void theErrorsOfAnOuterQuantileNameItAndAreNotComparedWithAMedian() throws IOException {
    Outcome run =
        Outcome.of(
            "evaluate cpu --folds 2 --json --quantiles 0.001,0.999 --learner quantile:rounds=5 --learner "
                + LINE);

    assertThat(run.results("metric=mae", "quantile=0.001")).hasSize(1);
    assertThat(run.results("metric=mae_diff")).isEmpty();
    assertThat(run.out()).contains("quantile 0.999 rests on too few rows");
  }

  @Test
  void aModelThatIsNeverWorseWinsWithAPValueAboveZero(@TempDir Path folder) throws IOException {
    String file =
        IntStream.range(0, 20)
            .mapToObj(x -> x + "," + 1.5 * x + "\n")
            .collect(Collectors.joining("", "x,y\n", ""));
    Path test = Files.writeString(folder.resolve("test.csv"), file);
    String command = "evaluate - --learner " + LINE + " --learner " + MEAN;

    assertThat(
            Outcome.fed(file, command + " --json --test", test)
                .number("p_value", "metric=mae_diff"))
        .isStrictlyBetween(0.0, 0.05);

    assertThat(
            Outcome.fed(file, command + " --folds 4 --json").number("p_value", "metric=mae_diff"))
        .isStrictlyBetween(0.0, 0.05);
  }

  @Test
  void aDetectorAndAClassifierArePairedOnTheirErrors() throws IOException {
    for (String normal : new String[] {"benign", "malignant"}) {
      Outcome run =
          Outcome.of(
              "evaluate wdbc --folds 2 --json --learner probit:rounds=5 --learner svdd --normal",
              normal);
      assertThat(run.estimate("metric=error_diff"))
          .isCloseTo(
              run.estimate("model=probit:rounds=5", "metric=error")
                  - run.estimate("model=svdd", "metric=error"),
              within(1e-12));
      assertThat(run.results("metric=log_loss_diff")).isEmpty();
    }
  }
}
