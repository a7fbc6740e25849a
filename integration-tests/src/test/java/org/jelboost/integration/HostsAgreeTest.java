package org.jelboost.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.cli.CommandRun;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.model.Learner;
import org.jelboost.smile.FrameClassifier;
import org.jelboost.tribuo.CbAdaBoostTrainer;
import org.jelboost.tribuo.GradientProbitBoostTrainer;
import org.jelboost.tribuo.ProbitBoostTrainer;
import org.jelboost.tribuo.TribuoData;
import org.jelboost.weka.WekaData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.measure.NominalScale;
import smile.data.type.DataTypes;
import smile.data.type.StructField;
import smile.data.vector.IntVector;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** Each host with its own defaults, so that a default which drifts in one of them fails too. */
class HostsAgreeTest {
  @TempDir Path folder;

  static Stream<Arguments> fits() {
    return Stream.of("ionosphere", "iris")
        .flatMap(
            data ->
                Stream.of(
                    arguments(
                        data,
                        "probit",
                        ProbitBoost.withDefaults(),
                        ProbitBoostTrainer.withDefaults()),
                    arguments(
                        data,
                        "gradient-probit",
                        GradientProbitBoost.withDefaults(),
                        GradientProbitBoostTrainer.withDefaults()),
                    arguments(
                        data,
                        "cb-adaboost",
                        CbAdaBoost.withDefaults(),
                        CbAdaBoostTrainer.withDefaults())));
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("fits")
  void theSameTableGivesTheSameProbabilities(
      String data, String name, Learner<BoostedClassifier> learner, Trainer<Label> trainer)
      throws Exception {
    Table table = Datasets.load(data);
    double[][] core = learner.fit(table).probabilities(table);

    assertThat(throughWeka(table, learner.getClass().getSimpleName()))
        .as("Weka")
        .isDeepEqualTo(core);
    assertThat(throughTribuo(table, trainer)).as("Tribuo").isDeepEqualTo(core);
    assertThat(throughSmile(table, learner)).as("SMILE").isDeepEqualTo(core);
    assertThat(throughTheCommand(data, name)).as("the command").isDeepEqualTo(core);
  }

  private static double[][] throughWeka(Table table, String name) throws Exception {
    Instances data = WekaData.toInstances(table);
    Classifier classifier =
        AbstractClassifier.forName("weka.classifiers.meta." + name, new String[0]);
    classifier.buildClassifier(data);
    double[][] probabilities = new double[data.size()][];
    for (int row = 0; row < data.size(); row++) {
      probabilities[row] = classifier.distributionForInstance(data.get(row));
    }
    return probabilities;
  }

  private static double[][] throughTribuo(Table table, Trainer<Label> trainer) {
    var data = TribuoData.ofLabels(table);
    List<String> classes = table.schema().target().levels();
    return trainer.train(data).predict(data).stream()
        .map(Prediction::getOutputScores)
        .map(scores -> classes.stream().map(scores::get).mapToDouble(Label::getScore).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] throughSmile(Table table, Learner<BoostedClassifier> learner) {
    Column target = table.schema().target();
    DataFrame frame = frameOf(table);
    var classifier = FrameClassifier.fit(Formula.lhs(target.name()), frame, learner);
    double[][] probabilities = new double[table.rowCount()][target.levels().size()];
    for (int row = 0; row < probabilities.length; row++) {
      classifier.predict(frame.get(row), probabilities[row]);
    }
    return probabilities;
  }

  private static DataFrame frameOf(Table table) {
    double[][] rows = new double[table.rowCount()][table.featureCount()];
    for (int row = 0; row < rows.length; row++) {
      Arrays.setAll(rows[row], table.row(row)::value);
    }
    String[] names = table.schema().features().stream().map(Column::name).toArray(String[]::new);
    Column target = table.schema().target();
    var field =
        new StructField(target.name(), DataTypes.IntegerType, new NominalScale(target.levels()));
    int[] classes =
        Arrays.stream(table.target().toArray()).mapToInt(level -> (int) level).toArray();
    return DataFrame.of(rows, names).merge(IntVector.of(field, classes));
  }

  private double[][] throughTheCommand(String data, String learner) {
    String model = folder.resolve("model.jelboost").toString();
    CommandRun.of(List.of("train", data, "--learner", learner, "--model", model));
    return CommandRun.of(List.of("predict", data, "--model", model))
        .out()
        .lines()
        .skip(1)
        .map(
            line ->
                Arrays.stream(line.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
