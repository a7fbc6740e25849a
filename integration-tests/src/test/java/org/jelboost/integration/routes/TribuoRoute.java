package org.jelboost.integration.routes;

import ai.onnx.proto.OnnxMl;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.tribuo.BoostedLabelModel;
import org.jelboost.tribuo.MeanRegressorModel;
import org.jelboost.tribuo.OnnxInput;
import org.jelboost.tribuo.QuantileRegressorModel;
import org.jelboost.tribuo.TribuoData;
import org.tribuo.Model;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.regression.Regressor;
import org.tribuo.util.Util;

/** A Tribuo model that has been saved and read again, and its graphs in ONNX Runtime. */
final class TribuoRoute {
  private final Case given;
  private final Model<?> model;

  @SuppressWarnings("unchecked") // The kind of target tells the kind of trainer.
  TribuoRoute(Case given) {
    this.given = given;
    Table table = given.training().table();
    Model<?> trained =
        table.schema().target().isNominal()
            ? ((Trainer<Label>) given.tribuo()).train(TribuoData.ofLabels(table), Map.of(), 0)
            : ((Trainer<Regressor>) given.tribuo())
                .train(TribuoData.ofRegressors(table), Map.of(), 0);
    model = Model.deserialize(trained.serialize());
  }

  double[][] answers() {
    Table later = given.later().table();
    if (model instanceof BoostedLabelModel classifier) {
      List<String> classes = given.training().classes();
      return classifier.predict(TribuoData.ofLabels(later)).stream()
          .map(
              each ->
                  classes.stream()
                      .map(each.getOutputScores()::get)
                      .mapToDouble(Label::getScore)
                      .toArray())
          .toArray(double[][]::new);
    }
    return TribuoData.ofRegressors(later).getData().stream()
        .map(
            example ->
                model instanceof QuantileRegressorModel quantiles
                    ? quantiles.quantiles(example)
                    : ((MeanRegressorModel) model).predict(example).getOutput().getValues())
        .toArray(double[][]::new);
  }

  /** The graph's answers for rows that are already in Tribuo's features. */
  double[][] answersOfGraph(OnnxInput type, Table coded) throws OrtException {
    double[][] rows = new double[coded.rowCount()][model.getFeatureIDMap().size()];
    for (int id = 0; id < rows[0].length; id++) {
      double[] cells = coded.cells(model.getFeatureIDMap().get(id).getName()).toArray();
      for (int row = 0; row < rows.length; row++) {
        rows[row][id] = cells[row];
      }
    }
    Object input =
        type == OnnxInput.DOUBLE
            ? rows
            : Arrays.stream(rows).map(Util::toFloatArray).toArray(float[][]::new);
    if (model instanceof BoostedLabelModel classifier) {
      return given.byClassName(
          run(classifier.exportONNXModel("test", 1, type), input),
          IntStream.range(0, classifier.getOutputIDInfo().size())
              .mapToObj(id -> classifier.getOutputIDInfo().getOutput(id).getLabel())
              .toList());
    }
    return run(
        model instanceof QuantileRegressorModel quantiles
            ? quantiles.exportONNXQuantiles("test", 1, type)
            : ((MeanRegressorModel) model).exportONNXModel("test", 1, type),
        input);
  }

  private static double[][] run(OnnxMl.ModelProto graph, Object rows) throws OrtException {
    OrtEnvironment runtime = OrtEnvironment.getEnvironment();
    try (OrtSession session = runtime.createSession(graph.toByteArray());
        OnnxTensor input = OnnxTensor.createTensor(runtime, rows);
        OrtSession.Result result = session.run(Map.of("input", input))) {
      return Arrays.stream((float[][]) result.get(0).getValue())
          .map(Util::toDoubleArray)
          .toArray(double[][]::new);
    }
  }
}
