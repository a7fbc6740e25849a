package org.jelboost.tribuo.internal.onnx;

import static org.jelboost.tribuo.internal.onnx.Operators.apply;
import static org.jelboost.tribuo.internal.onnx.Operators.longs;

import java.util.List;
import java.util.Map;
import org.jelboost.internal.ensemble.QuantileParts;
import org.tribuo.util.onnx.ONNXNode;

/** The quantiles of several models side by side, each model's sorted so that they never cross. */
public final class QuantileGraph {
  private static final Operator SORT = new Operator("TopK", null, 2, Map.of("largest", 0));

  private QuantileGraph() {}

  public static ONNXNode quantiles(Input input, List<QuantileParts> models) {
    return Operators.acrossColumns(
        "Concat", models.stream().map(model -> sorted(input, model)).toArray(ONNXNode[]::new));
  }

  private static ONNXNode sorted(Input input, QuantileParts model) {
    return sorted(
        ScoreGraph.scores(input, model.ensemble().schema(), model.ensemble().outputs()),
        model.levels().size());
  }

  /** ONNX Runtime's TopK divides by the number of rows, so it is given one more, and never none. */
  private static ONNXNode sorted(ONNXNode scores, int levels) {
    ONNXNode padded = apply("Pad", scores, longs(scores, 0, 0, 1, 0));
    return apply(
        "Slice", SORT.on(padded, longs(scores, levels)), longs(scores, 0), longs(scores, -1));
  }
}
