package org.jelboost.tribuo.internal.onnx;

import static org.jelboost.tribuo.internal.onnx.Operators.acrossColumns;
import static org.jelboost.tribuo.internal.onnx.Operators.apply;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.ensemble.Ensemble;
import org.tribuo.util.onnx.ONNXNode;

/**
 * A classifier's probabilities F(f_j) / Σ F(f_k), as the softmax of log F. In single precision the
 * plain ratio is 0 / 0 for an example that resembles no class.
 */
public final class ClassifierGraph {
  /** Below −2.5, 1 + erf has lost two of a float's seven digits to cancellation. */
  private static final double TAIL = 2.5;

  private static final int FRACTION_TERMS = 12;

  private ClassifierGraph() {}

  /** A column for each of the target's levels. */
  public static ONNXNode probabilities(Input input, ClassifierParts parts) {
    ONNXNode scores = scoreOfEachClass(input, parts.ensemble());
    ONNXNode logs =
        switch (parts.link()) {
          case PROBIT -> logNormalCdf(scores);
          case HALF_LOGIT -> apply("Neg", apply("Softplus", apply("Mul", scores, -2)));
        };
    int declared = parts.ensemble().schema().target().levels().size();
    // The extra column of zeros serves the levels that had no training examples.
    ONNXNode padded =
        apply("Pad", acrossColumns("Softmax", logs), Operators.longs(scores, 0, 0, 0, 1));
    List<Integer> fitted = parts.levels();
    return Operators.columns(
        padded,
        IntStream.range(0, declared)
            .map(level -> fitted.contains(level) ? fitted.indexOf(level) : fitted.size()));
  }

  private static ONNXNode scoreOfEachClass(Input input, Ensemble ensemble) {
    List<AdditiveFunction> outputs = ensemble.outputs();
    if (outputs.isEmpty()) {
      return ScoreGraph.scores(
          input, ensemble.schema(), List.of(AdditiveFunction.of(0, List.of())));
    }
    ONNXNode scores = ScoreGraph.scores(input, ensemble.schema(), outputs);
    return outputs.size() == 1 ? acrossColumns("Concat", apply("Neg", scores), scores) : scores;
  }

  private static ONNXNode logNormalCdf(ONNXNode f) {
    ONNXNode erf = apply("Erf", apply("Mul", apply("Max", f, -TAIL), Math.sqrt(0.5)));
    ONNXNode central = apply("Log", apply("Mul", apply("Add", erf, 1), 0.5));
    return apply(
        "Where", apply("Less", f, -TAIL), logTail(apply("Max", apply("Neg", f), TAIL)), central);
  }

  /** log Φ(−z), from Laplace's continued fraction φ(z) / Φ(−z) = z + 1 / (z + 2 / (z + …)). */
  private static ONNXNode logTail(ONNXNode z) {
    ONNXNode fraction = z;
    for (int term = FRACTION_TERMS; term > 0; term--) {
      fraction = apply("Add", z, apply("Mul", apply("Reciprocal", fraction), term));
    }
    ONNXNode logDensity =
        apply("Sub", apply("Mul", apply("Mul", z, z), -0.5), Math.log(2 * Math.PI) / 2);
    return apply("Sub", logDensity, apply("Log", fraction));
  }
}
