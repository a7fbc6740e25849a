package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.spark.FrameScoresTest.assertRefused;
import static org.jelboost.spark.Local.vectors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.StringIndexer;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.Explanation;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.io.ModelFiles;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
  @Test
  @Tag("slow")
  void aTunedPipelineSavesAnOrdinaryModel(@TempDir Path folder) throws IOException {
    Table credit = Datasets.load("credit-g");
    Dataset<Row> frame =
        Local.frame(credit, 1)
            .selectExpr("checking_status AS status", "duration", "`class` AS risk");
    ProbitBoostClassifier booster = new ProbitBoostClassifier().setPreset("published");
    PipelineModel preparation =
        new Pipeline()
            .setStages(
                new PipelineStage[] {
                  new StringIndexer()
                      .setInputCols(new String[] {"status", "risk"})
                      .setOutputCols(new String[] {"checking_status", "label"}),
                  new VectorAssembler()
                      .setInputCols(new String[] {"duration", "checking_status"})
                      .setOutputCol("features")
                })
            .fit(frame);
    Dataset<Row> prepared = preparation.transform(frame);
    CrossValidatorModel tuned =
        new CrossValidator()
            .setEstimator(new Pipeline().setStages(new PipelineStage[] {booster}))
            .setEvaluator(new RocEvaluator())
            .setEstimatorParamMaps(
                new ParamGridBuilder().addGrid(booster.rounds(), new int[] {1, 4}).build())
            .setNumFolds(2)
            .fit(prepared);
    assertThat(tuned.avgMetrics()[1]).isGreaterThan(tuned.avgMetrics()[0]).isGreaterThan(0.7);

    tuned.write().overwrite().save(folder.toString());
    Dataset<Row> scored = CrossValidatorModel.load(folder.toString()).transform(prepared);
    try (Stream<Path> files = Files.walk(folder)) {
      Path file = files.filter(path -> path.endsWith("model.jelboost")).findFirst().orElseThrow();
      BoostedClassifier model = (BoostedClassifier) ModelFiles.read(file);
      assertThat(model.rounds()).isEqualTo(4);
      assertThat(model.classes()).containsExactly("good", "bad");
      assertThat(vectors(scored, "probability")).isDeepEqualTo(model.probabilities(credit));
    }
  }

  @Test
  void anEstimatorKeepsItsParameters(@TempDir Path folder) throws IOException {
    String path = folder.resolve("regressor").toString();
    QuantileBoostRegressor regressor =
        new QuantileBoostRegressor()
            .setQuantiles(0.25, 0.75)
            .setSeed(7)
            .setCalibration(false)
            .setL2(0.5);
    regressor.save(path);
    assertThat(QuantileBoostRegressor.load(path).booster().toString())
        .isEqualTo(regressor.booster().toString())
        .contains("quantiles=0.25 0.75", "seed=7", "calibration=false", "l2=0.5");
  }

  @Test
  void aClassifierScoresNamedColumnsWithMissingCells() {
    Table labor = Datasets.load("labor");
    BoostedClassifier model = CbAdaBoost.asPublished().withRounds(10).fit(labor);
    Dataset<Row> scored =
        JelboostModel.of(model).setProbabilityCol("").transform(Local.frame(labor, 2));
    assertThat(scored.columns()).doesNotContain("probability");
    assertThat(vectors(scored, "rawPrediction")).isDeepEqualTo(model.logOdds(labor));
    List<Row> rows = scored.select("predictedLabel", "prediction").collectAsList();
    for (int row = 0; row < rows.size(); row++) {
      String label = model.predict(labor.row(row));
      assertThat(rows.get(row))
          .isEqualTo(RowFactory.create(label, (double) model.classes().indexOf(label)));
    }
    String first = labor.schema().features().get(0).name();
    assertRefused(
        () -> JelboostModel.of(model).transform(scored.drop(first)), "the data lacks " + first);
    assertRefused(
        () -> JelboostModel.of(model).transform(scored), "'rawPrediction' exists already");
  }

  @Test
  void quantilesAndAnomaliesAreScoredToo() {
    Table cpu = Datasets.load("cpu");
    QuantileModel quantiles = QuantileBoost.withDefaults().withRounds(5).fit(cpu);
    assertThat(vectors(JelboostModel.of(quantiles).transform(Local.frame(cpu, 2)), "quantiles"))
        .isDeepEqualTo(quantiles.quantiles(cpu));

    Table iris = Datasets.load("iris");
    SvddModel sphere = Svdd.withDefaults().fit(iris.without(iris.schema().target().name()));
    List<Row> unnamed =
        IntStream.range(0, iris.rowCount())
            .mapToObj(row -> IntStream.range(0, 4).mapToDouble(iris.row(row)::value).toArray())
            .map(cells -> RowFactory.create(Vectors.dense(cells).toSparse()))
            .toList();
    List<Row> scored =
        JelboostModel.of(sphere)
            .transform(
                Local.frame(
                    unnamed, new StructType().add("features", SQLDataTypes.VectorType()), 2))
            .select("rawPrediction", "prediction")
            .collectAsList();
    for (int row = 0; row < scored.size(); row++) {
      double flag = sphere.isAnomaly(iris.row(row)) ? 1 : 0;
      assertThat(scored.get(row)).isEqualTo(RowFactory.create(sphere.score(iris.row(row)), flag));
    }
  }

  @Test
  void contributionsAreAVectorWithTheBaselineLast() {
    Table cpu = Datasets.load("cpu");
    List<String> features = cpu.schema().features().stream().map(each -> each.name()).toList();
    Dataset<Row> frame = Local.frame(cpu, 1);
    MeanBoostRegressor regressor =
        new MeanBoostRegressor()
            .setFeatureCols(features.toArray(String[]::new))
            .setLabelCol(cpu.schema().target().name())
            .setRounds(1)
            .setMaxDepth(2)
            .setEarlyStopping(false)
            .setContributionsCol("parts");
    JelboostModel model = regressor.fit(frame);
    Dataset<Row> scored = model.transform(frame);
    assertThat(scored.columns()).isEqualTo(regressor.transformSchema(frame.schema()).fieldNames());
    Explanation expected = ((MeanModel) model.core()).explain(cpu.row(3));
    assertThat(vectors(scored, "parts")[3])
        .containsExactly(
            DoubleStream.concat(
                    features.stream()
                        .mapToDouble(name -> expected.contributions().getOrDefault(name, 0.0)),
                    DoubleStream.of(expected.baseline()))
                .toArray());
  }
}
