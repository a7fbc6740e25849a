package org.jelboost.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.DoubleArrayParam;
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
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Explanation;
import org.jelboost.internal.kinds.Explained;
import org.jelboost.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Any jelboost model as a Spark ML model, whether Spark, Weka, Tribuo or the command fitted it.
 *
 * <p>A model from an estimator reads the vector or the plain columns that it was fitted on. Any
 * other finds its features by name, and refuses a row in which a column and a slot of the same name
 * differ, unless {@link #featuresCol()} is set. Null and an unknown level are missing cells.
 *
 * <p>A classifier adds raw predictions (log odds), probabilities, a prediction (the index of a
 * class, or the class itself for a model from {@link #of} whose classes are numbers) and a
 * predicted label; a quantile model adds quantiles and a prediction (the central quantile); L-SVDD
 * adds a raw prediction (the anomaly score) and a prediction (1 for an anomaly). An output whose
 * name is set to "" is left out.
 */
public final class JelboostModel extends org.apache.spark.ml.Model<JelboostModel>
    implements DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  static final String ABOUT_THRESHOLDS =
      "a number for each class; the class with the largest probability / threshold is predicted";

  /** Every release starts the identifier of a model from {@link #of} with this. */
  private static final String IMPORTED = "jelboostModel";

  private final String uid;
  private @Nullable Model core;

  /** Null for an imported model, and for one that was saved without them. */
  private @Nullable FittedInputs fittedInputs;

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

  JelboostModel(String uid, Model core, @Nullable FittedInputs fittedInputs) {
    this(uid);
    this.core = core;
    this.fittedInputs = fittedInputs;
  }

  /** Wraps a model, such as one from {@link org.jelboost.io.ModelFiles#read}. */
  public static JelboostModel of(Model model) {
    return new JelboostModel(Identifiable.randomUID(IMPORTED), model, null);
  }

  /** The reader of saved instances, which a Pipeline calls by name. */
  public static MLReader<JelboostModel> read() {
    return new MLReader<>() {
      @Override
      public JelboostModel load(String path) {
        JelboostModel model =
            new DefaultParamsReadable<JelboostModel>() {}.read().session(sparkSession()).load(path);
        model.core = ModelStore.read(sparkSession(), path);
        model.fittedInputs = ModelStore.readInputs(sparkSession(), path);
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
          ModelStore.write(sparkSession(), path, bytes, fittedInputs);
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

  @Nullable FittedInputs fittedInputs() {
    return fittedInputs;
  }

  boolean isImported() {
    return uid.startsWith(IMPORTED);
  }

  /**
   * Each feature's {@linkplain BoostedModel#importance() share of the gain}: by slot for a model
   * that was fitted on a vector, and otherwise in the order of the model's features.
   *
   * @throws InvalidInputException if the model is not a boosted one
   */
  public Vector featureImportances() {
    if (!(core() instanceof BoostedModel boosted)) {
      throw new InvalidInputException("only a boosted model has feature importances");
    }
    Map<String, Double> shares = boosted.importance();
    double[] values =
        boosted.schema().features().stream()
            .mapToDouble(feature -> shares.getOrDefault(feature.name(), 0.0))
            .toArray();
    if (fittedInputs == null || !fittedInputs.isVector()) {
      return Vectors.dense(values);
    }
    int[] slots = fittedInputs.slots().stream().mapToInt(Integer::intValue).toArray();
    return Vectors.sparse(fittedInputs.vectorSize(), slots, values).compressed();
  }

  @Override
  public Dataset<Row> transform(Dataset<?> frame) {
    transformSchema(frame.schema());
    FeatureReader features = new FeatureFinder(this, frame.schema()).reader();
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
    new FeatureFinder(this, schema).check();
    return Output.appended(schema, outputs());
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
    return copyValues(new JelboostModel(uid, core(), fittedInputs), extra).setParent(parent());
  }

  /**
   * The vector column whose slots are features. Setting it chooses that vector over plain columns,
   * and "" the reverse.
   */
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

  /**
   * A number for each slot of the probabilities. The class with the largest ratio of probability to
   * threshold is then predicted. None may be negative, and at most one may be 0.
   */
  public DoubleArrayParam thresholds() {
    return new DoubleArrayParam(this, "thresholds", ABOUT_THRESHOLDS);
  }

  public JelboostModel setThresholds(double[] value) {
    set(thresholds(), value.clone());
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
   * two classes, which after a StringIndexer is label 1, or of the predicted one of more.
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
