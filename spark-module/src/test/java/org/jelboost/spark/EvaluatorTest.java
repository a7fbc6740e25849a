package org.jelboost.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.spark.FrameScoresTest.assertRefused;
import static org.jelboost.spark.Local.assembled;
import static org.jelboost.spark.Local.indexed;
import static org.jelboost.spark.Local.quick;
import static org.jelboost.spark.Local.stripped;
import static org.jelboost.spark.Local.vectors;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator;
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator;
import org.apache.spark.ml.feature.SQLTransformer;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.model.ClassificationModel;
import org.jelboost.roc.Auc;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.Scores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our evaluator and Spark's agree on the same scores, and Spark's can read our columns. */
class EvaluatorTest {
  private static final Dataset<Row> ROWS =
      Local.rows(
          150,
          "id % 3 AS class",
          "class + randn(1) AS x",
          "if(class = 0, 'yes', 'no') AS answer",
          "1 + id % 4 AS weight");

  private static BinaryClassificationEvaluator sparks() {
    return new BinaryClassificationEvaluator().setNumBins(0);
  }

  /** A model from outside Spark, whose classes are declared in this order. */
  private static ClassificationModel imported(List<String> classes) {
    TableBuilder table =
        Table.builder(Schema.of(List.of(Column.numeric("x")), Column.nominal("y", classes)));
    for (Row row : ROWS.select("x", "class").collectAsList()) {
      table.addRow(row.getDouble(0), Math.min((int) row.getLong(1), classes.size() - 1));
    }
    return ProbitBoost.withDefaults().withEarlyStopping(false).withRounds(20).fit(table.build());
  }

  @Test
  void labelOneIsPositiveWhateverItsName() {
    Dataset<Row> frame = indexed(ROWS, "answer", "label", "yes", "no");
    double expected = sparks().setRawPredictionCol("x").setWeightCol("weight").evaluate(frame);

    assertThat(expected).isGreaterThan(0.8);
    assertThat(new RocEvaluator().setScoreCol("x").setWeightCol("weight").evaluate(frame))
        .isCloseTo(expected, within(1e-9));
    assertThat(
            FrameScores.of(frame, "label", "x")
                .withWeights("weight")
                .estimate(Auc.withDefaults())
                .value())
        .isCloseTo(expected, within(1e-9));
    assertThat(new RocEvaluator().setScoreCol("x").setPositive("yes").evaluate(frame))
        .isLessThan(0.2);
  }

