package org.jelboost.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.spark.FrameScoresTest.assertRefused;
import static org.jelboost.spark.Local.assembled;
import static org.jelboost.spark.Local.quick;
import static org.jelboost.spark.Local.vectors;

import java.util.List;
import org.apache.spark.ml.classification.GBTClassifier;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jelboost.boost.BoostedModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What users of Spark's own boosters look for. */
class ParametersTest {
  private static final Dataset<Row> ROWS =
      assembled(
          Local.rows(
              200,
              "randn(1) AS noise",
              "randn(2) AS x",
              "int(x + randn(3) > 0) AS label",
              "id % 4 = 0 AS marked"),
          "noise",
          "x");

  @Test
  void columnsHaveTheDefaultsOfSparksOwnEstimators() {
    GBTClassifier sparks = new GBTClassifier();
    ProbitBoostClassifier ours = new ProbitBoostClassifier();
    for (String name :
        List.of("featuresCol", "labelCol", "predictionCol", "rawPredictionCol", "probabilityCol")) {
      assertThat(ours.getOrDefault(ours.getParam(name)))
          .isEqualTo(sparks.getOrDefault(sparks.getParam(name)));
    }
  }

  @Test
  @Tag("slow")
  void anEmptyNameIsNoColumn() {
    JelboostModel model = quick().setWeightCol("").setGroupCol("").setTimeCol("").fit(ROWS);
    Dataset<Row> scored = model.transform(ROWS);
    assertThat(model.core().toString()).isEqualTo(quick().fit(ROWS).core().toString());
    assertThat(
            new RocEvaluator()
                .setWeightCol("")
                .setSamplingWeightCol("")
                .setGroupCol("")
                .evaluate(scored))
        .isEqualTo(new RocEvaluator().evaluate(scored));
  }

  @Test
  void thresholdsMoveThePredictionAsInSpark() {
    JelboostModel model = quick().setThresholds(new double[] {0.8, 0.2}).fit(ROWS);
    List<Row> rows =
        model.transform(ROWS).select("probability", "prediction", "predictedLabel").collectAsList();
    assertThat(rows)
        .anyMatch(row -> row.getDouble(1) != row.<Vector>getAs(0).argmax())
        .allMatch(row -> row.getDouble(1) == (row.<Vector>getAs(0).apply(1) > 0.2 ? 1 : 0))
        .allMatch(row -> row.getDouble(1) == Double.parseDouble(row.getString(2)));

    assertThat(model.featureImportances().toArray())
        .containsExactly(
            ((BoostedModel) model.core()).importance().getOrDefault("noise", 0.0),
            ((BoostedModel) model.core()).importance().get("x"));
    assertRefused(
        () -> model.setThresholds(new double[] {1, 1, 1}).transform(ROWS), "3 thresholds for");
    assertRefused(() -> quick().setThresholds(new double[2]).fit(ROWS), "at most one threshold");
    assertRefused(() -> quick().setThresholds(new double[] {-1, 1}).fit(ROWS), "a threshold must");
  }

  @Test
  @Tag("slow")
  void markedRowsStopTheFitAndDoNotTrainIt() {
    Dataset<Row> contrary = ROWS.withColumn("label", expr("if(marked, 1 - label, label)"));
    ProbitBoostClassifier published =
        new ProbitBoostClassifier()
            .setPreset("published")
            .setRounds(4)
            .setValidationIndicatorCol("marked");
    double[] agreeing = ((BoostedModel) published.fit(ROWS).core()).heldOutLosses();
    BoostedModel stopped = (BoostedModel) published.fit(contrary).core();
    assertThat(agreeing[1]).isLessThan(agreeing[0]);
    assertThat(stopped.heldOutLosses()[1]).isGreaterThan(stopped.heldOutLosses()[0]);
    assertThat(stopped.rounds()).isLessThan(2);

    published.setEarlyStopping(false);
    assertThat(vectors(published.fit(contrary).transform(ROWS), "rawPrediction"))
        .isDeepEqualTo(vectors(published.fit(ROWS).transform(ROWS), "rawPrediction"));

    assertRefused(() -> published.fit(ROWS.where("NOT marked")), "but 0 of 150 are");
    assertRefused(() -> published.setValidationIndicatorCol("id").fit(ROWS), "must be boolean");
  }
}
