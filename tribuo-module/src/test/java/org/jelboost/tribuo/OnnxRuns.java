package org.jelboost.tribuo;

import ai.onnx.proto.OnnxMl;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Map;
import org.tribuo.util.Util;

/** Runs graphs in ONNX Runtime. */
final class OnnxRuns {
  private static final OrtEnvironment RUNTIME = OrtEnvironment.getEnvironment();

  private OnnxRuns() {}

  /** The rows are rounded to floats if the graph asks for those. */
  static double[][] run(OnnxMl.ModelProto graph, double[][] rows) throws OrtException {
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      options.setIntraOpNumThreads(1);
      options.addConfigEntry("session.strict_shape_type_inference", "1");
      try (OrtSession session = RUNTIME.createSession(graph.toByteArray(), options);
          OnnxTensor input = tensor(graph.getGraph().getInput(0).getType().getTensorType(), rows);
          OrtSession.Result result = session.run(Map.of("input", input))) {
        return Arrays.stream((float[][]) result.get(0).getValue())
            .map(Util::toDoubleArray)
            .toArray(double[][]::new);
      }
    }
  }

  private static OnnxTensor tensor(OnnxMl.TypeProto.Tensor type, double[][] rows)
      throws OrtException {
    long[] shape = {rows.length, type.getShape().getDim(1).getDimValue()};
    double[] cells = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    return type.getElemType() == OnnxMl.TensorProto.DataType.DOUBLE_VALUE
        ? OnnxTensor.createTensor(RUNTIME, DoubleBuffer.wrap(cells), shape)
        : OnnxTensor.createTensor(RUNTIME, FloatBuffer.wrap(Util.toFloatArray(cells)), shape);
  }
}
