package org.jelboost.tribuo;

import ai.onnx.proto.OnnxMl;
import java.util.function.Function;
import org.jelboost.tribuo.internal.onnx.Operators;
import org.tribuo.Model;
import org.tribuo.ONNXExportable;
import org.tribuo.util.onnx.ONNXContext;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** Exports to ONNX the Tribuo ensembles whose members are jelboost models. */
public final class OnnxExport {
  private OnnxExport() {}

  /**
   * What {@code ensemble.exportONNXModel} gives, and the import of the operator set that trees
   * need. Tribuo leaves that import out, and a runtime then refuses the graph. A jelboost model on
   * its own does not need this method.
   */
  public static OnnxMl.ModelProto ofEnsemble(
      ONNXExportable ensemble, String domain, long modelVersion) {
    return Operators.withImports(ensemble.exportONNXModel(domain, modelVersion));
  }

  static OnnxMl.ModelProto of(
      Model<?> model,
      Function<ONNXRef<?>, ONNXNode> graph,
      int outputs,
      String domain,
      long modelVersion) {
    ONNXContext context = new ONNXContext();
    context.setName(model.getClass().getSimpleName());
    graph
        .apply(context.floatInput(model.getFeatureIDMap().size()))
        .assignTo(context.floatOutput(outputs));
    return Operators.withImports(ONNXExportable.buildModel(context, domain, modelVersion, model));
  }
}
