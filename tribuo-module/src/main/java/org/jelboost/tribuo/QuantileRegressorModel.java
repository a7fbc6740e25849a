package org.jelboost.tribuo;

import ai.onnx.proto.OnnxMl;
import com.google.protobuf.Any;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.io.Serial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.PredictionInterval;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Row;
import org.jelboost.internal.ensemble.QuantileParts;
import org.jelboost.model.Learner;
import org.jelboost.tribuo.internal.onnx.Input;
import org.jelboost.tribuo.internal.onnx.Operators;
import org.jelboost.tribuo.internal.onnx.QuantileGraph;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.Model;
import org.tribuo.ONNXExportable;
import org.tribuo.Prediction;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.regression.Regressor;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/**
 * Conditional quantiles that never cross. {@code predict} gives the one whose level is nearest 0.5,
 * under the training dimensions' names, so Tribuo's own evaluator reads it correctly.
 *
 * <p>The methods that name no dimension are for a model that has only one.
 */
public final class QuantileRegressorModel extends JelboostModel<Regressor>
    implements ONNXExportable {
  @Serial private static final long serialVersionUID = 1;

  private final List<String> dimensions;
  private final List<QuantileModel> cores;

  private QuantileRegressorModel(ModelDataCarrier<Regressor> metadata, List<QuantileModel> cores) {
    super(metadata, cores);
    this.dimensions = Tables.dimensions(outputIDInfo);
    this.cores = cores;
    ModelFile.check(cores.size() == dimensions.size(), "its dimensions do not match");
  }

  static QuantileRegressorModel fit(
      Learner<QuantileModel> learner,
      Dataset<Regressor> examples,
      ModelDataCarrier<Regressor> metadata) {
    return new QuantileRegressorModel(
        metadata, Tables.ofRegressors(examples).stream().map(learner::fit).toList());
  }

  /** For Tribuo, which finds it by reflection; see {@link JelboostModel#load}. */
  public static QuantileRegressorModel deserializeFromProto(
      int version, String className, Any message) {
    ModelFile<Regressor> file = ModelFile.read(version, message, Regressor.class);
    return new QuantileRegressorModel(
        file.metadata(), file.cores().stream().map(QuantileModel::load).toList());
  }

  /** The levels τ, rising. */
  public List<Double> quantileLevels() {
    return cores.get(0).quantileLevels();
  }

  /** The quantile at each of {@link #quantileLevels()}. */
  public double[] quantiles(Example<Regressor> example) {
    return core().quantiles(rowOf(example));
  }

  /** The quantile of one dimension at each of {@link #quantileLevels()}. */
  public double[] quantiles(Example<Regressor> example, String dimension) {
    return core(dimension).quantiles(rowOf(example));
  }

  /**
   * A range that holds the target with probability {@code coverage}; see {@link
   * QuantileModel#interval}.
   */
  public PredictionInterval interval(Example<Regressor> example, double coverage) {
    return core().interval(rowOf(example), coverage);
  }

  /** A range that holds one dimension with probability {@code coverage}. */
  public PredictionInterval interval(
      Example<Regressor> example, String dimension, double coverage) {
    return core(dimension).interval(rowOf(example), coverage);
  }

  /** The model inside, with its rounds, learning curve, coefficients and print-out. */
  public QuantileModel core() {
    return core(Dimensions.onlyOne(dimensions));
  }

  /** The model of one dimension. */
  public QuantileModel core(String dimension) {
    return cores.get(Dimensions.indexOf(dimension, dimensions));
  }

  @Override
  List<QuantileModel> cores() {
    return cores;
  }

  @Override
  Prediction<Regressor> predict(Example<Regressor> example, Row row, int featuresUsed) {
    double[] values = cores.stream().mapToDouble(core -> core.predict(row)).toArray();
    return new Prediction<>(
        new Regressor(dimensions.toArray(String[]::new), values), featuresUsed, example);
  }

  /** {@link BoostedModel#importance} for each dimension. */
  @Override
  public Map<String, List<Pair<String, Double>>> getTopFeatures(int n) {
    return dimensions.stream()
        .collect(Collectors.toMap(name -> name, name -> FeatureScores.top(core(name), n)));
  }

  /**
   * For each dimension, the features' contributions and last {@link Model#BIAS_FEATURE}, which add
   * up to the prediction. Empty if the weak learner is a Tribuo trainer.
   */
  @Override
  public Optional<Excuse<Regressor>> getExcuse(Example<Regressor> example) {
    Row row = rowOf(example);
    return FeatureScores.excuse(
        predict(example), dimensions, name -> core(name).explain(row, core(name).centralLevel()));
  }

  /**
   * A graph from features to what {@code predict} gives, both in the order of Tribuo's ids.
   *
   * @throws InvalidInputException if the weak learner is a Tribuo trainer
   */
  @Override
  public OnnxMl.ModelProto exportONNXModel(String domain, long modelVersion) {
    return exportONNXModel(domain, modelVersion, OnnxInput.FLOAT);
  }

  /** As {@link #exportONNXModel(String, long)}, with a choice of the input's type. */
  public OnnxMl.ModelProto exportONNXModel(String domain, long modelVersion, OnnxInput type) {
    return OnnxExport.of(this, type, this::writeCentral, cores.size(), domain, modelVersion);
  }

  /**
   * As {@link #exportONNXModel}, with all {@link #quantileLevels()} of one dimension after another.
   */
  public OnnxMl.ModelProto exportONNXQuantiles(String domain, long modelVersion) {
    return exportONNXQuantiles(domain, modelVersion, OnnxInput.FLOAT);
  }

  /** As {@link #exportONNXQuantiles(String, long)}, with a choice of the input's type. */
  public OnnxMl.ModelProto exportONNXQuantiles(String domain, long modelVersion, OnnxInput type) {
    return OnnxExport.of(
        this,
        type,
        this::writeQuantiles,
        cores.size() * quantileLevels().size(),
        domain,
        modelVersion);
  }

  @Override
  public ONNXNode writeONNXGraph(ONNXRef<?> input) {
    return writeCentral(OnnxExport.input(this, input, OnnxInput.FLOAT));
  }

  private ONNXNode writeCentral(Input input) {
    int central = quantileLevels().indexOf(cores.get(0).centralLevel());
    return Operators.columns(
        writeQuantiles(input),
        IntStream.range(0, cores.size()).map(id -> id * quantileLevels().size() + central));
  }

  private ONNXNode writeQuantiles(Input input) {
    return QuantileGraph.quantiles(
        input, cores.stream().map(core -> QuantileParts.load(core.save())).toList());
  }

  @Override
  protected QuantileRegressorModel copy(String newName, ModelProvenance newProvenance) {
    return new QuantileRegressorModel(metadata(newName, newProvenance), cores);
  }
}
