package org.jelboost.tribuo;

import ai.onnx.proto.OnnxMl;
import com.google.protobuf.Any;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.io.Serial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Explanation;
import org.jelboost.data.Row;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.tribuo.internal.onnx.ClassifierGraph;
import org.jelboost.tribuo.internal.onnx.Input;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.Model;
import org.tribuo.ONNXExportable;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** The classifier that ProbitBoost, Gradient ProbitBoost and CB-AdaBoost train. */
public final class BoostedLabelModel extends JelboostModel<Label> implements ONNXExportable {
  @Serial private static final long serialVersionUID = 1;

  private final BoostedClassifier core;

  BoostedLabelModel(ModelDataCarrier<Label> metadata, BoostedClassifier core) {
    super(metadata, List.of(core));
    ModelFile.check(core.classes().equals(Tables.labels(outputIDInfo)), "its labels do not match");
    this.core = core;
  }

  /** For Tribuo, which finds it by reflection; see {@link JelboostModel#load}. */
  public static BoostedLabelModel deserializeFromProto(int version, String className, Any message) {
    ModelFile<Label> file = ModelFile.read(version, message, Label.class);
    return new BoostedLabelModel(file.metadata(), BoostedClassifier.load(file.onlyCore()));
  }

  /** The model inside, with its rounds, learning curve, coefficients and print-out. */
  public BoostedClassifier core() {
    return core;
  }

  @Override
  List<BoostedClassifier> cores() {
    return List.of(core);
  }

  @Override
  Prediction<Label> predict(Example<Label> example, Row row, int featuresUsed) {
    return LabelScores.prediction(core, example, row, featuresUsed);
  }

  /** {@link BoostedModel#importance}, under {@link Model#ALL_OUTPUTS}. */
  @Override
  public Map<String, List<Pair<String, Double>>> getTopFeatures(int n) {
    return Map.of(ALL_OUTPUTS, FeatureScores.top(core, n));
  }

  /**
   * For each label, the features' contributions and last {@link Model#BIAS_FEATURE}, which add up
   * to its score f; see {@link Explanation}. Empty if the weak learner is a Tribuo trainer.
   */
  @Override
  public Optional<Excuse<Label>> getExcuse(Example<Label> example) {
    Row row = rowOf(example);
    return FeatureScores.excuse(
        predict(example), core.classes(), label -> core.explain(row, label));
  }

  /**
   * A graph from features to class probabilities, both in the order of Tribuo's ids.
   *
   * @throws InvalidInputException if the weak learner is a Tribuo trainer
   */
  @Override
  public OnnxMl.ModelProto exportONNXModel(String domain, long modelVersion) {
    return exportONNXModel(domain, modelVersion, OnnxInput.FLOAT);
  }

  /** As {@link #exportONNXModel(String, long)}, with a choice of the input's type. */
  public OnnxMl.ModelProto exportONNXModel(String domain, long modelVersion, OnnxInput type) {
    return OnnxExport.of(this, type, this::write, outputIDInfo.size(), domain, modelVersion);
  }

  @Override
  public ONNXNode writeONNXGraph(ONNXRef<?> input) {
    return write(OnnxExport.input(this, input, OnnxInput.FLOAT));
  }

  private ONNXNode write(Input input) {
    return ClassifierGraph.probabilities(input, ClassifierParts.load(core.save()));
  }

  @Override
  protected BoostedLabelModel copy(String newName, ModelProvenance newProvenance) {
    return new BoostedLabelModel(metadata(newName, newProvenance), core);
  }
}
