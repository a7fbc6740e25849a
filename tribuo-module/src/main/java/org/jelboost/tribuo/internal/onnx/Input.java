package org.jelboost.tribuo.internal.onnx;

import static org.jelboost.tribuo.internal.onnx.Operators.apply;
import static org.jelboost.tribuo.internal.onnx.Operators.doubles;

import java.util.Arrays;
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

  public static Input ofDoubles(ONNXRef<?> values) {
    return new Input(values, false);
  }

  /** A feature that is 0 becomes missing where the one at its place in {@code indicators} is 1. */
  public Input withGaps(int[] indicators) {
    ONNXRef<?> isShown =
        apply("Equal", Operators.columns(values, Arrays.stream(indicators)), doubles(values, 1));
    ONNXRef<?> isGap = apply("And", isShown, apply("Equal", values, doubles(values, 0)));
    return new Input(apply("Where", isGap, doubles(values, Double.NaN), values), isRounded);
  }
}
