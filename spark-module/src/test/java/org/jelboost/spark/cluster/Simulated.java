package org.jelboost.spark.cluster;

import java.util.stream.IntStream;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Seeded data that the executors make for themselves. */
final class Simulated {
  private Simulated() {}

  /** Normal features, at least six, and a label that depends on six of them and on noise. */
  static Dataset<Row> classes(
      SparkSession spark, long rows, int features, int partitions, int seed) {
    String[] names = IntStream.range(0, features).mapToObj(j -> "x" + j).toArray(String[]::new);
    Dataset<Row> columns =
        spark
            .range(0, rows, 1, partitions)
            .selectExpr(
                IntStream.range(0, features)
                    .mapToObj(j -> "randn(%d) AS %s".formatted(1000 * (100 * seed + j), names[j]))
                    .toArray(String[]::new));
    return new VectorAssembler()
        .setInputCols(names)
        .setOutputCol("features")
        .transform(columns)
        .selectExpr(
            "features",
            "double(x0 + x1 * x2 + sin(2 * x3) + abs(x4) - x5 / 2 + randn(%d) > 0.8) AS label"
                .formatted(-1000 * seed));
  }

  /** One positive in five, scored N(1, 1) against N(0, 1): the true AUC is Φ(1/√2) = 0.76025. */
  static Dataset<Row> scores(SparkSession spark, long rows, int partitions) {
    return spark
        .range(0, rows, 1, partitions)
        .selectExpr("id", "int(id % 5 = 0) AS label", "int(id % 5 = 0) + randn(1) AS score");
  }
}
