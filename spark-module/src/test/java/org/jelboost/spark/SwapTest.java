package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.spark.Local.vectors;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.classification.GBTClassifier;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.RandomForestClassifier;
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator;
import org.apache.spark.ml.evaluation.Evaluator;
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator;
import org.apache.spark.ml.evaluation.RegressionEvaluator;
import org.apache.spark.ml.feature.Bucketizer;
import org.apache.spark.ml.feature.CountVectorizer;
import org.apache.spark.ml.feature.FeatureHasher;
import org.apache.spark.ml.feature.HashingTF;
import org.apache.spark.ml.feature.IDF;
import org.apache.spark.ml.feature.Imputer;
import org.apache.spark.ml.feature.IndexToString;
import org.apache.spark.ml.feature.OneHotEncoder;
import org.apache.spark.ml.feature.QuantileDiscretizer;
import org.apache.spark.ml.feature.RFormula;
import org.apache.spark.ml.feature.StandardScaler;
import org.apache.spark.ml.feature.StringIndexer;
import org.apache.spark.ml.feature.Tokenizer;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.feature.VectorIndexer;
import org.apache.spark.ml.regression.GBTRegressor;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.ml.tuning.TrainValidationSplit;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The pipelines that Spark's guides teach, with Spark's learner and evaluator and then with ours in
 * their place.
 */
@Tag("slow")
class SwapTest {
  /** How far our model's measure may fall short of that of Spark's. */
  private static final double MARGIN = 0.04;

  private static final Dataset<Row> ROWS =
      Local.rows(
          1200,
          "round(45 + 12 * randn(1)) AS age",
          "exp(10 + randn(2) / 2) AS income",
          "if(rand(3) < 0.15, double('NaN'), randn(4)) AS gappy",
          "double(floor(4 * rand(5)) * 5) AS plan",
          "if(id = 1100, 'unseen', element_at(array('north', 'south', 'east'), int(3 * rand(6)) + 1)) AS region",
          "(age - 45) / 10 + nanvl(gappy, 1) + if(plan = 5, 1, 0) + if(region = 'east', -1.5, 0) + randn(7) / 2 AS amount",
          "if(amount > -0.3, 'yes', 'no') AS answer",
          "if(amount < -1, 'low', if(amount < 1, 'middle', 'high')) AS grade",
          "concat_ws(' ', concat('word', floor(150 * rand(8))), if(amount + randn(9) > 0, 'Good', 'dull'), if(amount + randn(10) > 1, 'splendid', 'plain')) AS text");

  private static final Dataset<Row> TRAINING = ROWS.where("id < 700");
  private static final Dataset<Row> TEST = ROWS.where("id >= 700");

  private static String[] names(String spaced) {
    return spaced.split(" ");
  }

  private static Pipeline pipeline(List<? extends PipelineStage> first, PipelineStage... then) {
    return new Pipeline()
        .setStages(Stream.concat(first.stream(), Stream.of(then)).toArray(PipelineStage[]::new));
  }

  private static StringIndexer indexer(String column, String indexes) {
    return new StringIndexer().setInputCol(column).setOutputCol(indexes);
  }

  private static VectorAssembler assembler(String columns, String vector) {
    return new VectorAssembler().setInputCols(names(columns)).setOutputCol(vector);
  }

  private static GBTClassifier sparks() {
    return new GBTClassifier().setMaxIter(6).setMaxDepth(3).setStepSize(0.5);
  }

  private static ProbitBoostClassifier ours() {
    return new ProbitBoostClassifier().setRounds(8).setMaxDepth(3).setShrinkage(0.5);
  }

  /** The pipeline after a fit, a save and a load, on the test rows. */
  private static Dataset<Row> scored(Pipeline pipeline, Path folder) throws IOException {
    pipeline.fit(TRAINING).write().overwrite().save(folder.toString());
    return PipelineModel.load(folder.toString()).transform(TEST);
  }

  /** The AUC on which the two evaluators must agree. */
  private static double auc(Dataset<Row> scored) {
    Dataset<Row> scores = scored.select("label", "rawPrediction");
    Dataset<Row> fixed = Local.frame(scores.collectAsList(), scores.schema(), 1);
    double auc = new BinaryClassificationEvaluator().setNumBins(0).evaluate(fixed);
    RocEvaluator swapped =
        new RocEvaluator().setRawPredictionCol("rawPrediction").setMetricName("areaUnderROC");
    assertThat(swapped.evaluate(fixed)).isCloseTo(auc, within(1e-9));
    return auc;
  }

  private static Arguments preparation(
      String name, PipelineStage learner, PipelineStage... stages) {
    return Arguments.of(name, learner, List.of(stages));
  }

