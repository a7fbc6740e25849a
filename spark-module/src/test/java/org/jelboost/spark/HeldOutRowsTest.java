package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.spark.FrameScoresTest.assertRefused;

import java.util.Arrays;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.data.Column;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HeldOutRowsTest {
  /** A feature that tells 100 patients apart, and labels that are noise from one to the next. */
  private static Dataset<Row> visits(int partitions) {
    return Local.SPARK
        .range(0, 1200, 1, partitions)
        .selectExpr("id % 100 AS patient")
        .selectExpr(
            "patient",
            "date_add(DATE'2020-01-01', int(patient)) AS day",
            "hash(patient, 1) AS mark",
            "pmod(hash(patient, 2), 2) AS label");
  }

  private static ProbitBoostClassifier greedy() {
    return new ProbitBoostClassifier()
        .setShrinkage(1)
        .setMinGain(0)
        .setMaxDepth(4)
        .setRandomCuts(0)
        .setRounds(3);
  }

  private static double[] losses(JelboostModel model) {
    return ((BoostedClassifier) model.core()).heldOutLosses();
  }

  private static double leastLoss(JelboostModel model) {
    return Arrays.stream(losses(model)).min().orElseThrow();
  }

  @Test
  @Tag("slow")
  void groupsAreHeldOutWholeAndAreNoFeature() {
    JelboostModel plain =
        greedy().setFeatureCols("patient", "mark").setGroupCol("patient").fit(visits(1));
    Dataset<Row> assembled =
        new VectorAssembler()
            .setInputCols(new String[] {"patient", "mark"})
            .setOutputCol("features")
            .transform(visits(3));
    JelboostModel fromVector = greedy().setGroupCol("patient").fit(assembled);

    assertThat(leastLoss(greedy().setFeatureCols("mark").fit(visits(1)))).isLessThan(0.5);
    assertThat(leastLoss(plain)).isGreaterThan(0.5);
    assertThat(fromVector.core().schema().features())
        .extracting(Column::name)
        .containsExactly("mark");
    assertThat(fromVector.transform(assembled).select("probability").collectAsList())
        .isEqualTo(
            plain.transform(visits(1).drop("patient")).select("probability").collectAsList());
  }

  @Test
  void theLatestRowsAreHeldOut() {
    assertThat(leastLoss(greedy().setFeatureCols("mark").setTimeCol("day").fit(visits(2))))
        .isGreaterThan(0.5);
  }

  @Test
  void badDesignsNameTheirCause() {
    Dataset<Row> frame = visits(2).selectExpr("*", "nullif(patient, 7) AS gappy", "'here' AS site");
    ProbitBoostClassifier estimator = greedy().setFeatureCols("mark");
    assertRefused(
        () -> estimator.setGroupCol("gappy").fit(frame), "group is missing in column 'gappy'");
    assertRefused(() -> estimator.setGroupCol("site").fit(frame), "rows lie in one group");
    assertRefused(() -> estimator.setGroupCol("label").fit(frame), "both label and group");
    assertRefused(() -> estimator.setTimeCol("day").fit(frame), "only one of groupCol, timeCol");
    assertRefused(() -> greedy().setFeatureCols("mark").setTimeCol("site").fit(frame), "a date");
  }
}
