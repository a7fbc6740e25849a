package org.jelboost.integration.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.integration.routes.Case.ROUNDS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.cli.CommandRun;
import org.jelboost.data.Table;
import org.jelboost.integration.routes.Sheet.Target;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;
import org.jelboost.tribuo.CbAdaBoostTrainer;
import org.jelboost.tribuo.GradientProbitBoostTrainer;
import org.jelboost.tribuo.LinearQuantileTrainer;
import org.jelboost.tribuo.MeanBoostTrainer;
import org.jelboost.tribuo.OnnxInput;
import org.jelboost.tribuo.ProbitBoostTrainer;
import org.jelboost.tribuo.QuantileBoostTrainer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.tribuo.Trainer;

/**
 * Every route learns from the same random rows and must give core's answers for later ones. Other
 * rows come from {@code -Droutes.seed}.
 */
@Tag("slow")
class RoutesAgreeTest {
  private static final long SEED = Long.getLong("routes.seed", 1);
  private static final double ROUNDING = 1e-9;
  private static final String CONSTRAINED = ",early-stopping=false,increasing=ratio";
  private static final String WEKA_CONSTRAINED = " -early-stopping false -increasing ratio";

  static final List<Case> CASES =
      List.of(
          drawn(
              Target.THREE_CLASSES,
              true,
              ProbitBoost.withDefaults().withRounds(ROUNDS),
              "probit",
              "meta.ProbitBoost",
              ProbitBoostTrainer.withDefaults().withRounds(ROUNDS),
              ""),
          drawn(
              Target.TWO_CLASSES,
              false,
              ProbitBoost.withDefaults()
                  .withRounds(ROUNDS)
                  .withEarlyStopping(false)
                  .withIncreasing("ratio"),
              "probit",
              "meta.ProbitBoost",
              ProbitBoostTrainer.withDefaults()
                  .withRounds(ROUNDS)
                  .withEarlyStopping(false)
                  .withIncreasing("ratio"),
              "ProbitBoostClassifier"),
          drawn(
              Target.THREE_CLASSES,
              false,
              GradientProbitBoost.withDefaults().withRounds(ROUNDS),
              "gradient-probit",
              "meta.GradientProbitBoost",
              GradientProbitBoostTrainer.withDefaults().withRounds(ROUNDS),
              ""),
          drawn(
              Target.TWO_CLASSES,
              false,
              CbAdaBoost.withDefaults().withRounds(ROUNDS),
              "cb-adaboost",
              "meta.CbAdaBoost",
              CbAdaBoostTrainer.withDefaults().withRounds(ROUNDS),
              ""),
          drawn(
              Target.SKEWED_NUMBER,
              false,
              QuantileBoost.withDefaults().withRounds(ROUNDS),
              "quantile",
              "meta.QuantileBoost",
              QuantileBoostTrainer.withDefaults().withRounds(ROUNDS),
              ""),
          drawn(
              Target.SKEWED_NUMBER,
              false,
              LinearQuantile.withDefaults().withRounds(ROUNDS),
              "linear-quantile",
              "functions.LinearQuantile",
              LinearQuantileTrainer.withDefaults().withRounds(ROUNDS),
              ""),
          drawn(
              Target.SKEWED_NUMBER,
              false,
              MeanBoost.withDefaults().withRounds(ROUNDS),
              "mean",
              "meta.MeanBoost",
              MeanBoostTrainer.withDefaults().withRounds(ROUNDS),
              ""),
          drawn(
              Target.SKEWED_NUMBER,
              true,
              MeanBoost.withDefaults()
                  .withRounds(ROUNDS)
                  .withEarlyStopping(false)
                  .withIncreasing("ratio"),
              "mean",
              "meta.MeanBoost",
              MeanBoostTrainer.withDefaults()
                  .withRounds(ROUNDS)
                  .withEarlyStopping(false)
                  .withIncreasing("ratio"),
              "MeanBoostRegressor"));

  @TempDir Path folder;