  @Test
  @Tag("slow")
  void aLabelThatHasLostItsMetadataStillIndexesTheScores() {
    Dataset<Row> frame =
        indexed(ROWS.selectExpr("x", "int(class > 0) AS raw"), "raw", "label", "1", "0");
    JelboostModel model = quick().setFeatureCols("x").fit(frame);
    Dataset<Row> scored = model.transform(stripped(frame, "label"));
    double expected = sparks().evaluate(scored);

    assertThat(expected).isGreaterThan(0.7);
    assertThat(new RocEvaluator().evaluate(scored)).isCloseTo(expected, within(1e-9));
    assertThat(new RocEvaluator().setLabelCol("raw").evaluate(scored))
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  @Tag("slow")
  void contributionsSpeakForLabelOneToo() {
    Dataset<Row> frame = indexed(ROWS, "answer", "label", "yes", "no");
    Dataset<Row> scored =
        quick().setFeatureCols("x").setContributionsCol("parts").fit(frame).transform(frame);
    double[][] parts = vectors(scored, "parts");
    double[][] logOdds = vectors(scored, "rawPrediction");
    for (int row = 0; row < parts.length; row++) {
      assertThat(Arrays.stream(parts[row]).sum() * logOdds[row][1]).isPositive();
    }
  }

  @Test
  void scoresNeedNoSlotForAnIndexersUnknownLabel() {
    Dataset<Row> frame = indexed(ROWS, "answer", "label", "yes", "no", "__unknown");
    Dataset<Row> scored =
        stripped(assembled(frame, "weight", "x"), "features")
            .withColumnRenamed("features", "rawPrediction");
    assertThat(new RocEvaluator().evaluate(scored))
        .isCloseTo(sparks().evaluate(scored), within(1e-9));
  }

  @Test
  void threeClassesGiveTheMacroAucOrARefusal() {
    ClassificationModel model = imported(List.of("0", "1", "2"));
    Dataset<Row> scored =
        JelboostModel.of(model).transform(ROWS.where("id > 0").withColumnRenamed("class", "label"));
    int[] classes = IntStream.range(1, 150).map(id -> id % 3).toArray();
    Scores local = Scores.ofLogOdds(model.classes(), classes, vectors(scored, "rawPrediction"));

    assertThat(new RocEvaluator().evaluate(scored))
        .isCloseTo(MacroAuc.withDefaults().of(local).value(), within(1e-9));
    assertRefused(() -> new RocEvaluator().estimate(scored), "classes 0, 1, 2, so name one");
    assertRefused(() -> new RocEvaluator().setPart("lower").evaluate(scored), "setPositive");
    assertRefused(() -> new RocEvaluator().setScoreCol("x").evaluate(scored), "setPositive");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0", "1 -1", "2 0 1", "3 5 7", "1.0 2.0"})
  @Tag("slow")
  void anImportedModelPredictsLabelsThatAreNumbers(String declared) {
    List<String> classes = List.of(declared.split(" "));
    ClassificationModel model = imported(classes);
    Dataset<Row> scored =
        JelboostModel.of(model)
            .transform(
                ROWS.selectExpr(
                    "x",
                    "double(element_at(array(%s), int(least(class + 1, %d)))) AS label"
                        .formatted(String.join(",", classes), classes.size())));
    double right = 0;
    double loss = 0;
    List<Row> rows = ROWS.select("x", "class").collectAsList();
    for (Row row : rows) {
      int truth = (int) Math.min(row.getLong(1), classes.size() - 1);
      org.jelboost.data.Row cells = org.jelboost.data.Row.of(row.getDouble(0));
      right += model.predict(cells).equals(classes.get(truth)) ? 1 : 0;
      loss -= Math.log(model.probabilities(cells)[truth]);
    }

    MulticlassClassificationEvaluator evaluator = new MulticlassClassificationEvaluator();
    assertThat(evaluator.setMetricName("accuracy").evaluate(scored))
        .isCloseTo(right / rows.size(), within(1e-9));
    double auc = new RocEvaluator().evaluate(scored);
    assertThat(auc).isGreaterThan(0.7);
    if (classes.contains("0")) {
      assertThat(evaluator.setMetricName("logLoss").evaluate(scored))
          .isCloseTo(loss / rows.size(), within(1e-9));
    }
    if (classes.get(0).equals("1")) {
      assertThat(sparks().evaluate(scored)).isCloseTo(auc, within(1e-9));
    }
  }

  @Test
  @Tag("slow")
  void anUndefinedSettingCannotWin(@TempDir Path folder) throws IOException {
    SQLTransformer scorer = new SQLTransformer().setStatement("SELECT * FROM __THIS__");
    ParamMap[] settings =
        Stream.of("double('NaN')", "-x", "x", "double('NaN')")
            .map(score -> "SELECT label, " + score + " AS rawPrediction FROM __THIS__")
            .map(statement -> new ParamMap().put(scorer.statement(), statement))
            .toArray(ParamMap[]::new);
    // The last fold has one class, so it is undefined for every setting.
    Dataset<Row> frame =
        ROWS.selectExpr(
            "x", "int(class > 0) AS label", "int(if(id < 30 AND class > 0, 2, id % 2)) AS fold");
    new CrossValidator()
        .setEstimator(new Pipeline().setStages(new PipelineStage[] {scorer}))
        .setEvaluator(new RocEvaluator())
        .setEstimatorParamMaps(settings)
        .setFoldCol("fold")
        .fit(frame)
        .write()
        .overwrite()
        .save(folder.toString());

    PipelineModel best = (PipelineModel) CrossValidatorModel.load(folder.toString()).bestModel();
    assertThat(((SQLTransformer) best.stages()[0]).getStatement()).contains(" x AS");
  }

  @Test
  @Tag("slow")
  void aLabelOfMinusZeroIsZero() {
    Dataset<Row> plain = ROWS.selectExpr("id", "x", "double(class) AS label");
    Dataset<Row> signed = plain.withColumn("label", expr("if(id % 6 = 0, -label, label)"));
    RocEvaluator evaluator = new RocEvaluator().setMetricName("vus").setScoreCol("x");

    assertThat(signed.select("label").first().getDouble(0)).isEqualTo(Double.valueOf(-0.0));
    assertThat(evaluator.evaluate(signed)).isEqualTo(evaluator.evaluate(plain));
    assertThat(quick().setFeatureCols("x").fit(signed).core().toString())
        .isEqualTo(quick().setFeatureCols("x").fit(plain).core().toString());
  }
}
