package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.onnx.proto.OnnxMl;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.QuantileParts;
import org.jelboost.internal.tree.Condition;
import org.jelboost.internal.tree.TreeNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.Dataset;
import org.tribuo.ONNXExportable;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.dataset.DatasetView;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.regression.Regressor;
import org.tribuo.util.Util;

class OnnxTest {
  private static final OrtEnvironment RUNTIME = OrtEnvironment.getEnvironment();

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
  void anEnsembleExportsWithItsProvenance() throws Exception {
    WeightedEnsembleModel<Label> bagged =
        (WeightedEnsembleModel<Label>)
            new BaggingTrainer<>(
                    ProbitBoostTrainer.asPublished().withRounds(5),
                    new FullyWeightedVotingCombiner(),
                    3)
                .train(Data.iris());
    OnnxMl.ModelProto exported = OnnxExport.ofEnsemble(bagged, "test", 1);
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

  private static QuantileRegressorModel onDates(double step) {
    double[] trend = IntStream.range(0, 100).asDoubleStream().toArray();
    double[] dates = Arrays.stream(trend).map(row -> 20_000 * 864e5 + step * row).toArray();
    Schema schema = Schema.of(List.of(Column.date("when")), Column.numeric("y"));
    return QuantileBoostTrainer.withDefaults()
        .withRounds(30)
        .train(TribuoData.ofRegressors(Table.ofColumns(schema, dates, trend)));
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
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions();
        OrtSession session = RUNTIME.createSession(graph.toByteArray(), options);
        OnnxTensor input = OnnxTensor.createTensor(RUNTIME, rows);
        OrtSession.Result result = session.run(Map.of("input", input))) {
      float[][] outputs = (float[][]) result.get(0).getValue();
      assertThat(outputs.length).isEqualTo(rows.length);
      for (int i = 0; i < rows.length; i++) {
        assertThat(Util.toDoubleArray(outputs[i]))
            .as(Arrays.toString(rows[i]))
            .containsExactly(
                expected.apply(Row.of(Util.toDoubleArray(rows[i]))), within(tolerance));
      }
    }
  }
}
