package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.onnxruntime.OrtException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.datasets.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableDataset;
import org.tribuo.Model;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.dataset.DatasetView;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.hash.ModHashCodeHasher;
import org.tribuo.math.la.DenseVector;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTRegressionTrainer;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.MeanStdDevTransformation;

class TribuoDataTest {
  private static final Schema LINE = Schema.of(List.of(Column.numeric("x")), Column.numeric("y"));
  private static final TransformationMap SCALER =
      new TransformationMap(List.of(new MeanStdDevTransformation()));
  private static final Table GAP = Table.builder(LINE).addRow(Double.NaN, 0).build();

  /** On y = x, for x from 100 to 200, a gap read as missing gives 150, and read as 0 gives 0. */
  private final LinearQuantileTrainer linear = LinearQuantileTrainer.withDefaults();

  @Test
  void zerosAreWrittenAndGapsAndLevelsBecomeIndicators() {
    Schema schema =
        Schema.of(
            List.of(Column.numeric("x"), Column.nominal("c", List.of("a", "b"))),
            Column.numeric("y"));
    Dataset<Regressor> dataset =
        TribuoData.ofRegressors(
            Table.builder(schema)
                .addRow(Double.NaN, 0, 1)
                .addRow(2, Double.NaN, 1)
                .addRow(0, 1, 1)
                .build());

    assertThat(cells(dataset.getExample(0))).isEqualTo("c@a=1.0 c@b=0.0 x@?=1.0");
    assertThat(cells(dataset.getExample(1))).isEqualTo("c@?=1.0 c@a=0.0 c@b=0.0 x=2.0");
    assertThat(cells(dataset.getExample(2))).isEqualTo("c@a=0.0 c@b=1.0 x=0.0");
  }

  @Test
  void wideSparseTablesAndManyLevelsStaySparse() {
    List<String> names = IntStream.range(0, 200).mapToObj(i -> "w" + i).toList();
    TableBuilder words =
        Table.builder(Schema.of(names.stream().map(Column::numeric).toList(), Column.numeric("y")));
    words.addSparseRow(new int[] {7}, new double[] {3}, 1);
    Table levels =
        Table.builder(Schema.of(List.of(Column.nominal("c", names)), Column.numeric("y")))
            .addRow(7, 0)
            .build();

    assertThat(cells(TribuoData.ofRegressors(words.build()).getExample(0))).isEqualTo("w7=3.0");
    assertThat(cells(TribuoData.ofRegressors(levels).getExample(0))).isEqualTo("c@w7=1.0");
  }

  /** Glass has many zeros, and all of vote's columns are categories. */
  @ParameterizedTest
  @ValueSource(strings = {"glass", "vote"})
  void aScalerDoesNotChangeWhatTreesLearn(String name) {
    Dataset<Label> data = TribuoData.ofLabels(Datasets.load(name));
    ProbitBoostTrainer trainer = ProbitBoostTrainer.asPublished().withRounds(10).withMaxDepth(2);
    LabelEvaluator judge = new LabelEvaluator();

    assertThat(judge.evaluate(new TransformTrainer<>(trainer, SCALER).train(data), data).accuracy())
        .isCloseTo(judge.evaluate(trainer.train(data), data).accuracy(), within(0.01));
  }

  @Test
  void aGapIsMissingThoughTrainingHadNone() {
    Dataset<Regressor> complete = TribuoData.ofRegressors(line(0));
    for (Trainer<Regressor> trainer :
        List.<Trainer<Regressor>>of(
            linear,
            new TransformTrainer<>(linear, SCALER, true, true),
            new HashingTrainer<>(linear, new ModHashCodeHasher(1000, "abcdefghij")))) {
      assertThat(predicted(trainer.train(complete), TribuoData.ofRegressors(GAP).getExample(0)))
          .isCloseTo(150, within(5.0));
    }
    assertThat(
            predicted(
                linear.train(complete),
                Data.example(RegressionFactory.UNKNOWN_REGRESSOR, "x@?", 1)))
        .isCloseTo(150, within(5.0));
  }

