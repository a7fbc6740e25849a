package org.jelboost.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.spark.FrameScoresTest.assertRefused;
import static org.jelboost.spark.Local.assembled;
import static org.jelboost.spark.Local.indexed;
import static org.jelboost.spark.Local.quick;
import static org.jelboost.spark.Local.stripped;
import static org.jelboost.spark.Local.vectors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jelboost.data.Column;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model never guesses where its input is, nor what an index stands for. */
class InputsTest {
  private static final Dataset<Row> ROWS =
      Local.rows(
          120,
          "randn(1) AS x",
          "randn(2) AS z",
          "element_at(array('red', 'green', 'blue'), int(id % 3) + 1) AS colour",
          "string(id % 3) AS digit",
          "double(int(x + id % 3 > 1)) AS label");

  private static double[][] scores(JelboostModel model, Dataset<Row> frame) {
    return vectors(model.transform(frame), "rawPrediction");
  }

  /** A vector whose slots are called x and z, and hold other values than those columns. */
  private static Dataset<Row> withStaleVector() {
    return assembled(ROWS.withColumn("x", expr("-x")), "x", "z").withColumn("x", expr("-x"));
  }

  private static JelboostModel reloaded(JelboostModel model, Path folder) throws IOException {
    model.write().overwrite().save(folder.toString());
    return JelboostModel.load(folder.toString());
  }

  @Test
  void aModelOfColumnsIgnoresAnOldVector(@TempDir Path folder) throws IOException {
    JelboostModel model = quick().setFeatureCols("x", "z").setFeaturesCol("features").fit(ROWS);
    double[][] expected = scores(model, ROWS);
    Dataset<Row> stale = withStaleVector();

    assertThat(scores(reloaded(model, folder).copy(ParamMap.empty()), stale))
        .isDeepEqualTo(expected);
    assertRefused(() -> model.transform(stale.drop("z")), "the data lacks z, as a column");
    assertThat(scores(model, assembled(ROWS, "z", "x").select("features"))).isDeepEqualTo(expected);
    assertThat(scores(model.setFeaturesCol("features"), stale)).isNotEqualTo(expected);
  }

  @Test
  void aModelOfAVectorReadsItWithOrWithoutNames() {
    JelboostModel model = quick().fit(assembled(ROWS, "x", "z"));
    double[][] expected = scores(model, ROWS);
    Dataset<Row> changed = assembled(ROWS, "x", "z").withColumn("x", expr("-x"));

    assertThat(scores(model, changed)).isDeepEqualTo(expected);
    assertThat(scores(model, stripped(changed, "features"))).isDeepEqualTo(expected);
    assertRefused(() -> model.transform(assembled(ROWS, "id", "z").drop("x")), "the data lacks x");
  }

  @Test
  @Tag("slow")
  void aModelOfAnUnnamedVectorReadsANamedOneByPosition() {
    Dataset<Row> named = assembled(ROWS, "x", "z");
    JelboostModel model = quick().fit(stripped(named, "features"));
    assertThat(scores(model, named)).isDeepEqualTo(scores(model, stripped(named, "features")));
  }

  @Test
  @Tag("slow")
  void aModelThatKnowsOfNeitherPlaceNeedsThemToAgree(@TempDir Path folder) throws IOException {
    JelboostModel fitted = quick().setFeatureCols("x", "z").fit(ROWS);
    double[][] expected = scores(fitted, ROWS);
    fitted.write().overwrite().save(folder.toString());
    Files.deleteIfExists(folder.resolve("inputs.properties"));

    for (JelboostModel model :
        List.of(JelboostModel.of(fitted.core()), JelboostModel.load(folder.toString()))) {
      assertThat(scores(model, assembled(ROWS, "x", "z"))).isDeepEqualTo(expected);
      assertThatThrownBy(() -> scores(model, withStaleVector()))
          .hasStackTraceContaining("the column 'x' differs from the slot of that name");
      assertRefused(
          () -> model.transform(stripped(withStaleVector(), "features").drop("z")), "lacks z");
      assertThat(scores(model.setFeaturesCol(""), withStaleVector())).isDeepEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"colour, blue red green", "digit, 2 0 1"})
  @Tag("slow")
  void indexesThatHaveLostTheirMetadataStayIndexes(
      String column, String levels, @TempDir Path folder) throws IOException {
    Dataset<Row> frame = indexed(ROWS, column, "index", levels.split(" "));
    Dataset<Row> bare = stripped(frame, "index");
    JelboostModel ofColumns = reloaded(quick().setFeatureCols("x", "index").fit(frame), folder);
    JelboostModel ofVector = quick().fit(assembled(frame, "x", "index"));
    double[][] expected = scores(ofColumns, frame);

    assertThat(ofColumns.core().toString()).contains("index");
    assertThat(scores(ofColumns, bare)).isDeepEqualTo(expected);
    assertThat(scores(ofVector, assembled(bare, "x", "index"))).isDeepEqualTo(expected);
    assertThat(scores(ofColumns, frame.withColumn("index", col(column)))).isDeepEqualTo(expected);
  }

