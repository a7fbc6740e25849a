package org.jelboost.tribuo.internal.onnx;

import ai.onnx.proto.OnnxMl;

/** Puts right what Tribuo declares about a graph. */
public final class Header {
  /** Tribuo declares version 6 of the file format, but its operator set 13 came with version 7. */
  private static final long FORMAT = 7;

  /** Trees take thresholds in double precision from these versions on. */
  private static final long DOUBLE_TREES = 3;

  private static final long DOUBLE_FORMAT = 8;

  private Header() {}

  /** The model of a graph whose input is float. */
  public static OnnxMl.ModelProto ofFloats(OnnxMl.ModelProto model) {
    return versioned(model, FORMAT, Operator.ML_VERSION).build();
  }

  /** The model of a graph whose input is double, which Tribuo can only declare as float. */
  public static OnnxMl.ModelProto ofDoubles(OnnxMl.ModelProto model) {
    OnnxMl.ModelProto.Builder builder = versioned(model, DOUBLE_FORMAT, DOUBLE_TREES);
    builder
        .getGraphBuilder()
        .getInputBuilder(0)
        .getTypeBuilder()
        .getTensorTypeBuilder()
        .setElemType(OnnxMl.TensorProto.DataType.DOUBLE_VALUE);
    return builder.build();
  }

  /** Imports the operator set of trees, if the model uses that and does not import it yet. */
  private static OnnxMl.ModelProto.Builder versioned(
      OnnxMl.ModelProto model, long format, long trees) {
    boolean used =
        model.getGraph().getNodeList().stream()
            .anyMatch(node -> node.getDomain().equals(Operator.ML_DOMAIN));
    boolean imported =
        model.getOpsetImportList().stream()
            .anyMatch(set -> set.getDomain().equals(Operator.ML_DOMAIN));
    OnnxMl.ModelProto.Builder builder =
        model.toBuilder().setIrVersion(Math.max(format, model.getIrVersion()));
    if (used && !imported) {
      builder.addOpsetImportBuilder().setDomain(Operator.ML_DOMAIN).setVersion(trees);
    }
    return builder;
  }
}