  @Test
  void aGapIsMissingInAFoldThatHoldsTheOnlyOne() {
    Dataset<Regressor> all = TribuoData.ofRegressors(line(1));
    Model<Regressor> model =
        linear.train(new DatasetView<>(all, IntStream.range(1, 200).toArray(), "complete"));

    assertThat(predicted(model, all.getExample(0))).isCloseTo(150, within(5.0));
    assertThat(
            predicted(
                Model.deserialize(model.serialize()).castModel(Regressor.class), all.getExample(0)))
        .isEqualTo(predicted(model, all.getExample(0)));
  }

  @Test
  void aGapSurvivesADatasetThatDropsItsIndicator() {
    Dataset<Regressor> training = TribuoData.ofRegressors(withNoise(line(0)));
    Dataset<Regressor> test = TribuoData.ofRegressors(withNoise(GAP));
    Dataset<Regressor> narrowed =
        new ImmutableDataset<>(
            test,
            test.getProvenance(),
            test.getOutputFactory(),
            training.getFeatureIDMap(),
            training.getOutputIDInfo(),
            false);

    assertThat(predicted(linear.train(training), narrowed.getExample(0)))
        .isCloseTo(150, within(5.0));
  }

  @Test
  void aMissingDateHasMissingParts() {
    Schema schema = Schema.of(List.of(Column.date("day")), Column.numeric("y"));
    double[] days = IntStream.range(0, 140).mapToDouble(day -> (20_000 + day) * 864e5).toArray();
    double[] weekly = IntStream.range(0, 140).mapToDouble(day -> day % 7).toArray();
    QuantileRegressorModel model =
        linear.train(TribuoData.ofRegressors(Table.ofColumns(schema, days, weekly)));
    Table gap = Table.builder(schema).addRow(Double.NaN, 0).build();

    assertThat(model.quantiles(TribuoData.ofRegressors(gap).getExample(0)))
        .containsExactly(model.core().quantiles(feature -> Double.NaN));
  }

  @Test
  void aGraphReadsGapsAsItsModelDoes() throws OrtException {
    Dataset<Regressor> data = TribuoData.ofRegressors(line(20));
    for (QuantileRegressorModel model :
        List.of(
            linear.train(data), QuantileBoostTrainer.withDefaults().withRounds(20).train(data))) {
      double[][] rows =
          data.getData().stream()
              .map(each -> DenseVector.createDenseVector(each, model.getFeatureIDMap(), false))
              .map(DenseVector::toArray)
              .toArray(double[][]::new);
      double[][] outputs =
          OnnxRuns.run(model.exportONNXQuantiles("test", 1, OnnxInput.DOUBLE), rows);

      assertThat(model.quantiles(data.getExample(0)))
          .containsExactly(model.core().quantiles(Row.of(Double.NaN, 1)));
      for (int row = 0; row < rows.length; row++) {
        assertThat(outputs[row])
            .containsExactly(model.quantiles(data.getExample(row)), within(2e-4));
      }
    }
  }

  @Test
  void tribuosOwnWeakLearnersGetAGapAsZero() {
    Dataset<Regressor> data = TribuoData.ofRegressors(line(20));
    Model<Regressor> model =
        QuantileBoostTrainer.withDefaults()
            .withQuantiles(0.5)
            .withRounds(3)
            .withWeakLearner(new CARTRegressionTrainer(2))
            .train(data);

    assertThat(predicted(model, data.getExample(0))).isBetween(100.0, 200.0);
  }

  private static Table line(int gaps) {
    SplittableRandom random = new SplittableRandom(1);
    TableBuilder rows = Table.builder(LINE);
    for (int row = 0; row < 200; row++) {
      double x = random.nextDouble(100, 200);
      rows.addRow(row < gaps ? Double.NaN : x, x + random.nextGaussian());
    }
    return rows.build();
  }

  private static Table withNoise(Table table) {
    double[] noise = new SplittableRandom(2).doubles(table.rowCount()).toArray();
    return table.withFeature(Column.numeric("noise"), Cells.of(noise));
  }

  private static double predicted(Model<Regressor> model, Example<Regressor> example) {
    return model.predict(example).getOutput().getValues()[0];
  }

  private static String cells(Example<?> example) {
    StringBuilder text = new StringBuilder();
    for (Feature feature : example) {
      text.append(feature.getName()).append('=').append(feature.getValue()).append(' ');
    }
    return text.toString().strip();
  }
}
