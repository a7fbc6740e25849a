package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.tribuo.OnnxRuns.run;

import ai.onnx.proto.OnnxMl;
import ai.onnxruntime.OrtException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.QuantileParts;
import org.jelboost.internal.tree.Condition;
import org.jelboost.internal.tree.TreeNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.Dataset;
import org.tribuo.MutableDataset;
import org.tribuo.ONNXExportable;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.dataset.DatasetView;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.LinearScalingTransformation;
import org.tribuo.util.Util;

class OnnxTest {
  static List<BoostedLabelModel> classifiers() {
    Dataset<Label> iris = Data.iris();
    return List.of(
        ProbitBoostTrainer.withDefaults().withRounds(40).train(Data.wdbc()),
        ProbitBoostTrainer.asPublished().withRounds(40).withMaxDepth(2).train(iris),
        ProbitBoostTrainer.asPublished()
            .withRounds(30)
            .withWeakLearner(WeakLearnerKind.LINEAR)
            .train(iris),
        GradientProbitBoostTrainer.asPublished()
            .withRounds(40)
            .withWeakLearner(WeakLearnerKind.LINEAR)
            .train(Data.wdbc()),
        CbAdaBoostTrainer.asPublished().withRounds(20).train(iris),
        CbAdaBoostTrainer.asPublished().withRounds(20).train(Data.wdbc()),
        ProbitBoostTrainer.asPublished()
            .withRounds(5)
            .train(
                new DatasetView<>(
                    iris, IntStream.range(50, 150).toArray(), "two of three classes")),
        ProbitBoostTrainer.asPublished()
            .train(new DatasetView<>(iris, new int[] {60, 61}, "one class")));
  }

  @ParameterizedTest(name = "classifier {index}")
  @MethodSource("classifiers")
  @Tag("slow")
  void probabilitiesMatch(BoostedLabelModel model) throws OrtException {
    Table table = model.getFeatureIDMap().size() == 4 ? Data.IRIS : Data.WDBC;
    float[][] rows = probes(table, ClassifierParts.load(model.core().save()).ensemble());
    assertRuns(model.exportONNXModel("test", 1), rows, model.core()::probabilities, 2e-5);
  }

  @Test
  void quantilesMatchAndNeverCross() throws OrtException {
    for (Trainer<Regressor> trainer :
        List.<Trainer<Regressor>>of(
            QuantileBoostTrainer.withDefaults().withRounds(40).withQuantiles(0.1, 0.45, 0.5, 0.55),
            LinearQuantileTrainer.withDefaults().withRounds(40))) {
      QuantileRegressorModel model = (QuantileRegressorModel) trainer.train(Data.cpu());
      float[][] rows = probes(Data.CPU, QuantileParts.load(model.core().save()).ensemble());
      assertRuns(model.exportONNXQuantiles("test", 1), rows, model.core()::quantiles, 1e-3);
      assertRuns(
          model.exportONNXModel("test", 1),
          rows,
          row -> new double[] {model.core().predict(row)},
          1e-3);
    }
  }

  @Test
  void dimensionsComeInTheOrderOfTheirIds() throws OrtException {
    QuantileRegressorModel model =
        QuantileBoostTrainer.withDefaults().withRounds(10).train(Data.twoDimensions(100, 1));
    List<String> dimensions = Tables.dimensions(model.getOutputIDInfo());
    assertRuns(
        model.exportONNXModel("test", 1),
        new float[][] {{0.2f}, {0.9f}},
        row -> dimensions.stream().mapToDouble(name -> model.core(name).predict(row)).toArray(),
        1e-4);
  }

  @Test
  void meansMatch() throws OrtException {
    MeanRegressorModel model =
        MeanBoostTrainer.withDefaults().withRounds(10).train(Data.twoDimensions(100, 1));
    List<String> dimensions = Tables.dimensions(model.getOutputIDInfo());
    assertRuns(
        model.exportONNXModel("test", 1),
        new float[][] {{0.2f}, {0.9f}, {Float.NaN}},
        row -> dimensions.stream().mapToDouble(name -> model.core(name).predict(row)).toArray(),
        1e-4);
  }

  @Test
  void anEnsembleExportsWithItsProvenance() throws Exception {
    WeightedEnsembleModel<Label> bagged =
        (WeightedEnsembleModel<Label>)
            new BaggingTrainer<>(
                    ProbitBoostTrainer.asPublished().withRounds(5),
                    new FullyWeightedVotingCombiner(),
                    3)
                .train(Data.iris());
    OnnxMl.ModelProto exported = OnnxExport.ofEnsemble(bagged, "test", 1);
    assertThat(exported.getIrVersion()).isEqualTo(7);
    List<String> features = Tables.featureNames(bagged.getFeatureIDMap());
    assertRuns(
        exported,
        new float[][] {{5, 1.7f, 6, 3}, {1, 0.2f, 5, 3}},
        row ->
            Data.probabilities(
                bagged.predict(WeakTribuoModel.example(row, features, LabelFactory.UNKNOWN_LABEL)),
                Tables.labels(bagged.getOutputIDInfo())),
        1e-5);
    assertThat(
            ONNXExportable.SERIALIZER.deserializeAndUnmarshal(
                exported.getMetadataProps(0).getValue()))
        .isEqualTo(bagged.getProvenance());
  }