  @Test
  @Tag("slow")
  void numbersForLevelsThatWereTextMustSpellThem() {
    JelboostModel ofWords = quick().setFeatureCols("x", "colour").fit(ROWS);
    assertRefused(
        () -> ofWords.transform(ROWS.withColumn("colour", expr("id % 3"))),
        "'colour' holds numbers without an indexer's metadata");

    Dataset<Row> decimals = ROWS.withColumn("digit", expr("concat(digit, '.0')"));
    JelboostModel ofDigits = quick().setFeatureCols("x", "digit").fit(decimals);
    assertThat(scores(ofDigits, ROWS.withColumn("digit", expr("id % 3"))))
        .isDeepEqualTo(scores(ofDigits, decimals));
  }

  @Test
  @Tag("slow")
  void repeatedSlotNamesAreToldApart() {
    Attribute[] slots =
        Stream.of("a", "a", "label")
            .map(NumericAttribute.defaultAttr()::withName)
            .toArray(Attribute[]::new);
    Dataset<Row> distinct = assembled(ROWS, "z", "x", "id");
    Dataset<Row> repeated =
        distinct.withMetadata("features", new AttributeGroup("features", slots).toMetadata());
    JelboostModel model = quick().fit(repeated);

    assertThat(model.core().schema().features())
        .extracting(Column::name)
        .containsExactly("a", "a (2)", "label");
    assertThat(scores(model, repeated))
        .isDeepEqualTo(scores(model, stripped(distinct, "features")));
    assertThat(model.featureImportances().argmax()).isEqualTo(1);
  }

  @Test
  void letterCaseCountsAsItDoesInSpark() {
    Dataset<Row> frame = ROWS.withColumnRenamed("label", "Label");
    JelboostModel model = quick().setRounds(1).setFeatureCols("X").fit(frame);
    assertThat(new RocEvaluator().evaluate(model.transform(frame))).isGreaterThan(0.7);

    Dataset<Row> clashing = frame.withColumnRenamed("z", "Prediction");
    assertRefused(() -> model.transform(clashing), "'prediction' exists already");
    assertRefused(() -> quick().setFeatureCols("x").fit(clashing), "'prediction' exists already");
    Local.SPARK.conf().set("spark.sql.caseSensitive", true);
    try {
      assertThat(model.transform(clashing).columns()).contains("Prediction", "prediction");
      assertRefused(() -> quick().setFeatureCols("x").fit(frame), "there is no column 'label'");
    } finally {
      Local.SPARK.conf().unset("spark.sql.caseSensitive");
    }
  }

  /** Row i has the slots from {@code first(i)} on, and its label in the last slot. */
  private static Dataset<Row> wide(int rows, int filled, IntUnaryOperator first) {
    List<Row> all = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      double[] cells = new double[20_000];
      Arrays.fill(cells, first.applyAsInt(row), first.applyAsInt(row) + filled, 1);
      cells[cells.length - 1] = row % 2;
      all.add(RowFactory.create(row % 2, Vectors.dense(cells).toSparse()));
    }
    return Local.frame(
        all, StructType.fromDDL("label int").add("features", SQLDataTypes.VectorType()), 1);
  }

  @Test
  @Tag("slow")
  void aWideVectorLosesOnlyRareSlots() {
    Dataset<Row> rare = wide(60, 100, row -> 100 * row);
    JelboostModel model = quick().setRounds(1).setMaxDepth(1).setColumnShare(1).fit(rare);
    assertThat(model.featureImportances().size()).isEqualTo(20_000);
    assertThat(model.featureImportances().apply(19_999)).isEqualTo(1);
    assertThat(model.transform(rare).where("prediction != label").count()).isZero();

    assertRefused(() -> quick().fit(wide(10, 6000, row -> 0)), "must be at most 5000");
  }
}
