package org.jelboost.tribuo;

import ai.onnx.proto.OnnxMl;
import java.util.List;
import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.tribuo.internal.onnx.Header;
import org.jelboost.tribuo.internal.onnx.Input;
import org.tribuo.ONNXExportable;
import org.tribuo.ensemble.EnsembleModel;
import org.tribuo.util.onnx.ONNXContext;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** Exports to ONNX the Tribuo ensembles whose members are jelboost models. */
public final class OnnxExport {
  private OnnxExport() {}

  /**
   * What {@code ensemble.exportONNXModel} gives, and the import of the operator set that trees
   * need. Tribuo leaves that import out and declares too early a version of the format, and a
   * runtime may then refuse the graph. A jelboost model on its own does not need this method.
   *
   * @throws InvalidInputException if the members left out a group feature that the ensemble has
   */
  public static OnnxMl.ModelProto ofEnsemble(
      ONNXExportable ensemble, String domain, long modelVersion) {
    if (ensemble instanceof EnsembleModel<?> whole && hasHiddenFeature(whole)) {
      throw new InvalidInputException(
          "the members leave out the group feature, but must share the ensemble's input; give groups as metadata, not as a feature");
    }
    return Header.ofFloats(ensemble.exportONNXModel(domain, modelVersion));
  }

  private static boolean hasHiddenFeature(EnsembleModel<?> ensemble) {
    List<String> features = Tables.featureNames(ensemble.getFeatureIDMap());
    return ensemble.getProvenance().getMemberProvenance().getList().stream()
        .map(DesignSource::recordedIn)
        .anyMatch(design -> !features.stream().allMatch(design::isLearnt));
  }

  static OnnxMl.ModelProto of(
      JelboostModel<?> model,
      OnnxInput type,
      Function<Input, ONNXNode> graph,
      int outputs,
      String domain,
      long modelVersion) {
    ONNXContext context = new ONNXContext();
    context.setName(model.getClass().getSimpleName());
    graph
        .apply(input(model, context.floatInput(model.getFeatureIDMap().size()), type))
        .assignTo(context.floatOutput(outputs));
    OnnxMl.ModelProto built = ONNXExportable.buildModel(context, domain, modelVersion, model);
    return type == OnnxInput.FLOAT ? Header.ofFloats(built) : Header.ofDoubles(built);
  }

  static Input input(JelboostModel<?> model, ONNXRef<?> features, OnnxInput type) {
    Input input = type == OnnxInput.FLOAT ? Input.ofFloats(features) : Input.ofDoubles(features);
    return model.gaps().inTraining() ? input.withGaps(model.gaps().indicators()) : input;
  }
}
