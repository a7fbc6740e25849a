package org.jelboost.tribuo.internal.onnx;

import static org.jelboost.tribuo.internal.onnx.Operators.apply;
import static org.jelboost.tribuo.internal.onnx.Operators.doubles;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Schema;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.Effect;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.Predictor;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** The scores of additive functions. Their parts are added in double precision. */
public final class ScoreGraph {
  /** Gives a model of constants alone its one row for each example. */
  private static final Predictor PLACEHOLDER = new Predictor(0, Predictor.NUMERIC, 0, 1);

  private ScoreGraph() {}

  /** The scores of one ensemble after another. */
  public static ONNXNode sideBySide(Input input, List<Ensemble> ensembles) {
    return Operators.acrossColumns(
        "Concat",
        ensembles.stream()
            .map(each -> scores(input, each.schema(), each.outputs()))
            .toArray(ONNXNode[]::new));
  }

  /** A float column for each output. */
  static ONNXNode scores(Input input, Schema schema, List<AdditiveFunction> outputs) {
    return unrounded(input, schema, outputs).cast(float.class);
  }

  /** The same in double precision. */
  static ONNXRef<?> unrounded(Input input, Schema schema, List<AdditiveFunction> outputs) {
    if (outputs.stream().anyMatch(output -> !output.hosted().isEmpty())) {
      throw new InvalidInputException(
          "ONNX export needs a built-in weak learner; this model boosts a Tribuo trainer");
    }
    List<Predictor> predictors =
        outputs.stream()
            .flatMap(output -> output.effects().stream())
            .map(Effect::predictor)
            .distinct()
            .toList();
    FloatDates dates = new FloatDates(schema);
    if (input.isRounded()) {
      predictors.forEach(predictor -> dates.checkUse(predictor.feature()));
    }
    ONNXRef<?> values = input.values();
    boolean hasTrees = outputs.stream().anyMatch(output -> !output.trees().isEmpty());
    ONNXRef<?> sum =
        doubles(values, outputs.stream().mapToDouble(AdditiveFunction::constant).toArray());
    if (hasTrees) {
      sum = apply("Add", sum, TreeGraph.sums(input, outputs, dates).cast(double.class));
    }
    if (!predictors.isEmpty() || !hasTrees) {
      sum =
          apply(
              "Add",
              sum,
              effects(values, outputs, predictors.isEmpty() ? List.of(PLACEHOLDER) : predictors));
    }
    return sum;
  }

  private static ONNXNode effects(
      ONNXRef<?> input, List<AdditiveFunction> outputs, List<Predictor> predictors) {
    Map<Predictor, double[]> coefficients = new LinkedHashMap<>();
    predictors.forEach(predictor -> coefficients.put(predictor, new double[outputs.size()]));
    for (int output = 0; output < outputs.size(); output++) {
      for (Effect effect : outputs.get(output).effects()) {
        Objects.requireNonNull(coefficients.get(effect.predictor()))[output] +=
            effect.coefficient();
      }
    }
    double[] cells = coefficients.values().stream().flatMapToDouble(Arrays::stream).toArray();
    return apply(
        "MatMul", centred(input, predictors), Operators.matrix(input, cells, outputs.size()));
  }

  /** x − mean, or 0 where x is missing or infinite. */
  private static ONNXNode centred(ONNXRef<?> input, List<Predictor> predictors) {
    ONNXNode used = Operators.columns(input, predictors.stream().mapToInt(Predictor::feature));
    ONNXNode finite = apply("Less", apply("Abs", used), doubles(input, Double.POSITIVE_INFINITY));
    ONNXRef<?> means = doubles(input, predictors.stream().mapToDouble(Predictor::mean).toArray());
    return apply("Where", finite, apply("Sub", used, means), doubles(input, 0));
  }
}
