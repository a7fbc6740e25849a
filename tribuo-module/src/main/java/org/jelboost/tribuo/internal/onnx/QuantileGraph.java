package org.jelboost.tribuo.internal.onnx;

import java.util.List;
import java.util.Map;
import org.jelboost.internal.ensemble.QuantileParts;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** The quantiles of several models side by side, each model's sorted so that they never cross. */
public final class QuantileGraph {
  private static final Operator SORT = new Operator("TopK", null, 2, Map.of("largest", 0));

  private QuantileGraph() {}

  public static ONNXNode quantiles(ONNXRef<?> input, List<QuantileParts> models) {
    return Operators.acrossColumns(
        "Concat", models.stream().map(model -> sorted(input, model)).toArray(ONNXNode[]::new));
  }

  private static ONNXNode sorted(ONNXRef<?> input, QuantileParts model) {
    ONNXRef<?> count = input.onnxContext().array("levels", new long[] {model.levels().size()});
    return SORT.on(
        ScoreGraph.scores(input, model.ensemble().schema(), model.ensemble().outputs()), count);
  }
}
