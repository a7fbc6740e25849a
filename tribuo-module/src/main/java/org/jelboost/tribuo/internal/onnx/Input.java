package org.jelboost.tribuo.internal.onnx;

import org.tribuo.util.onnx.ONNXRef;

/**
 * The features of a graph, as doubles. ONNX Runtime sums trees in the precision of their input, so
 * floats are widened first.
 *
 * @param isRounded whether the features came as floats
 */
public record Input(ONNXRef<?> values, boolean isRounded) {
  public static Input ofFloats(ONNXRef<?> floats) {
    return new Input(floats.cast(double.class), true);
  }

  public static Input ofDoubles(ONNXRef<?> doubles) {
    return new Input(doubles, false);
  }
}