  static Stream<Arguments> preparations() {
    StringIndexer label = indexer("answer", "label");
    StringIndexer region = indexer("region", "regionIndex").setHandleInvalid("keep");
    Tokenizer words = new Tokenizer().setInputCol("text").setOutputCol("words");
    return Stream.of(
        preparation(
            "imputed, one-hot and scaled",
            new LogisticRegression().setMaxIter(10),
            label,
            region,
            new OneHotEncoder().setInputCol("regionIndex").setOutputCol("regionFlags"),
            new Imputer().setInputCol("gappy").setOutputCol("filled"),
            assembler("age income filled plan regionFlags", "raw"),
            new StandardScaler().setWithMean(true).setInputCol("raw").setOutputCol("features")),
        preparation(
            "categories found by a VectorIndexer",
            sparks(),
            label,
            region,
            assembler("age income plan regionIndex", "raw"),
            new VectorIndexer()
                .setMaxCategories(4)
                .setHandleInvalid("keep")
                .setInputCol("raw")
                .setOutputCol("features")),
        preparation(
            "buckets that keep NaN",
            new LogisticRegression().setMaxIter(10),
            label,
            new Bucketizer()
                .setSplits(
                    new double[] {Double.NEGATIVE_INFINITY, -1, 0, 1, Double.POSITIVE_INFINITY})
                .setHandleInvalid("keep")
                .setInputCol("gappy")
                .setOutputCol("bucket"),
            new QuantileDiscretizer().setNumBuckets(5).setInputCol("age").setOutputCol("band"),
            assembler("bucket band", "features")),
        preparation(
            "a formula",
            sparks(),
            new RFormula().setFormula("answer ~ age + region + age:plan").setHandleInvalid("keep")),
        preparation(
            "hashed words at the default width",
            new LogisticRegression().setMaxIter(5).setRegParam(0.1),
            label,
            words,
            new HashingTF().setInputCol("words").setOutputCol("features")),
        preparation(
            "counted and weighted words",
            sparks(),
            label,
            words,
            new CountVectorizer().setInputCol("words").setOutputCol("counts"),
            new IDF().setInputCol("counts").setOutputCol("features")),
        preparation(
            "hashed columns",
            new LogisticRegression().setMaxIter(5),
            label,
            new FeatureHasher().setInputCols(names("age region")).setOutputCol("features")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("preparations")
  void twoClasses(
      String name, PipelineStage learner, List<PipelineStage> stages, @TempDir Path folder)
      throws IOException {
    double ofSparks = auc(pipeline(stages, learner).fit(TRAINING).transform(TEST));
    assertThat(ofSparks).isGreaterThan(0.7);
    assertThat(auc(scored(pipeline(stages, ours()), folder))).isGreaterThan(ofSparks - MARGIN);
  }

  @Test
  void threeClassesAndTheirNames(@TempDir Path folder) throws IOException {
    List<PipelineStage> stages =
        List.of(indexer("grade", "label"), assembler("age income plan", "features"));
    IndexToString namer = new IndexToString().setInputCol("prediction").setOutputCol("name");
    OneHotEncoder encoder = new OneHotEncoder().setInputCol("prediction").setOutputCol("flags");
    Dataset<Row> forest =
        pipeline(stages, new RandomForestClassifier(), encoder).fit(TRAINING).transform(TEST);
    Dataset<Row> boosted = scored(pipeline(stages, ours().setRounds(4), namer, encoder), folder);

    assertThat(boosted.where("name != predictedLabel").count()).isZero();
    assertThat(vectors(boosted, "flags")[0]).hasSameSizeAs(vectors(forest, "flags")[0]);
    for (Evaluator evaluator :
        List.of(
            new MulticlassClassificationEvaluator().setMetricName("accuracy"),
            new MulticlassClassificationEvaluator().setMetricName("logLoss"),
            new RocEvaluator().setScoreCol("probability"))) {
      double gain = evaluator.evaluate(boosted) - evaluator.evaluate(forest);
      assertThat(evaluator.isLargerBetter() ? gain : -gain).isGreaterThan(-MARGIN);
    }
  }

  @Test
  void aNumber(@TempDir Path folder) throws IOException {
    List<PipelineStage> stages = List.of(assembler("age income plan", "features"));
    GBTRegressor sparks =
        new GBTRegressor().setLabelCol("amount").setMaxIter(6).setMaxDepth(3).setStepSize(0.5);
    QuantileBoostRegressor ours =
        new QuantileBoostRegressor()
            .setLabelCol("amount")
            .setQuantiles(0.5)
            .setRounds(6)
            .setMaxDepth(3)
            .setShrinkage(0.5);
    Evaluator evaluator = new RegressionEvaluator().setLabelCol("amount").setMetricName("r2");
    assertThat(evaluator.evaluate(scored(pipeline(stages, ours), folder)))
        .isGreaterThan(
            evaluator.evaluate(pipeline(stages, sparks).fit(TRAINING).transform(TEST)) - MARGIN);
  }

  @Test
  void tuningInParallelChoosesAlikeWithEitherEvaluator(@TempDir Path folder) throws IOException {
    ProbitBoostClassifier booster = ours().setMaxDepth(1);
    TrainValidationSplit tuner =
        new TrainValidationSplit()
            .setEstimator(
                pipeline(
                    List.of(indexer("answer", "label"), assembler("age plan", "features")),
                    booster))
            .setEstimatorParamMaps(
                new ParamGridBuilder().addGrid(booster.rounds(), new int[] {1, 4}).build())
            .setParallelism(2)
            .setEvaluator(new BinaryClassificationEvaluator().setNumBins(0));
    double[] expected = tuner.fit(TRAINING).validationMetrics();
    String path = folder.resolve("tuner").toString();
    tuner.setEvaluator(new RocEvaluator()).save(path);

    assertThat(TrainValidationSplit.load(path).fit(TRAINING).validationMetrics())
        .containsExactly(expected, within(1e-9));
    assertThat(expected[1]).isGreaterThan(expected[0]);
  }
}
