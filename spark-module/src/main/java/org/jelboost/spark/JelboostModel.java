package org.jelboost.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.Explanation;
import org.jelboost.internal.kinds.Explained;
import org.jelboost.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Any jelboost model as a Spark ML model, whether Spark, Weka, Tribuo or the command fitted it.
 *
 * <p>Features are found by name, among the slots of {@link #featuresCol()} and then among the
 * columns. Null and an unknown level are missing cells. A classifier adds raw predictions (log
 * odds), probabilities, a prediction (the index of a class) and a predicted label; a quantile model
 * adds quantiles and a prediction (the central quantile); a model of the mean adds a prediction;
 * L-SVDD adds a raw prediction (the anomaly score) and a prediction (1 for an anomaly). An output
 * whose name is set to "" is left out.
 */
public final class JelboostModel extends org.apache.spark.ml.Model<JelboostModel>
    implements DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  private final String uid;
  private @Nullable Model core;

  /**
   * For Spark alone, which needs a public constructor to load saved parameters into. The instance
   * has no model: use {@link #of}, {@link #load} or an estimator.
   */
  public JelboostModel(String uid) {
    this.uid = uid;
    setDefault(featuresCol(), "features");
    setDefault(predictionCol(), "prediction");
    setDefault(rawPredictionCol(), "rawPrediction");
    setDefault(probabilityCol(), "probability");
    setDefault(predictedLabelCol(), "predictedLabel");
    setDefault(quantilesCol(), "quantiles");
    setDefault(contributionsCol(), "");
  }

  JelboostModel(String uid, Model core) {
    this(uid);
    this.core = core;
  }

  /** Wraps a model, such as one from {@link org.jelboost.io.ModelFiles#read}. */
  public static JelboostModel of(Model model) {
    return new JelboostModel(Identifiable.randomUID("jelboostModel"), model);
  }

  /** The reader of saved instances, which a Pipeline calls by name. */
  public static MLReader<JelboostModel> read() {
    return new MLReader<>() {
      @Override
      public JelboostModel load(String path) {
        JelboostModel model =
            new DefaultParamsReadable<JelboostModel>() {}.read().session(sparkSession()).load(path);
        model.core = ModelStore.read(sparkSession(), path);
        return model;
      }
    };
  }

  /** Loads what {@code save} wrote to the directory {@code path}. */
  public static JelboostModel load(String path) {
    return read().load(path);
  }

  /** Saves a directory whose file {@code model.jelboost} every other host of jelboost can load. */
  @Override
  public MLWriter write() {
    MLWriter parameters = DefaultParamsWritable.super.write();
    byte[] bytes = ModelStore.bytesOf(core());
    return new MLWriter() {
      @Override
      public void saveImpl(String path) {
        try {
          parameters.session(sparkSession()).save(path);
          ModelStore.write(sparkSession(), path, bytes);
        } catch (IOException e) {
          throw new InvalidInputException(path + ": cannot be written: " + e.getMessage(), e);
        }
      }
    };
  }

  /** The model itself, which needs no Spark. */
  public Model core() {
    return Objects.requireNonNull(core, "a model comes from of, load or an estimator");
  }

  @Override
  public Dataset<Row> transform(Dataset<?> frame) {
    transformSchema(frame.schema());
    FeatureReader features = features(frame.schema());
    Broadcast<Parcel<Model>> model =
        JavaSparkContext.fromSparkContext(frame.sparkSession().sparkContext())
            .broadcast(new Parcel<>(0, core()));
    Dataset<Row> scored = frame.toDF();
    for (Output output : outputs()) {
      scored = scored.withColumn(output.field().name(), output.column(model, features));
    }
    return scored;
  }

  @Override
  public StructType transformSchema(StructType schema) {
    features(schema);
    return Output.appended(schema, outputs());
  }

  private FeatureReader features(StructType schema) {
    return FeatureReader.matching(core().schema().features(), schema, getOrDefault(featuresCol()));
  }

  private List<Output> outputs() {
    List<Output> outputs = new ArrayList<>(Output.of(core(), this));
    if (!getOrDefault(contributionsCol()).isEmpty()) {
      Explained.check(core());
      outputs.addAll(Output.ofContributions(Explained.names(core().schema()), this));
    }
    return outputs;
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public JelboostModel copy(ParamMap extra) {
    return copyValues(new JelboostModel(uid, core()), extra).setParent(parent());
  }

  /** The vector column whose slots are features. */
  public Param<String> featuresCol() {
    return new Param<>(this, "featuresCol", "the vector column whose slots are features");
  }

  public JelboostModel setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  /** The output column of predictions. */
  public Param<String> predictionCol() {
    return new Param<>(this, "predictionCol", "the output column of predictions");
  }

  public JelboostModel setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  /** The output column of log odds or anomaly scores. */
  public Param<String> rawPredictionCol() {
    return new Param<>(this, "rawPredictionCol", "the output column of log odds or anomaly scores");
  }

  public JelboostModel setRawPredictionCol(String value) {
    set(rawPredictionCol(), value);
    return this;
  }

  /** The output column of class probabilities. */
  public Param<String> probabilityCol() {
    return new Param<>(this, "probabilityCol", "the output column of class probabilities");
  }

  public JelboostModel setProbabilityCol(String value) {
    set(probabilityCol(), value);
    return this;
  }

  /** The output column of class names. */
  public Param<String> predictedLabelCol() {
    return new Param<>(this, "predictedLabelCol", "the output column of class names");
  }

  public JelboostModel setPredictedLabelCol(String value) {
    set(predictedLabelCol(), value);
    return this;
  }

  /** The output column of quantiles. */
  public Param<String> quantilesCol() {
    return new Param<>(this, "quantilesCol", "the output column of quantiles");
  }

  public JelboostModel setQuantilesCol(String value) {
    set(quantilesCol(), value);
    return this;
  }

  /**
   * The output column, if any, of each feature's {@linkplain Explanation contribution} and last the
   * baseline. They add up to the mean, the central quantile, or the score of the positive one of
   * two classes or of the predicted one of more.
   */
  public Param<String> contributionsCol() {
    return new Param<>(
        this,
        "contributionsCol",
        "the output column of each feature's contribution, and last the baseline");
  }

  public JelboostModel setContributionsCol(String value) {
    set(contributionsCol(), value);
    return this;
  }
}