  /** A case that Spark fits too has a monotone constraint and no early stopping. */
  private static Case drawn(
      Target target,
      boolean hasTimes,
      Learner<?> learner,
      String name,
      String weka,
      Trainer<?> tribuo,
      String spark) {
    long seed = 31 * SEED + (name + spark).hashCode();
    return new Case(
        Sheet.draw(seed, 900, target, hasTimes, false),
        Sheet.draw(~seed, 200, target, hasTimes, true),
        learner,
        name + ":rounds=" + ROUNDS + (spark.isEmpty() ? "" : CONSTRAINED),
        weka + " -I " + ROUNDS + (spark.isEmpty() ? "" : WEKA_CONSTRAINED),
        tribuo,
        spark);
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void theCommandWekaItsSourceAndSmileGiveTheAnswersOfCore(Case given) throws Exception {
    Model model = given.learner().fit(given.training().table());
    Table later = given.later().table();
    double[][] core = given.answers(model, later);
    WekaRoute weka = new WekaRoute(given);

    assertThat(Arrays.stream(core).mapToDouble(row -> row[0]).distinct().count()).isGreaterThan(20);
    assertAgree("the command", throughTheCommand(given), core, ROUNDING);
    assertAgree("SMILE", SmileRoute.answers(given), core, ROUNDING);
    assertAgree(
        "Weka",
        weka.answers(),
        model instanceof QuantileModel quantiles ? central(core, quantiles) : core,
        ROUNDING);
    assertAgree("Java source", weka.decisionsOfSource(folder), weka.decisions(), ROUNDING);
  }

  /** Tribuo has only numbers, so core is given the indicators and date parts that Tribuo gets. */
  @ParameterizedTest
  @FieldSource("CASES")
  void tribuoAndOnnxGiveTheAnswersOfCore(Case given) throws Exception {
    Table later = Indicators.of(given.later(), given.training()).table();
    Model model = given.learner().fit(Indicators.of(given.training(), given.training()).table());
    double[][] core = given.answers(model, later);
    TribuoRoute tribuo = new TribuoRoute(given);
    double floats = given.training().classes().isEmpty() ? 1e-6 : 2e-5;

    assertAgree("Tribuo", tribuo.answers(), core, ROUNDING);
    assertAgree("ONNX with doubles", tribuo.answersOfGraph(OnnxInput.DOUBLE, later), core, floats);
    double[][] answers;
    try {
      answers = tribuo.answersOfGraph(OnnxInput.FLOAT, later);
    } catch (InvalidInputException refusal) {
      assertThat(given.training().typeOf("day")).isEqualTo(LocalDateTime.class);
      assertThat(refusal).hasMessageContaining("milliseconds of 'day'");
      return;
    }
    // A tree reaches the same leaf, but a line follows its input as that is rounded.
    boolean isLine = given.learner() instanceof LinearQuantile;
    assertAgree(
        "ONNX with floats", answers, isLine ? given.answers(model, rounded(later)) : core, floats);
  }

  @Test
  void sparkGivesTheAnswersOfCore() throws Exception {
    List<Path> folders = new ArrayList<>();
    List<double[][]> core = new ArrayList<>();
    for (Case given : CASES) {
      Path own = Files.createDirectory(folder.resolve("case" + folders.size()));
      Model model = given.learner().fit(given.training().table());
      SparkRoute.prepare(given, model, own);
      folders.add(own);
      core.add(given.answers(model, given.later().table()));
    }
    SparkRoute.run(folders, folder.resolve("spark.log"));

    for (int index = 0; index < CASES.size(); index++) {
      Case given = CASES.get(index);
      Path own = folders.get(index);
      assertAgree(
          given + " scored",
          SparkRoute.answers(given, own.resolve(SparkJob.IMPORTED)),
          core.get(index),
          ROUNDING);
      if (!given.spark().isEmpty()) {
        Model model = given.learner().fit(given.training().table().without(SparkJob.LONG_TEXT));
        assertAgree(
            given + " fitted",
            SparkRoute.answers(given, own.resolve(SparkJob.FITTED)),
            given.answers(model, given.later().table()),
            ROUNDING);
      }
    }
  }

  private double[][] throughTheCommand(Case given) throws Exception {
    String training = given.training().writeTo(folder.resolve("training.csv")).toString();
    String later = given.later().writeTo(folder.resolve("later.csv")).toString();
    String model = folder.resolve("model.jelboost").toString();
    CommandRun.of(List.of("train", training, "--learner", given.command(), "--model", model));
    List<List<String>> lines =
        CommandRun.of(List.of("predict", later, "--model", model))
            .out()
            .lines()
            .map(line -> List.of(line.split(",")))
            .toList();
    List<String> classes = given.training().classes();
    List<String> titles =
        classes.isEmpty() ? lines.get(0) : classes.stream().map(name -> "p_" + name).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                titles.stream()
                    .map(lines.get(0)::indexOf)
                    .map(cells::get)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toArray(double[][]::new);
  }

  private static Table rounded(Table table) {
    return Table.ofCells(
        table.schema(),
        table.schema().columns().stream()
            .map(column -> table.cells(column.name()).map(cell -> (float) cell))
            .toList());
  }

  private static double[][] central(double[][] quantiles, QuantileModel model) {
    int place = model.quantileLevels().indexOf(model.centralLevel());
    return Case.column(Arrays.stream(quantiles).mapToDouble(row -> row[place]).toArray());
  }

  /** The tolerance is a share of the largest answer. */
  private static void assertAgree(
      String route, double[][] actual, double[][] expected, double share) {
    double largest =
        Arrays.stream(expected).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    assertThat(actual.length).as(route).isEqualTo(expected.length);
    for (int row = 0; row < expected.length; row++) {
      assertThat(actual[row])
          .as("%s, row %d", route, row)
          .containsExactly(expected[row], within(share * largest));
    }
  }
}
