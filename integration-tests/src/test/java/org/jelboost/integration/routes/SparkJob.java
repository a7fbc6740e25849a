package org.jelboost.integration.routes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jelboost.io.ModelFiles;
import org.jelboost.spark.BoostingEstimator;
import org.jelboost.spark.JelboostModel;

/**
 * Scores the folders that {@link SparkRoute} prepared, with core's model and with Spark's own fit.
 */
public final class SparkJob {
  static final String IMPORTED = "imported";
  static final String FITTED = "fitted";

  /** Left out of Spark's own fit, because only one machine orders the levels of such a column. */
  static final String LONG_TEXT = "town";

  private SparkJob() {}

  public static void main(String[] folders) throws Exception {
    SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", false)
            .config("spark.log.level", "WARN")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.session.timeZone", "America/Los_Angeles")
            .getOrCreate();
    try {
      for (String name : folders) {
        score(spark, Path.of(name));
      }
    } finally {
      spark.stop();
    }
  }

  private static void score(SparkSession spark, Path folder) throws Exception {
    var reader =
        spark.read().option("header", true).schema(Files.readString(folder.resolve("schema")));
    Dataset<Row> later = reader.csv(folder.resolve("later.csv").toString()).drop(Sheet.TARGET);
    write(
        JelboostModel.of(ModelFiles.read(folder.resolve("model"))),
        later,
        folder.resolve(IMPORTED));
    String type = Files.readString(folder.resolve("estimator"));
    if (!type.isEmpty()) {
      BoostingEstimator<?> estimator =
          Class.forName("org.jelboost.spark." + type)
              .asSubclass(BoostingEstimator.class)
              .getConstructor()
              .newInstance();
      JelboostModel fitted =
          estimator
              .setFeatureCols(later.drop(LONG_TEXT).columns())
              .setLabelCol(Sheet.TARGET)
              .setRounds(Case.ROUNDS)
              .setEarlyStopping(false)
              .setIncreasing("ratio")
              .fit(reader.csv(folder.resolve("training.csv").toString()));
      write(fitted, later, folder.resolve(FITTED));
    }
  }

  /** A line of the classes, and then a line of numbers for each row. */
  private static void write(JelboostModel model, Dataset<Row> rows, Path file) throws IOException {
    Dataset<Row> scored = model.transform(rows);
    List<String> added = List.of(scored.columns());
    String column =
        added.contains("probability")
            ? "probability"
            : added.contains("quantiles") ? "quantiles" : "prediction";
    List<String> lines = new ArrayList<>();
    lines.add(String.join(",", model.core().schema().target().levels()));
    for (Row row : scored.select(column).collectAsList()) {
      lines.add(row.get(0).toString().replaceAll("^.*[\\[(]|[\\]) ]", ""));
    }
    Files.write(file, lines);
  }
}
