package org.jelboost.tribuo;

import ai.onnx.proto.OnnxMl;
import com.google.protobuf.Any;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.io.Serial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.MeanModel;
import org.jelboost.data.Row;
import org.jelboost.internal.ensemble.MeanParts;
import org.jelboost.tribuo.internal.onnx.Input;
import org.jelboost.tribuo.internal.onnx.ScoreGraph;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.ONNXExportable;
import org.tribuo.Prediction;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.regression.Regressor;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** The conditional mean of each output dimension, which {@link MeanBoostTrainer} trains. */
public final class MeanRegressorModel extends JelboostModel<Regressor> implements ONNXExportable {
  @Serial private static final long serialVersionUID = 1;

  private final List<String> dimensions;
  private final List<MeanModel> cores;

  MeanRegressorModel(ModelDataCarrier<Regressor> metadata, List<MeanModel> cores) {
    super(metadata, cores);
    this.dimensions = Tables.dimensions(outputIDInfo);
    this.cores = cores;
    ModelFile.check(cores.size() == dimensions.size(), "its dimensions do not match");
  }

  /** For Tribuo, which finds it by reflection; see {@link JelboostModel#load}. */
  public static MeanRegressorModel deserializeFromProto(
      int version, String className, Any message) {
    ModelFile<Regressor> file = ModelFile.read(version, message, Regressor.class);
    return new MeanRegressorModel(
        file.metadata(), file.cores().stream().map(MeanModel::load).toList());
  }

  /** The model inside, if there is only one dimension. */
  public MeanModel core() {
    return core(Dimensions.onlyOne(dimensions));
  }

  /** The model of one dimension. */
  public MeanModel core(String dimension) {
    return cores.get(Dimensions.indexOf(dimension, dimensions));
  }

  @Override
  List<MeanModel> cores() {
    return cores;
  }

  @Override
  Prediction<Regressor> predict(Example<Regressor> example, Row row, int featuresUsed) {
    double[] means = cores.stream().mapToDouble(core -> core.predict(row)).toArray();
    return new Prediction<>(
        new Regressor(dimensions.toArray(String[]::new), means), featuresUsed, example);
  }

  /** {@link BoostedModel#importance} for each dimension. */
  @Override
  public Map<String, List<Pair<String, Double>>> getTopFeatures(int n) {
    return dimensions.stream()
        .collect(Collectors.toMap(name -> name, name -> FeatureScores.top(core(name), n)));
  }

  /** As {@link QuantileRegressorModel#getExcuse}. */
  @Override
  public Optional<Excuse<Regressor>> getExcuse(Example<Regressor> example) {
    Row row = rowOf(example);
    return FeatureScores.excuse(predict(example), dimensions, name -> core(name).explain(row));
  }

  /** As {@link QuantileRegressorModel#exportONNXModel}. */
  @Override
  public OnnxMl.ModelProto exportONNXModel(String domain, long modelVersion) {
    return exportONNXModel(domain, modelVersion, OnnxInput.FLOAT);
  }

  /** The same, with a choice of the input's type. */
  public OnnxMl.ModelProto exportONNXModel(String domain, long modelVersion, OnnxInput type) {
    return OnnxExport.of(this, type, this::writeMeans, cores.size(), domain, modelVersion);
  }

  @Override
  public ONNXNode writeONNXGraph(ONNXRef<?> input) {
    return writeMeans(OnnxExport.input(this, input, OnnxInput.FLOAT));
  }

  private ONNXNode writeMeans(Input input) {
    return ScoreGraph.sideBySide(
        input, cores.stream().map(core -> MeanParts.load(core.save()).ensemble()).toList());
  }

  @Override
  protected MeanRegressorModel copy(String newName, ModelProvenance newProvenance) {
    return new MeanRegressorModel(metadata(newName, newProvenance), cores);
  }
}
