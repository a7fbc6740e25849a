package org.jelboost.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.cli.CommandRun;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.model.Learner;
import org.jelboost.smile.FrameClassifier;
import org.jelboost.tribuo.CbAdaBoostTrainer;
import org.jelboost.tribuo.GradientProbitBoostTrainer;
import org.jelboost.tribuo.ProbitBoostTrainer;
import org.jelboost.tribuo.TribuoData;
import org.jelboost.weka.WekaData;
import org.junit.jupiter.api.Tag;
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
import smile.data.vector.BaseVector;
import smile.data.vector.DoubleVector;
import smile.data.vector.IntVector;
import smile.data.vector.Vector;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** Each host with its own defaults, so that a default which drifts in one of them fails too. */
class HostsAgreeTest {
  private static final String DATES = "simulated dates";

  @TempDir Path folder;

  static Stream<Arguments> fits() {
    return Stream.of("ionosphere", "iris", DATES)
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
  @Tag("slow")
  void theSameTableGivesTheSameProbabilities(
      String data, String name, Learner<BoostedClassifier> learner, Trainer<Label> trainer)
      throws Exception {
    String source = data.equals(DATES) ? writeDates().toString() : data;
    Table table =
        data.equals(DATES)
            ? TableReader.withDefaults().read(Path.of(source)).table()
            : Datasets.load(data);
    double[][] core = learner.fit(table).probabilities(table);

    assertThat(throughWeka(table, learner.getClass().getSimpleName()))
        .as("Weka")
        .isDeepEqualTo(core);
    assertThat(throughTribuo(table, trainer)).as("Tribuo").isDeepEqualTo(core);
    assertThat(throughSmile(table, learner)).as("SMILE").isDeepEqualTo(core);
    assertThat(throughTheCommand(source, name)).as("the command").isDeepEqualTo(core);
  }

  /** A day and a time, on both sides of 1970, whose weekday and hour decide the class. */
  private Path writeDates() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("day,time,y\n");
    for (int row = 0; row < 150; row++) {
      LocalDate day = LocalDate.ofEpochDay(random.nextInt(-400, 400));
      LocalDateTime time = day.plusDays(random.nextInt(30)).atTime(random.nextInt(24), 30);
      double chance = (day.getDayOfWeek().getValue() > 5 ? 0.5 : 0) + time.getHour() / 48.0;
      text.append("%s,%s,%s\n".formatted(day, time, random.nextDouble() < chance ? "yes" : "no"));
    }
    return Files.writeString(folder.resolve("dates.csv"), text);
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

    Column target = table.schema().target();
    var field =
        new StructField(target.name(), DataTypes.IntegerType, new NominalScale(target.levels()));
    int[] classes =
        Arrays.stream(table.target().toArray()).mapToInt(level -> (int) level).toArray();
    List<BaseVector<?, ?, ?>> columns = new ArrayList<>();
    table
        .schema()
        .features()
        .forEach(column -> columns.add(vectorOf(column, table.cells(column.name()).toArray())));
    columns.add(IntVector.of(field, classes));
    return DataFrame.of(columns.toArray(BaseVector<?, ?, ?>[]::new));
  }

  private static BaseVector<?, ?, ?> vectorOf(Column column, double[] cells) {
    if (!column.isDate()) {
      return DoubleVector.of(column.name(), cells);
    }
    List<LocalDateTime> times =
        Arrays.stream(cells)
            .mapToObj(cell -> LocalDateTime.ofEpochSecond((long) cell / 1000, 0, ZoneOffset.UTC))
            .toList();
    return times.stream().allMatch(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT))
        ? Vector.of(
            column.name(),
            DataTypes.DateType,
            times.stream().map(LocalDateTime::toLocalDate).toArray())
        : Vector.of(column.name(), DataTypes.DateTimeType, times.toArray());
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
