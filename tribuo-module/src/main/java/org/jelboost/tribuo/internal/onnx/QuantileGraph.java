package org.jelboost.tribuo.internal.onnx;

import static org.jelboost.tribuo.internal.onnx.Operators.apply;
import static org.jelboost.tribuo.internal.onnx.Operators.doubles;
import static org.jelboost.tribuo.internal.onnx.Operators.longs;

import java.util.List;
import java.util.Map;
import org.jelboost.internal.ensemble.QuantileParts;
import org.jelboost.internal.loss.TargetScale;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** The quantiles of several models side by side, each model's sorted so that they never cross. */
public final class QuantileGraph {
  private static final Operator SORT = new Operator("TopK", null, 2, Map.of("largest", 0));

  private QuantileGraph() {}

  public static ONNXNode quantiles(Input input, List<QuantileParts> models) {
    return Operators.acrossColumns(
        "Concat", models.stream().map(model -> sorted(input, model)).toArray(ONNXNode[]::new));
  }

  private static ONNXNode sorted(Input input, QuantileParts model) {
    ONNXRef<?> scores =
        ScoreGraph.unrounded(input, model.ensemble().schema(), model.ensemble().outputs());
    return sorted(targets(scores, model.scale()).cast(float.class), model.levels().size());
  }

  /** {@link TargetScale#target}. Runtimes have Exp for doubles, but not Sinh. */
  private static ONNXRef<?> targets(ONNXRef<?> scores, TargetScale scale) {
    if (scale.equals(TargetScale.PLAIN)) {
      return scores;
    }
    ONNXRef<?> values = scores;
    if (scale.compresses()) {
      ONNXNode twiceSinh = apply("Sub", apply("Exp", scores), apply("Exp", apply("Neg", scores)));
      ONNXNode departures = apply("Mul", twiceSinh, doubles(scores, scale.unit() / 2));
      values = apply("Add", departures, doubles(scores, scale.centre()));
    }
    return apply(
        "Max", apply("Min", values, doubles(scores, scale.most())), doubles(scores, scale.least()));
  }

  /** ONNX Runtime's TopK divides by the number of rows, so it is given one more, and never none. */
  private static ONNXNode sorted(ONNXNode scores, int levels) {
    ONNXNode padded = apply("Pad", scores, longs(scores, 0, 0, 1, 0));
    return apply(
        "Slice", SORT.on(padded, longs(scores, levels)), longs(scores, 0), longs(scores, -1));
  }
}
