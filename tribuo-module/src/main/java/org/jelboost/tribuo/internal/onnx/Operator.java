package org.jelboost.tribuo.internal.onnx;

import ai.onnx.proto.OnnxMl;
import ai.onnx.proto.OnnxMl.AttributeProto.AttributeType;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tribuo.util.onnx.ONNXAttribute;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXOperator;
import org.tribuo.util.onnx.ONNXOperators;
import org.tribuo.util.onnx.ONNXRef;

/** Any ONNX operator, described by one use of it. Tribuo lists only those that it needs itself. */
record Operator(String name, @Nullable String domain, int outputs, Map<String, Object> values)
    implements ONNXOperator {
  static final String ML_DOMAIN = "ai.onnx.ml";
  static final int ML_VERSION = 1;

  private static final Map<Class<?>, AttributeType> TYPES =
      Map.of(
          Integer.class,
          AttributeType.INT,
          int[].class,
          AttributeType.INTS,
          float[].class,
          AttributeType.FLOATS,
          String[].class,
          AttributeType.STRINGS,
          OnnxMl.TensorProto.class,
          AttributeType.TENSOR);

  /** Adds the operator to the graph of its inputs, and gives its first output. */
  ONNXNode on(ONNXRef<?>... inputs) {
    return inputs[0]
        .onnxContext()
        .operation(this, List.of(inputs), Collections.nCopies(outputs, name), values)
        .get(0);
  }

  @Override
  public String getOpName() {
    return name;
  }

  @Override
  public int getNumInputs() {
    return ONNXAttribute.VARIADIC_INPUT;
  }

  @Override
  public int getNumOptionalInputs() {
    return 0;
  }

  @Override
  public int getNumOutputs() {
    return outputs;
  }

  @Override
  public Map<String, ONNXAttribute> getAttributes() {
    Map<String, ONNXAttribute> attributes = new HashMap<>();
    values.forEach(
        (key, value) ->
            attributes.put(key, new ONNXAttribute(key, TYPES.get(value.getClass()), true)));
    return attributes;
  }

  @Override
  public Set<String> getMandatoryAttributeNames() {
    return values.keySet();
  }

  @Override
  public int getOpVersion() {
    return domain == null ? ONNXOperators.getOpsetVersion() : ML_VERSION;
  }

  @Override
  public @Nullable String getOpDomain() {
    return domain;
  }
}