  @Test
  void everyWholeDayGoesTheWayThatItDoesInJava() throws OrtException {
    QuantileRegressorModel model = onDates(2 * 864e5);
    List<String> names = Tables.featureNames(model.getFeatureIDMap());
    assertThat(names).containsExactly("when", "when (day of year)", "when (weekday)");
    // The days between those of training lie on the thresholds, but for rounding.
    float[][] rows = new float[200][];
    Arrays.setAll(rows, day -> new float[] {(float) ((20_000 + day) * 864e5), 1, 1});

    assertRuns(
        model.exportONNXQuantiles("test", 1),
        rows,
        row -> model.core().quantiles(Row.of(Math.rint(row.value(0) / 864e5) * 864e5, 1, 1)),
        1e-3);
  }

  @Test
  void timesAreRefusedWithWhatIsNeeded() {
    QuantileRegressorModel model = onDates(1000);

    assertThatThrownBy(() -> model.exportONNXModel("test", 1))
        .hasMessageContaining("cannot hold the milliseconds of 'when'; remove the feature");
  }

  @Test
  void timesReachTheirLeavesAsDoubles() throws OrtException {
    QuantileRegressorModel model = onDates(1000);
    double[][] rows = new double[200][];
    Arrays.setAll(rows, half -> new double[] {20_000 * 864e5 + 500 * half, 278, 0, 5});

    assertClose(
        run(model.exportONNXQuantiles("test", 1, OnnxInput.DOUBLE), rows),
        rows,
        model.core()::quantiles,
        2e-5);
  }

  @Test
  void scaledDatesAreNotTakenForMilliseconds() throws OrtException {
    MutableDataset<Regressor> scaled = dates(864e5);
    scaled.transform(
        scaled.createTransformers(
            new TransformationMap(List.of(new LinearScalingTransformation()))));
    QuantileRegressorModel model = QuantileBoostTrainer.withDefaults().withRounds(30).train(scaled);

    assertRuns(
        model.exportONNXQuantiles("test", 1),
        new float[][] {{0.1f, 0, 0}, {0.9f, 0, 0}},
        model.core()::quantiles,
        1e-3);
  }

  /** Training sees every other value, so each of the rest is a midpoint. */
  @ParameterizedTest(name = "from {0} in steps of {1}")
  @CsvSource({
    "1.5111, 0.0001",
    "-0.3, 0.01",
    "9.999700, 0.000001",
    "1000001, 1",
    "4.100001e-9, 1e-15",
    "2.000001e12, 1e6"
  })
  void decimalsReachTheLeafThatTheyReachInJava(BigDecimal first, BigDecimal step)
      throws OrtException {
    double[][] rows = new double[200][];
    Arrays.setAll(
        rows, i -> new double[] {first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()});
    MutableDataset<Regressor> data = Data.empty(new RegressionFactory());
    for (int i = 0; i < rows.length; i += 2) {
      data.add(Data.example(new Regressor("y", i), "x", rows[i][0]));
    }
    QuantileRegressorModel model =
        QuantileBoostTrainer.withDefaults().withRounds(60).withMinLeafWeight(1).train(data);
    OnnxMl.ModelProto graph = model.exportONNXQuantiles("test", 1);

    assertClose(run(graph, rows), rows, model.core()::quantiles, 1e-4);
    assertClose(
        run(model.exportONNXQuantiles("test", 1, OnnxInput.DOUBLE), rows),
        rows,
        model.core()::quantiles,
        1e-4);
  }

  @Test
  void glassIsScoredAsInJavaAfterManyRounds() throws OrtException {
    Table glass = Datasets.load("glass");
    Table half = glass.select(IntStream.range(0, 107).map(row -> 2 * row).toArray());
    BoostedLabelModel model =
        ProbitBoostTrainer.withDefaults()
            .withEarlyStopping(false)
            .withRounds(300)
            .train(TribuoData.ofLabels(half));
    Table ordered = glass.featuresFor(model.core().schema());
    double[][] rows = new double[glass.rowCount()][ordered.featureCount()];
    for (int row = 0; row < rows.length; row++) {
      Arrays.setAll(rows[row], ordered.row(row)::value);
    }

    for (OnnxInput type : OnnxInput.values()) {
      assertClose(
          run(model.exportONNXModel("test", 1, type), rows),
          rows,
          model.core()::probabilities,
          1e-5);
    }
  }

