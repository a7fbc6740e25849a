package savedmodels;

import static savedmodels.Sample.NUMBER;
import static savedmodels.Sample.THREE_CLASSES;
import static savedmodels.Sample.TWO_CLASSES;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.data.Table;
import org.jelboost.model.Learner;
import org.jelboost.spark.GradientProbitBoostClassifier;
import org.jelboost.spark.JelboostModel;
import org.jelboost.spark.ProbitBoostClassifier;
import org.jelboost.spark.QuantileBoostRegressor;
import org.jelboost.spark.RocEvaluator;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.svdd.Svdd;

/** The folders that Spark ML saves: models, a pipeline, estimators and the evaluator. */
final class SparkModels {
  private static final String[] FEATURES = {"x", "größe", "colour"};

  private final Check check;
  private final SparkSession spark =
      SparkSession.builder()
          .master("local[1]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 1)
          .getOrCreate();

  private SparkModels(Check check) {
    this.check = check;
  }

  public static void main(String[] arguments) throws Exception {
    SparkModels models = new SparkModels(new Check(arguments));
    models.estimators();
    models.others();
    models.spark.stop();
    models.check.exit("Spark");
  }

  private void estimators() throws Exception {
    add(
        "probit",
        new ProbitBoostClassifier()
            .setFeatureCols(FEATURES)
            .setWeightCol("weight")
            .setPredictionCol("index")
            .setRawPredictionCol("odds")
            .setProbabilityCol("chance")
            .setPredictedLabelCol("verdict")
            .setSeed(7)
            .setRounds(4)
            .setShrinkage(0.3)
            .setEarlyStopping(true)
            .setPatience(3)
            .setTolerance(1e-9)
            .setMaxDepth(3)
            .setL2(2)
            .setMinLeafWeight(2)
            .setMaxBins(40)
            .setMinGain(0.5)
            .setRandomCuts(0.25)
            .setColumnShare(0.9)
            .setRowShare(0.8),
        ProbitBoostClassifier::load,
        JelboostModel::load,
        TWO_CLASSES);
    add(
        "gradient-probit-published",
        new GradientProbitBoostClassifier()
            .setFeatureCols(FEATURES)
            .setPreset("published")
            .setRounds(2)
            .setStepSize("fixed")
            .setMultiClass("joint"),
        GradientProbitBoostClassifier::load,
        JelboostModel::load,
        THREE_CLASSES);
    add(
        "quantile",
        new QuantileBoostRegressor()
            .setFeatureCols(FEATURES)
            .setRounds(2)
            .setMaxDepth(2)
            .setQuantiles(0.2, 0.8)
            .setSmoothing(0.2)
            .setCalibration(true)
            .setQuantilesCol("band"),
        QuantileBoostRegressor::load,
        JelboostModel::load,
        NUMBER);
    PipelineStage[] stages = {
      new VectorAssembler()
          .setInputCols(new String[] {"x", "größe"})
          .setHandleInvalid("keep")
          .setOutputCol("slots"),
      new ProbitBoostClassifier().setFeaturesCol("slots").setPreset("published").setRounds(3)
    };
    add(
        "pipeline",
        new Pipeline().setStages(stages),
        Pipeline::load,
        PipelineModel::load,
        THREE_CLASSES);
  }

  private void others() throws Exception {
    addWrapped("cb-adaboost", CbAdaBoost.withDefaults().withRounds(12), THREE_CLASSES);
    addWrapped("density-ratio", DensityRatio.withDefaults(), TWO_CLASSES);
    addWrapped("linear-quantile", LinearQuantile.withDefaults(), NUMBER);
    addWrapped("svdd", Svdd.withDefaults(), TWO_CLASSES);
    check.add(
        "evaluator",
        () ->
            new RocEvaluator()
                .setScoreCol("x")
                .setWeightCol("weight")
                .setMetricName("partial-auc")
                .setMinFpr(0.1)
                .setMaxFpr(0.6)
                .setLevel(0.9)
                .setMethod("delong")
                .setPart("lower")
                .setPositive("yes"),
        folder(RocEvaluator::load),
        (evaluator, facts) -> {
          describeSettings(evaluator, facts);
          facts.put("value", evaluator.evaluate(frame(TWO_CLASSES.probes())));
        });
  }

  /** An estimator before it is fitted, and its model. */
  private <E extends Estimator<M> & MLWritable, M extends org.apache.spark.ml.Model<M> & MLWritable>
      void add(
          String name,
          E estimator,
          Function<String, E> loadEstimator,
          Function<String, M> loadModel,
          Sample sample)
          throws Exception {
    Dataset<Row> training = frame(sample.training());
    check.add(
        name + "-unfitted",
        () -> estimator,
        folder(loadEstimator),
        (opened, facts) -> {
          describeSettings(opened, facts);
          for (StructField field : opened.transformSchema(training.schema()).fields()) {
            // The first release said that there were no classes, which OneHotEncoder refused.
            String metadata = field.metadata().json().replace("\"vals\":[],", "");
            facts.below("schema").put(field.name(), List.of(field.dataType().sql(), metadata));
          }
        });
    addModel(name, () -> estimator.fit(training), loadModel, sample);
  }

  /** A model of a learner that has no estimator in Spark. */
  private void addWrapped(String name, Learner<?> learner, Sample sample) throws Exception {
    addModel(
        name, () -> JelboostModel.of(learner.fit(sample.training())), JelboostModel::load, sample);
  }

  private <M extends Transformer & MLWritable> void addModel(
      String name, Callable<M> maker, Function<String, M> load, Sample sample) throws Exception {
    check.add(
        name,
        maker,
        folder(load),
        (model, facts) -> {
          describeSettings(model, facts);
          Dataset<Row> scored = model.transform(frame(sample.probes()));
          describe(scored.schema(), facts);
          List<Row> rows = scored.collectAsList();
          for (String column : scored.columns()) {
            facts.below("cells").put(column, rows.stream().map(row -> cell(row, column)).toList());
          }
        });
  }

  private static <T extends MLWritable> List<Format<T>> folder(Function<String, T> load) {
    return List.of(
        new Format<>(
            "spark",
            (object, path) -> object.save(path.toString()),
            path -> load.apply(path.toString())));
  }

  private static void describeSettings(Params owner, Facts facts) {
    facts.put("class", owner.getClass().getName());
    facts.put("uid", owner.uid());
    if (owner instanceof Pipeline pipeline) {
      describeStages(pipeline.getStages(), facts);
    } else if (owner instanceof PipelineModel pipeline) {
      describeStages(pipeline.stages(), facts);
    } else {
      for (Param<?> param : owner.params()) {
        Facts own = facts.below("params").below(param.name());
        own.put("is set", owner.isSet(param));
        if (owner.isDefined(param)) {
          own.put("value", owner.getOrDefault(param));
        }
      }
    }
    if (owner instanceof JelboostModel model) {
      ModelFacts.describe(model.core(), facts.below("core"));
    }
  }

  private static void describeStages(PipelineStage[] stages, Facts facts) {
    for (int stage = 0; stage < stages.length; stage++) {
      describeSettings(stages[stage], facts.below("stage " + stage));
    }
  }

  private static void describe(StructType schema, Facts facts) {
    for (StructField field : schema.fields()) {
      facts.below("schema").put(field.name(), List.of(field.dataType().sql(), field.metadata()));
    }
  }

  private static Object cell(Row row, String column) {
    Object cell = row.getAs(column);
    if (cell instanceof scala.collection.Seq<?>) {
      return row.getList(row.fieldIndex(column));
    }
    return cell instanceof Vector vector ? vector.toArray() : cell;
  }

  private Dataset<Row> frame(Table table) {
    String[] colours = Sample.colours(table);
    List<String> classes = table.schema().target().levels();
    List<Row> rows =
        IntStream.range(0, table.rowCount())
            .mapToObj(
                row -> {
                  double y = table.target().get(row);
                  return RowFactory.create(
                      table.feature(0).get(row),
                      table.feature(1).get(row),
                      colours[row],
                      1.0 + row % 2,
                      classes.isEmpty() ? y : classes.get((int) y));
                })
            .toList();
    StructType schema =
        new StructType()
            .add(FEATURES[0], "double")
            .add(FEATURES[1], "double")
            .add(FEATURES[2], "string")
            .add("weight", "double")
            .add("label", classes.isEmpty() ? "double" : "string");
    return spark.createDataFrame(rows, schema);
  }
}
