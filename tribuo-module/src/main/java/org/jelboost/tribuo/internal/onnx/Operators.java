package org.jelboost.tribuo.internal.onnx;

import java.util.Map;
import java.util.stream.IntStream;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** Short ways to add nodes to a graph whose tensors have one row for each example. */
public final class Operators {
  private Operators() {}

  /** The columns at {@code indexes}. */
  public static ONNXNode columns(ONNXRef<?> matrix, IntStream indexes) {
    return acrossColumns("Gather", matrix, longs(matrix, indexes.asLongStream().toArray()));
  }

  static ONNXNode apply(String operator, ONNXRef<?>... inputs) {
    return new Operator(operator, null, 1, Map.of()).on(inputs);
  }

  static ONNXNode apply(String operator, ONNXRef<?> input, double constant) {
    return apply(operator, input, input.onnxContext().constant("constant", (float) constant));
  }

  static ONNXNode acrossColumns(String operator, ONNXRef<?>... inputs) {
    return new Operator(operator, null, 1, Map.of("axis", 1)).on(inputs);
  }

  static ONNXRef<?> longs(ONNXRef<?> graph, long... values) {
    return graph.onnxContext().array("longs", values);
  }

  /** A constant vector in double precision. */
  static ONNXRef<?> doubles(ONNXRef<?> graph, double... values) {
    return graph.onnxContext().array("doubles", values, false);
  }

  /** A constant matrix in double precision, given row by row. */
  static ONNXNode matrix(ONNXRef<?> graph, double[] cells, int columns) {
    return apply("Reshape", doubles(graph, cells), longs(graph, -1, columns));
  }
}