  @Test
  void anEmptyBatchGivesAnEmptyResult() throws OrtException {
    QuantileRegressorModel trees = onDates(864e5);
    QuantileRegressorModel line = LinearQuantileTrainer.withDefaults().train(dates(864e5));
    BoostedLabelModel classifier =
        ProbitBoostTrainer.asPublished().withRounds(3).train(Data.iris());
    for (OnnxInput type : OnnxInput.values()) {
      for (OnnxMl.ModelProto graph :
          List.of(
              trees.exportONNXModel("test", 1, type),
              trees.exportONNXQuantiles("test", 1, type),
              line.exportONNXQuantiles("test", 1, type),
              classifier.exportONNXModel("test", 1, type))) {
        assertThat(run(graph, new double[0][])).isEmpty();
      }
    }
  }

  /** ONNX's table of versions pairs operator set 13 with format 7, and ai.onnx.ml 3 with 8. */
  @ParameterizedTest
  @CsvSource({"FLOAT, 7, 1", "DOUBLE, 8, 3"})
  void theFormatIsAsNewAsTheOperatorSets(OnnxInput type, long format, long trees) {
    OnnxMl.ModelProto graph = onDates(864e5).exportONNXModel("test", 1, type);

    assertThat(graph.getIrVersion()).isEqualTo(format);
    assertThat(graph.getOpsetImportList())
        .extracting(set -> set.getDomain() + " " + set.getVersion())
        .containsExactly(" 13", "ai.onnx.ml " + trees);
  }

  private static QuantileRegressorModel onDates(double step) {
    return QuantileBoostTrainer.withDefaults().withRounds(30).train(dates(step));
  }

  private static MutableDataset<Regressor> dates(double step) {
    double[] trend = IntStream.range(0, 100).asDoubleStream().toArray();
    double[] dates = Arrays.stream(trend).map(row -> 20_000 * 864e5 + step * row).toArray();
    Schema schema = Schema.of(List.of(Column.date("when")), Column.numeric("y"));
    return TribuoData.ofRegressors(Table.ofColumns(schema, dates, trend));
  }

  /** Real rows, rows on and next to every threshold, and rows with missing or far-out cells. */
  private static float[][] probes(Table table, Ensemble ensemble) {
    Table ordered = table.featuresFor(ensemble.schema());
    SplittableRandom random = new SplittableRandom(1);
    List<float[]> rows = new ArrayList<>();
    IntStream.range(0, ordered.rowCount()).forEach(row -> rows.add(floats(ordered, row)));
    List<TreeNode> nodes =
        ensemble.outputs().stream()
            .flatMap(output -> output.trees().stream())
            .flatMap(tree -> tree.nodes().stream())
            .toList();
    for (TreeNode node : nodes) {
      if (node instanceof TreeNode.Branch branch
          && branch.condition() instanceof Condition.AtMost test) {
        float cut = (float) test.threshold();
        int base = random.nextInt(ordered.rowCount());
        for (float cell : new float[] {Math.nextDown(cut), cut, Math.nextUp(cut)}) {
          float[] row = floats(ordered, base);
          row[test.feature()] = cell;
          rows.add(row);
        }
      }
    }
    for (int i = 0; i < 200; i++) {
      float[] row = floats(ordered, random.nextInt(ordered.rowCount()));
      row[random.nextInt(row.length)] *= i % 4 == 0 ? Float.NaN : (float) random.nextDouble(-3, 3);
      rows.add(row);
    }
    return rows.toArray(float[][]::new);
  }

  private static float[] floats(Table table, int row) {
    float[] cells = new float[table.featureCount()];
    for (int feature = 0; feature < cells.length; feature++) {
      cells[feature] = (float) table.feature(feature).get(row);
    }
    return cells;
  }

  private static void assertRuns(
      OnnxMl.ModelProto graph, float[][] rows, Function<Row, double[]> expected, double tolerance)
      throws OrtException {
    double[][] widened = Arrays.stream(rows).map(Util::toDoubleArray).toArray(double[][]::new);
    assertClose(run(graph, widened), widened, expected, tolerance);
  }

  private static void assertClose(
      double[][] outputs, double[][] rows, Function<Row, double[]> expected, double tolerance) {
    assertThat(outputs.length).isEqualTo(rows.length);
    for (int i = 0; i < rows.length; i++) {
      assertThat(outputs[i])
          .as(Arrays.toString(rows[i]))
          .containsExactly(expected.apply(Row.of(rows[i])), within(tolerance));
    }
  }
}
